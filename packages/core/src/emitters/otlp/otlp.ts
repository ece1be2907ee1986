import { checkOptions } from '../../config/check.ts';
import type { LogRecord } from '../../model/log.ts';
import { log } from '../../runtime/log.ts';
import { signalQueue } from '../delivery/signal-queue.ts';
import { type Queue, spanSink } from '../delivery/span-sink.ts';
import type { Emitter, EmitterSink, OtlpEncoding } from '../emitter.ts';
import { httpTransport } from '../http/transport.ts';
import { jsonSpans } from './json-spans.ts';
import { lazyGrpcTransport } from './lazy-grpc.ts';
import { OTLP_CHECKS, type OtlpOptions } from './options.ts';
import { protobufSpans } from './protobuf-spans.ts';
import { readOtlpReply } from './reply.ts';
import { isSent, type OtlpSettings, resolveSettings } from './settings.ts';
import { BATCH_VARIABLES, grpcPath, type OtlpSignal } from './signals.ts';

/**
 * Sends spans, logs and metrics over OTLP, in batches, and retries while the backend is away. What the
 * options leave out comes from the standard `OTEL_EXPORTER_OTLP_*` and `OTEL_BSP_*` variables.
 */
export function otlp(options: OtlpOptions = {}): Emitter {
  checkOptions('otlp', options, OTLP_CHECKS);
  return {
    name: 'otlp',
    start(host) {
      const setUp = <Item>(signal: OtlpSignal, encoding: OtlpEncoding<Item>) => {
        const settings = resolveSettings(options, signal);
        log.debug(`otlp: ${describeSettings(settings)}`);
        return {
          name: 'otlp',
          host,
          options,
          variables: BATCH_VARIABLES[signal],
          format: settings.protocol === 'http/json' ? encoding.json : encoding.protobuf,
          transport:
            settings.protocol === 'grpc'
              ? lazyGrpcTransport(settings, grpcPath(signal))
              : httpTransport(settings, readOtlpReply),
        };
      };
      const queues: Queue[] = [];
      const otlpSignal = <Item>(signal: OtlpSignal) =>
        signalQueue(queues, (encoding: OtlpEncoding<Item>) => setUp(signal, encoding));
      const sent: { logs?: boolean; metrics?: boolean } = {};
      const logs = otlpSignal<LogRecord>('logs');
      return {
        ...spanSink(setUp('traces', { json: jsonSpans, protobuf: protobufSpans }), queues),
        log: logs,
        event: (_record, { asLog, receipt }) => logs(...asLog(), receipt),
        metrics: otlpSignal('metrics') as NonNullable<EmitterSink['metrics']>,
        takes(kind) {
          const signal = kind === 'metrics' ? kind : 'logs';
          sent[signal] ??= isSent(options, signal);
          return sent[signal];
        },
      };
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
