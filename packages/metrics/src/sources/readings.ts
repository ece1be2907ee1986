// Metrics whose values are kept elsewhere, and read at each collection.
import type { Attributes, Stats, Tracer } from '@spanloom/core';
import type { MetricFamily } from '@spanloom/core/signals';
import { gateFor, labelsFrom } from '../series/labels.ts';
import { NumberTable } from '../series/table.ts';
import type { Health } from './health.ts';

interface State {
  readonly stats: Stats;
  readonly health: Health;
  readonly invalidMeasurements: number;
}

type Points = readonly (readonly [value: number, labels?: Attributes])[];
type Read = (state: State) => number | undefined | Points;

const reading =
  (type: 'counter' | 'gauge') => (name: string, unit: string, description: string, read: Read) => ({
    type,
    identity: { name, unit, description },
    read,
  });
const counter = reading('counter');
const gauge = reading('gauge');

const byEmitter =
  (field: 'delivered' | 'pending' | 'queueBytes'): Read =>
  ({ stats }) =>
    stats.emitters.map((emitter) => [emitter[field], { emitter: emitter.name }]);

const byReason: Read = ({ stats }) =>
  stats.emitters.flatMap(({ name, droppedByReason }) =>
    Object.entries(droppedByReason).map(([reason, count]) => [count, { emitter: name, reason }] as const),
  );

const delay = (which: 'p50' | 'p99' | 'max') =>
  gauge(`nodejs.eventloop.delay.${which}`, 's', `Recent event-loop delay (${which}).`, ({ health }) =>
    health.eventLoopDelayMs ? health.eventLoopDelayMs[which] / 1000 : undefined,
  );

export const READINGS = [
  counter('spanloom.spans.started', '{span}', 'Spans started.', ({ stats }) => stats.spansStarted),
  counter('spanloom.spans.sampled_out', '{span}', 'Spans left out.', ({ stats }) => stats.spansSampledOut),
  counter('spanloom.spans.unfinished', '{span}', 'Spans never ended.', ({ stats }) => stats.spansUnfinished),
  gauge('spanloom.spans.open', '{span}', 'Recorded spans in progress.', ({ stats }) => stats.spansOpen),
  counter('spanloom.invalid_headers', '', 'Malformed trace headers.', ({ stats }) => stats.invalidHeaders),
  counter('spanloom.callback_errors', '', 'Errors thrown by hooks.', ({ stats }) => stats.callbackErrors),
  counter('spanloom.invalid_measurements', '', 'Measurements refused.', (state) => state.invalidMeasurements),
  counter('spanloom.records.delivered', '{record}', 'Records delivered.', byEmitter('delivered')),
  counter('spanloom.records.dropped', '{record}', 'Records dropped.', byReason),
  gauge('spanloom.records.pending', '{record}', 'Records awaiting delivery.', byEmitter('pending')),
  gauge('spanloom.queue.size', 'By', 'Bytes awaiting delivery.', byEmitter('queueBytes')),
  gauge(
    'http.server.active_requests',
    '{request}',
    'Requests in flight.',
    ({ health }) => health.requestsInFlight,
  ),
  gauge('process.memory.usage', 'By', 'Resident memory.', ({ health }) => health.memory?.rssBytes),
  gauge('v8js.memory.heap.used', 'By', 'Heap in use.', ({ health }) => health.memory?.heapUsedBytes),
  delay('p50'),
  delay('p99'),
  delay('max'),
];

export function collectReadings(tracer: Tracer, state: State, startTime: number): MetricFamily[] {
  return READINGS.map(({ type, identity, read }) => {
    const table = new NumberTable(type, identity, { maxSeries: Infinity });
    const found = read(state) ?? [];
    const points: Points = typeof found === 'number' ? [[found]] : found;
    for (const [value, labels = {}] of points) {
      const shown = Object.entries(labels).map(([key, text]) => [key, gateFor(tracer).text(String(text))]);
      // Emitters may share a name.
      table.cell(labelsFrom(Object.fromEntries(shown))).value += value;
    }
    return { ...table.collect(), startTime };
  });
}
