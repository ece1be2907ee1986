import type { SpanRecord } from '../../model/record.ts';
import type { EmitterSink } from '../emitter.ts';
import { Delivery, type DeliverySetup } from './delivery.ts';
import { traceNumber } from './failed-traces.ts';

const isFailed = (span: SpanRecord) => span.status.code === 'error';
const traceOf = (span: SpanRecord) => traceNumber(span.traceId);

/** The queue of another signal. */
export type Queue = Pick<Delivery<never, unknown>, 'flush' | 'flushSync' | 'close' | 'queuedBytes'>;

/**
 * A sink that hands its spans to the delivery engine. A trace has failed if any of its spans has.
 * What is in `others`, now or later, is flushed and closed with it.
 */
export function spanSink<Group>(
  setup: DeliverySetup<SpanRecord, Group>,
  others: readonly Queue[] = [],
): EmitterSink {
  const delivery = new Delivery<SpanRecord, Group>({
    ...setup,
    format: (resource) => ({ isFailed, traceOf, ...setup.format(resource) }),
  });
  return { span: (record) => delivery.add(record), ...lifeCycleOf(() => [delivery, ...others]) };
}

/** A sink's life cycle, over the queues that it has at the time. */
export function lifeCycleOf(all: () => readonly Queue[]) {
  return {
    async flush(deadline: AbortSignal) {
      await Promise.all(all().map((queue) => queue.flush(deadline)));
    },
    flushSync() {
      for (const queue of all()) queue.flushSync();
    },
    close() {
      for (const queue of all()) queue.close();
    },
    queuedBytes: () => all().reduce((total, queue) => total + queue.queuedBytes, 0),
  };
}
