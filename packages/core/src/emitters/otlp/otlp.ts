import { checkOptions } from '../../config/check.ts';
import { log } from '../../runtime/log.ts';
import { spanLimits } from '../delivery/limits.ts';
import { spanSink } from '../delivery/span-sink.ts';
import type { Emitter } from '../emitter.ts';
import { httpTransport } from '../http/transport.ts';
import { jsonSpans } from './json-spans.ts';
import { OTLP_CHECKS, type OtlpOptions } from './options.ts';
import { protobufSpans } from './protobuf-spans.ts';
import { readOtlpReply } from './reply.ts';
import { type OtlpSettings, resolveSettings } from './settings.ts';

/**
 * Sends spans over OTLP/HTTP, in batches, and retries while the backend is away. What the options
 * leave out comes from the standard `OTEL_EXPORTER_OTLP_*` and `OTEL_BSP_*` variables.
 */
export function otlp(options: OtlpOptions = {}): Emitter {
  checkOptions('otlp', options, OTLP_CHECKS);
  return {
    name: 'otlp',
    start(host) {
      const settings = resolveSettings(options);
      log.debug(`otlp: ${describeSettings(settings)}`);
      return spanSink({
        name: 'otlp',
        host,
        format: (settings.protocol === 'http/json' ? jsonSpans : protobufSpans)(host.resource),
        transport: httpTransport(settings, readOtlpReply),
        limits: spanLimits(options),
      });
    },
  };
}

function describeSettings({ protocol, gzip, timeoutMs, headers, tls }: OtlpSettings): string {
  const certificates = Object.entries(tls).flatMap(([name, pem]) => (pem ? [name] : []));
  return (
    `${protocol}, compression ${gzip ? 'gzip' : 'none'}, timeout ${timeoutMs} ms, ` +
    `headers [${Object.keys(headers).join(', ')}], tls [${certificates.join(', ')}]`
  );
}
