import type { SpanRecord } from '../../model/record.ts';
import type { EmitterSink } from '../emitter.ts';
import { Delivery, type DeliverySetup } from './delivery.ts';
import { traceNumber } from './failed-traces.ts';

const isFailed = (span: SpanRecord) => span.status.code === 'error';
const traceOf = (span: SpanRecord) => traceNumber(span.traceId);

/** A sink that hands its spans to the delivery engine. A trace has failed if any of its spans has. */
export function spanSink<Group>(setup: DeliverySetup<SpanRecord, Group>): EmitterSink {
  const delivery = new Delivery<SpanRecord, Group>({
    ...setup,
    format: (resource) => ({ isFailed, traceOf, ...setup.format(resource) }),
  });
  return {
    span: (record) => delivery.add(record),
    flush: (deadline) => delivery.flush(deadline),
    flushSync: () => delivery.flushSync(),
    close: () => delivery.close(),
    queuedBytes: () => delivery.queuedBytes,
  };
}
