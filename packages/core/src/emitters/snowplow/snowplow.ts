import { checkArgument, checkOptions } from '../../config/check.ts';
import type { Attributes } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { Delivery } from '../delivery/delivery.ts';
import { NO_TRACE, traceNumber } from '../delivery/failed-traces.ts';
import type { Emitter, EmitterHost, EmitterSink } from '../emitter.ts';
import { eventFormat, type SnowplowEvent } from './events.ts';
import { SNOWPLOW_CHECKS, type SnowplowOptions } from './options.ts';
import { resourceEntity, spanEvent } from './span-event.ts';
import { snowplowLimits, snowplowTransport } from './transport.ts';
import { wideEvent } from './wide-event.ts';

/** An event, and what decides its turn to go from a full queue. */
interface Item {
  readonly event: SnowplowEvent;
  readonly traceId: string | undefined;
  readonly failed: boolean;
}

/**
 * Sends each span and wide event to a Snowplow collector as a self-describing event. The pipeline accepts
 * them once `snowplowSchemas` are in its Iglu registry.
 */
export function snowplow(options: SnowplowOptions): Emitter {
  checkOptions('snowplow', options, SNOWPLOW_CHECKS);
  checkArgument('snowplow', 'options.url', options?.url, SNOWPLOW_CHECKS.url);
  return { name: 'snowplow', start: (host) => eventSink(options, host) };
}

function eventSink(options: SnowplowOptions, host: EmitterHost): EmitterSink {
  const entities = [resourceEntity(host.resource)];
  const delivery = new Delivery({
    name: 'snowplow',
    host,
    format: (resource) => itemFormat(options, resource),
    transport: snowplowTransport(options),
    ...snowplowLimits(options),
  });
  return {
    span: (span) =>
      delivery.add({
        event: spanEvent(span, entities),
        traceId: span.traceId,
        failed: span.status.code === 'error',
      }),
    event: (record, { receipt }) =>
      delivery.add({ event: wideEvent(record, entities), traceId: record.traceId, failed: false }, receipt),
    flush: (deadline) => delivery.flush(deadline),
    flushSync: () => delivery.flushSync(),
    close: () => delivery.close(),
    queuedBytes: () => delivery.queuedBytes,
  };
}

function itemFormat(options: SnowplowOptions, resource: Attributes): Format<Item, null> {
  const { appId = resource['service.name']?.toString(), namespace = 'spanloom', base64 = true } = options;
  const { id, write, frame } = eventFormat({ appId, namespace, base64 });
  return {
    id,
    write: ({ event }, out) => write(event, out),
    groupOf: () => null,
    isFailed: ({ failed }) => failed,
    traceOf: ({ traceId }) => (traceId ? traceNumber(traceId) : NO_TRACE),
    frame,
  };
}
