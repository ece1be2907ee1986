import type { Emitter, EmitterSink, Signal } from '../emitters/emitter.ts';
import { describeException } from '../model/exception.ts';
import type { AttributeValue } from '../model/record.ts';
import { valueSize } from '../model/record-size.ts';
import { log } from '../runtime/log.ts';

const MAX_WAITING_BYTES = 32 * 1024 * 1024;

export type Kind = 'span' | Signal;
type Method = (record: unknown, encoding?: unknown) => void;

/**
 * An emitter whose code is loaded only once it is started. Records of the given `kinds` wait for it, for the
 * moment that takes.
 */
export function lazyEmitter(
  name: string,
  load: () => Promise<Emitter>,
  kinds: readonly Kind[] = ['span'],
): Emitter {
  return {
    name,
    start(host) {
      let sink: EmitterSink | undefined;
      let waiting: (() => void)[] | undefined = [];
      let waitingBytes = 0;
      const loaded = load()
        .then((emitter) => {
          if (!waiting) return;
          sink = emitter.start(host);
          while (waiting.length > 0) for (const pass of waiting.splice(0)) pass();
        })
        .catch((error) => {
          log.warn(`${name}: the emitter could not be loaded: ${describeException(error).message}`);
          host.dropped(waiting?.length ?? 0, 'emitter_error');
          waiting = undefined;
        });
      const methodFor = (kind: Kind): Method =>
        function pass(record, encoding) {
          const method = sink?.[kind] as Method | undefined;
          if (method) method.call(sink, record, encoding);
          else if (!sink && waiting && waitingBytes < MAX_WAITING_BYTES) {
            waiting.push(() => pass(record, encoding));
            waitingBytes += valueSize(record as AttributeValue);
          } else host.dropped(1, waiting && !sink ? 'queue_full' : 'emitter_error');
        };
      return {
        ...Object.fromEntries(kinds.map((kind) => [kind, methodFor(kind)])),
        span: methodFor('span'),
        skipsSpans: !kinds.includes('span'),
        async flush(deadline) {
          await loaded;
          await sink?.flush?.(deadline);
        },
        flushSync: () => sink?.flushSync?.(),
        close() {
          waiting = undefined;
          return sink?.close?.();
        },
        queuedBytes: () => sink?.queuedBytes?.() ?? 0,
      };
    },
  };
}
