import type { HistogramPoint, MetricRecord } from '../../model/metric.ts';
import type { Attributes, Scope } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { attributesJson, frameJson, quote, textField, timeJson } from './json-common.ts';
import { CUMULATIVE, hasSum } from './metric-model.ts';

const TEMPORALITY = `"aggregationTemporality":${CUMULATIVE},`;
const DATA_OPENINGS = {
  gauge: '"gauge":{',
  counter: `"sum":{${TEMPORALITY}"isMonotonic":true,`,
  histogram: `"histogram":{${TEMPORALITY}`,
};

/** Metrics as a JSON `ExportMetricsServiceRequest`. */
export function jsonMetrics(resource: Attributes): Format<MetricRecord, Scope> {
  return {
    id: 'otlp/metrics/json/1',
    write: (metric, out) => out.text(`,${metricJson(metric)}`),
    groupOf: (metric) => metric.scope,
    frame: (runs) => frameJson(['resourceMetrics', 'scopeMetrics', 'metrics'], resource, runs),
  };
}

const double = (value: number) => (Number.isFinite(value) ? `${value}` : `"${value}"`);

function metricJson(metric: MetricRecord): string {
  const times = `"startTimeUnixNano":${timeJson(metric.startTime)},"timeUnixNano":${timeJson(metric.time)}`;
  const points = metric.points.map((point) => {
    const values = 'counts' in point ? distributionFields(point) : `"asDouble":${double(point.value)}`;
    return `{"attributes":${attributesJson(point.attributes)},${times},${values}}`;
  });
  return (
    `{"name":${quote(metric.name)}${textField('description', metric.description)}${textField('unit', metric.unit)}` +
    `,${DATA_OPENINGS[metric.type]}"dataPoints":[${points}]}}`
  );
}

function distributionFields(point: HistogramPoint): string {
  const exemplars = point.exemplars.map(
    ({ time, value, traceId, spanId }) =>
      `{"timeUnixNano":${timeJson(time)},"asDouble":${double(value)},"traceId":${quote(traceId)},"spanId":${quote(spanId)}}`,
  );
  return (
    `"count":"${point.count}"${hasSum(point) ? `,"sum":${double(point.sum)}` : ''}` +
    `,"bucketCounts":[${point.counts.map((count) => `"${count}"`)}],"explicitBounds":[${point.bounds.map(double)}]` +
    `,"exemplars":[${exemplars}],"min":${double(point.min)},"max":${double(point.max)}`
  );
}
