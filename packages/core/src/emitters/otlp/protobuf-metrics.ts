import type { HistogramPoint, MetricRecord } from '../../model/metric.ts';
import type { Attributes, Scope } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import type { ByteWriter } from '../delivery/byte-writer.ts';
import { CUMULATIVE, hasSum } from './metric-model.ts';
import { protobufFormat, RECORD, writeAttributes, writeTime } from './protobuf-common.ts';
import {
  begin,
  DELIMITED,
  end,
  FIXED64,
  tagOf,
  VARINT,
  writeDouble,
  writeHex,
  writeString,
  writeVarint,
} from './protobuf-wire.ts';

// The field numbers below are those of opentelemetry/proto/metrics/v1/metrics.proto.
const DATA_FIELDS = { gauge: 5, counter: 7, histogram: 9 };

/** Metrics as a protobuf `ExportMetricsServiceRequest`. */
export function protobufMetrics(resource: Attributes): Format<MetricRecord, Scope> {
  return protobufFormat('otlp/metrics/protobuf/1', resource, writeMetric);
}

function writeMetric(metric: MetricRecord, out: ByteWriter): void {
  const start = begin(out, RECORD);
  writeString(out, tagOf(1, DELIMITED), metric.name);
  if (metric.description) writeString(out, tagOf(2, DELIMITED), metric.description);
  if (metric.unit) writeString(out, tagOf(3, DELIMITED), metric.unit);
  const data = begin(out, tagOf(DATA_FIELDS[metric.type], DELIMITED));
  for (const point of metric.points) {
    const pointStart = begin(out, tagOf(1, DELIMITED));
    writeTime(out, tagOf(2, FIXED64), metric.startTime);
    writeTime(out, tagOf(3, FIXED64), metric.time);
    if ('counts' in point) writeDistribution(out, point);
    else {
      writeDouble(out, tagOf(4, FIXED64), point.value);
      writeAttributes(out, tagOf(7, DELIMITED), point.attributes);
    }
    end(out, pointStart);
  }
  if (metric.type !== 'gauge') writeVarint(out, tagOf(2, VARINT), CUMULATIVE);
  if (metric.type === 'counter') writeVarint(out, tagOf(3, VARINT), 1);
  end(out, data);
  end(out, start);
}

function writeDistribution(out: ByteWriter, point: HistogramPoint): void {
  out.append(Uint8Array.of(tagOf(4, FIXED64)));
  appendCount(out, point.count);
  if (hasSum(point)) writeDouble(out, tagOf(5, FIXED64), point.sum);
  writePacked(out, 6, point.counts, appendCount);
  writePacked(out, 7, point.bounds, appendDouble);
  for (const { time, value, spanId, traceId } of point.exemplars) {
    const start = begin(out, tagOf(8, DELIMITED));
    writeTime(out, tagOf(2, FIXED64), time);
    writeDouble(out, tagOf(3, FIXED64), value);
    writeHex(out, tagOf(4, DELIMITED), spanId, 8);
    writeHex(out, tagOf(5, DELIMITED), traceId, 16);
    end(out, start);
  }
  writeAttributes(out, tagOf(9, DELIMITED), point.attributes);
  writeDouble(out, tagOf(11, FIXED64), point.min);
  writeDouble(out, tagOf(12, FIXED64), point.max);
}

function writePacked(out: ByteWriter, field: number, values: readonly number[], append: typeof appendCount) {
  const start = begin(out, tagOf(field, DELIMITED));
  for (const value of values) append(out, value);
  end(out, start);
}

function appendCount(out: ByteWriter, count: number): void {
  out.reserve(8);
  out.view.setBigUint64(out.length, BigInt(count), true);
  out.length += 8;
}

function appendDouble(out: ByteWriter, value: number): void {
  out.reserve(8);
  out.view.setFloat64(out.length, value, true);
  out.length += 8;
}
