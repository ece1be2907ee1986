import { checkOptions } from '../../config/check.ts';
import { log } from '../../runtime/log.ts';
import { spanSink } from '../delivery/span-sink.ts';
import type { Emitter } from '../emitter.ts';
import { httpTransport } from '../http/transport.ts';
import { jsonSpans } from './json-spans.ts';
import { lazyGrpcTransport } from './lazy-grpc.ts';
import { OTLP_CHECKS, type OtlpOptions } from './options.ts';
import { protobufSpans } from './protobuf-spans.ts';
import { readOtlpReply } from './reply.ts';
import { type OtlpSettings, resolveSettings } from './settings.ts';

const GRPC_PATH = '/opentelemetry.proto.collector.trace.v1.TraceService/Export';

/**
 * Sends spans over OTLP, in batches, and retries while the backend is away. What the options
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
        options,
        format: settings.protocol === 'http/json' ? jsonSpans : protobufSpans,
        transport:
          settings.protocol === 'grpc'
            ? lazyGrpcTransport(settings, GRPC_PATH)
            : httpTransport(settings, readOtlpReply),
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
