import type { SpanRecord } from '../../model/record.ts';
import type { EmitterSink } from '../emitter.ts';
import { Delivery, type DeliverySetup } from './delivery.ts';

/** A sink that hands its spans to the delivery engine. */
export function spanSink<Group>(setup: DeliverySetup<SpanRecord, Group>): EmitterSink {
  const delivery = new Delivery(setup);
  return {
    span: (record) => delivery.add(record),
    flush: (deadline) => delivery.flush(deadline),
    flushSync: () => delivery.flushSync(),
    close: () => delivery.close(),
    queuedBytes: () => delivery.queuedBytes,
  };
}
