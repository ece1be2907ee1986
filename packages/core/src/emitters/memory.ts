import { type Checks, checkOptions, is } from '../config/check.ts';
import type { LogRecord } from '../model/log.ts';
import type { AttributeValue, SpanRecord } from '../model/record.ts';
import { recordSize, valueSize } from '../model/record-size.ts';
import { log } from '../runtime/log.ts';
import type { Emitter } from './emitter.ts';

/** Options of {@link memory}. Past either limit, new spans are dropped and counted as `queue_full`. */
export interface MemoryOptions {
  /** The most spans to keep, and the most log records. Default: 100,000. */
  maxSpans?: number | undefined;
  /** The most bytes to keep, by estimate. Default: 64 MiB. */
  maxBytes?: number | undefined;
}

/** An emitter that keeps spans for a test to read. */
export interface MemoryEmitter extends Emitter {
  /** The finished, redacted spans, in the order in which they ended. */
  readonly spans: readonly SpanRecord[];
  /** The redacted log records, in order. */
  readonly logs: readonly LogRecord[];
  /** Forgets every record. An array that was read from `spans` earlier keeps its contents. */
  clear(): void;
}

const CHECKS: Checks<MemoryOptions> = { maxSpans: is.integer(1), maxBytes: is.integer(1) };

/** Keeps spans in memory, for tests. A span is in `spans` as soon as it has ended. */
export function memory(options?: MemoryOptions): MemoryEmitter {
  checkOptions('memory', options, CHECKS);
  const { maxSpans = 100_000, maxBytes = 64 * 1024 * 1024 } = options ?? {};
  let spans: SpanRecord[] = [];
  let logs: LogRecord[] = [];
  let bytes = 0;

  return {
    name: 'memory',
    get spans() {
      return spans;
    },
    get logs() {
      return logs;
    },
    clear() {
      logs = [];
      spans = [];
      bytes = 0;
    },
    start(host) {
      function keep<Item>(list: Item[], record: Item, size: number): void {
        if (list.length >= maxSpans || bytes + size > maxBytes) {
          log.warnOnce(
            'memory: full, so new spans are dropped. Call clear(), or raise maxSpans or maxBytes.',
          );
          host.dropped(1, 'queue_full');
          return;
        }
        list.push(record);
        bytes += size;
        host.delivered(1);
      }
      return {
        span: (record) => keep(spans, record, recordSize(record)),
        log: (record) => keep(logs, record, valueSize(record as unknown as AttributeValue)),
      };
    },
  };
}
