import type { HistogramPoint, MetricRecord } from '../../model/metric.ts';
import type { Attributes, Scope } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { quote } from '../strict-json.ts';
import { attributesJson, jsonFormat, textField, timeJson } from './json-common.ts';
import { CUMULATIVE, hasSum } from './metric-model.ts';

const TEMPORALITY = `"aggregationTemporality":${CUMULATIVE},`;
const DATA_OPENINGS = {
  gauge: '"gauge":{',
  counter: `"sum":{${TEMPORALITY}"isMonotonic":true,`,
  histogram: `"histogram":{${TEMPORALITY}`,
};

/** Metrics as a JSON `ExportMetricsServiceRequest`. */
export function jsonMetrics(resource: Attributes): Format<MetricRecord, Scope> {
  return jsonFormat(
    'otlp/metrics/json/1',
    ['resourceMetrics', 'scopeMetrics', 'metrics'],
    resource,
    metricJson,
  );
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
