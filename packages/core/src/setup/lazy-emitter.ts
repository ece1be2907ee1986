import type { Emitter, EmitterSink, EventSending, Signal } from '../emitters/emitter.ts';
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
      let waiting: { pass(): void; receipt: EventSending['receipt'] }[] | undefined = [];
      let waitingBytes = 0;
      /** Whoever sent a waiting record may want to hear that it was lost. */
      const giveUp = (reason: string) => {
        for (const { receipt } of waiting ?? []) receipt?.({ reason });
        waiting = undefined;
      };
      const loaded = load()
        .then((emitter) => {
          if (!waiting) return;
          sink = emitter.start(host);
          while (waiting.length > 0) for (const { pass } of waiting.splice(0)) pass();
        })
        .catch((error) => {
          log.warn(`${name}: the emitter could not be loaded: ${describeException(error).message}`);
          host.dropped(waiting?.length ?? 0, 'emitter_error');
          giveUp('emitter_error');
        });
      const methodFor = (kind: Kind): Method =>
        function pass(record, encoding) {
          const method = sink?.[kind] as Method | undefined;
          const receipt = (encoding as Partial<EventSending> | undefined)?.receipt;
          if (method) method.call(sink, record, encoding);
          else if (!sink && waiting && waitingBytes < MAX_WAITING_BYTES) {
            waiting.push({ pass: () => pass(record, encoding), receipt });
            waitingBytes += valueSize(record as AttributeValue);
          } else {
            const reason = waiting && !sink ? 'queue_full' : 'emitter_error';
            host.dropped(1, reason);
            receipt?.({ reason });
          }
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
          giveUp('shutdown');
          return sink?.close?.();
        },
        queuedBytes: () => sink?.queuedBytes?.() ?? 0,
      };
    },
  };
}
