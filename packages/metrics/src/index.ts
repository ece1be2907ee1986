export type { Exemplar, HistogramPoint, MetricAttributes, MetricFamily, NumberPoint } from './model.ts';
