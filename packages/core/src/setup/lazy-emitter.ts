import type { Emitter, EmitterSink } from '../emitters/emitter.ts';
import { describeException } from '../model/exception.ts';
import type { SpanRecord } from '../model/record.ts';
import { recordSize } from '../model/record-size.ts';
import { log } from '../runtime/log.ts';

const MAX_WAITING_BYTES = 32 * 1024 * 1024;

/** An emitter whose code is loaded only once it is started. Spans wait for it, for the moment that takes. */
export function lazyEmitter(name: string, load: () => Promise<Emitter>): Emitter {
  return {
    name,
    start(host) {
      let sink: EmitterSink | undefined;
      let waiting: SpanRecord[] | undefined = [];
      let waitingBytes = 0;
      const loaded = load()
        .then((emitter) => {
          if (!waiting) return;
          sink = emitter.start(host);
          while (waiting.length > 0) for (const record of waiting.splice(0)) sink.span(record);
        })
        .catch((error) => {
          log.warn(`${name}: the emitter could not be loaded: ${describeException(error).message}`);
          host.dropped(waiting?.length ?? 0, 'emitter_error');
          waiting = undefined;
        });
      return {
        span(record) {
          if (sink) sink.span(record);
          else if (waiting && waitingBytes < MAX_WAITING_BYTES) {
            waiting.push(record);
            waitingBytes += recordSize(record);
          } else host.dropped(1, waiting ? 'queue_full' : 'emitter_error');
        },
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
