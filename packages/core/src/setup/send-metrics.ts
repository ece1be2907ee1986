import { envChoice } from '../config/env.ts';
import type { OtlpEncoding } from '../emitters/emitter.ts';
import { jsonMetrics } from '../emitters/otlp/json-metrics.ts';
import { protobufMetrics } from '../emitters/otlp/protobuf-metrics.ts';
import type { MetricFamily, MetricRecord } from '../model/metric.ts';
import type { Attributes, Scope } from '../model/record.ts';
import type { Gate } from '../redaction/gate.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { Tracer } from '../tracer/types.ts';

const ENCODING: OtlpEncoding<MetricRecord> = { protobuf: protobufMetrics, json: jsonMetrics };

/** Keeps a record well inside one request, however many series its metric has. */
const MAX_POINTS = 100;

/**
 * Hands what `collect` returns to each emitter of `tracer` that takes metrics. Its texts pass the gate; rules
 * for keys are the caller's to apply, as it makes a series. Never throws.
 */
export function sendMetrics(tracer: Tracer, scope: Scope, collect: () => readonly MetricFamily[]): void {
  const core = tracer as TracerCore;
  core.guard('Collecting metrics', () => {
    const { enabled, gate } = core.settings;
    if (!enabled) return;
    const metrics = collect();
    const time = Date.now();
    let taken = 0;
    for (const metric of metrics) {
      for (let from = 0; from < metric.points.length; from += MAX_POINTS) {
        let record: MetricRecord | undefined;
        taken += core.send('metrics', (sink) => {
          record ??= { ...redactedPart(metric, from, gate), scope, time };
          sink.metrics?.(record, ENCODING);
        });
      }
    }
    // Read only so that any other choice is warned of.
    if (taken > 0) envChoice('OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE', ['cumulative']);
  });
}

function redactedPart(metric: MetricFamily, from: number, gate: Gate): MetricFamily {
  const shown = (attributes: Attributes) =>
    Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, gate.value(value)]));
  const points = metric.points
    .slice(from, from + MAX_POINTS)
    .map((point) => ({ ...point, attributes: shown(point.attributes) }));
  const { name, description, unit } = metric;
  const texts = { name: gate.text(name), description: gate.text(description), unit: gate.text(unit) };
  return { ...metric, ...texts, points } as MetricFamily;
}
