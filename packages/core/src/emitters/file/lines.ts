import type { LogRecord } from '../../model/log.ts';
import type { Attributes, Scope } from '../../model/record.ts';
import type { Format, Transport } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import type { DeliveryOptions } from '../delivery/limits.ts';
import { signalQueue } from '../delivery/signal-queue.ts';
import { type Queue, spanSink } from '../delivery/span-sink.ts';
import type { Emitter, OtlpEncoding } from '../emitter.ts';
import { jsonSpans } from '../otlp/json-spans.ts';
import { BATCH_VARIABLES } from '../otlp/signals.ts';

export const NEWLINE = Uint8Array.of(0x0a);

/** The format's version is a resource attribute, because some OTLP readers refuse an unknown key. */
const VERSION_MARKER = { 'spanloom.file.version': 1 };

/** An emitter of OTLP JSON lines: each batch is one export request, of spans or of logs, and a line feed. */
export function linesEmitter(name: string, options: DeliveryOptions, transport: Transport): Emitter {
  return {
    name,
    start(host) {
      const setup = { name, host, options, transport };
      const queues: Queue[] = [];
      return {
        ...spanSink({ ...setup, format: asLines(jsonSpans) }, queues),
        log: signalQueue(queues, ({ json }: OtlpEncoding<LogRecord>) => ({
          ...setup,
          format: asLines(json),
          variables: BATCH_VARIABLES.logs,
        })),
      };
    },
  };
}

function asLines<Item>(format: OtlpEncoding<Item>['json']) {
  return (resource: Attributes): Format<Item, Scope> => {
    const json = format({ ...resource, ...VERSION_MARKER });
    return { ...json, frame: (runs) => concatBytes([json.frame(runs), NEWLINE]) };
  };
}
