// What the protobuf and JSON forms of OTLP metrics share.
import type { HistogramPoint } from '../../model/metric.ts';

export const CUMULATIVE = 2;

/** OTLP wants a sum that never falls, so a histogram with a negative measurement sends none. */
export const hasSum = (point: HistogramPoint): boolean => point.min >= 0;
