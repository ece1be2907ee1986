import { checkArgument, checkOptions } from '../../config/check.ts';
import type { Attributes, SpanRecord } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { spanSink } from '../delivery/span-sink.ts';
import type { Emitter } from '../emitter.ts';
import { eventFormat } from './events.ts';
import { SNOWPLOW_CHECKS, type SnowplowOptions } from './options.ts';
import { resourceEntity, spanEvent } from './span-event.ts';
import { snowplowLimits, snowplowTransport } from './transport.ts';

/**
 * Sends each span to a Snowplow collector as a self-describing event. The pipeline accepts them once
 * `snowplowSchemas` are in its Iglu registry.
 */
export function snowplow(options: SnowplowOptions): Emitter {
  checkOptions('snowplow', options, SNOWPLOW_CHECKS);
  checkArgument('snowplow', 'options.url', options?.url, SNOWPLOW_CHECKS.url);
  return {
    name: 'snowplow',
    start: (host) =>
      spanSink({
        name: 'snowplow',
        host,
        format: (resource) => spanFormat(options, resource),
        transport: snowplowTransport(options),
        ...snowplowLimits(options),
      }),
  };
}

function spanFormat(options: SnowplowOptions, resource: Attributes): Format<SpanRecord, null> {
  const { appId = resource['service.name']?.toString(), namespace = 'spanloom', base64 = true } = options;
  const { id, write, frame } = eventFormat({ appId, namespace, base64 });
  const entities = [resourceEntity(resource)];
  return { id, write: (span, out) => write(spanEvent(span, entities), out), groupOf: () => null, frame };
}
