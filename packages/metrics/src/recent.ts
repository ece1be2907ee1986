import type { SpanRecord } from '@spanloom/core';
import { type Checks, checkOptions, is } from '@spanloom/core/adapter';
import { recordSize } from '@spanloom/core/signals';

/** The limits of the ring. Past either, the oldest spans make room. */
export interface RecentSpansOptions {
  /** Default: 1,000. */
  maxSpans?: number | undefined;
  /** By estimate. Default: 8 MiB. */
  maxBytes?: number | undefined;
}

/** Which spans to list. A span must meet every condition. */
export interface RecentSpansFilter {
  name?: string | undefined;
  traceId?: string | undefined;
  failed?: boolean | undefined;
  slowerThanMs?: number | undefined;
  /** The most spans to return. */
  limit?: number | undefined;
}

/** A ring of the latest spans that sampling kept, redacted. It is off until `start()`. */
export interface RecentSpans {
  readonly isOn: boolean;
  /** Starts keeping spans, or changes the limits. */
  start(options?: RecentSpansOptions): void;
  /** Stops keeping spans. Those that it has can still be listed. */
  stop(): void;
  /** Forgets the spans that it has. */
  clear(): void;
  /** Copies, newest first. */
  list(filter?: RecentSpansFilter): SpanRecord[];
}

const CHECKS: Checks<RecentSpansOptions> = { maxSpans: is.integer(1), maxBytes: is.integer(1) };

interface Entry {
  readonly record: SpanRecord;
  readonly bytes: number;
  newer?: Entry | undefined;
}

export class SpanRing implements RecentSpans {
  isOn = false;
  #maxSpans = 1000;
  #maxBytes = 8 * 1024 * 1024;
  #oldest: Entry | undefined;
  #newest: Entry | undefined;
  #count = 0;
  #bytes = 0;

  start(options?: RecentSpansOptions): void {
    checkOptions('recent.start', options, CHECKS);
    this.#maxSpans = options?.maxSpans ?? this.#maxSpans;
    this.#maxBytes = options?.maxBytes ?? this.#maxBytes;
    this.isOn = true;
    this.#trim(this.#maxSpans);
  }

  stop(): void {
    this.isOn = false;
  }

  clear(): void {
    this.#trim(0);
  }

  add(record: SpanRecord): void {
    const entry: Entry = { record, bytes: recordSize(record), newer: undefined };
    // One span that can never fit must not push out all the others.
    if (entry.bytes > this.#maxBytes) return;
    if (this.#newest) this.#newest.newer = entry;
    this.#newest = entry;
    this.#oldest ??= entry;
    this.#count++;
    this.#bytes += entry.bytes;
    this.#trim(this.#maxSpans);
  }

  list({ name, traceId, failed, slowerThanMs = -1, limit = Infinity }: RecentSpansFilter = {}): SpanRecord[] {
    const found: SpanRecord[] = [];
    for (let entry = this.#oldest; entry; entry = entry.newer) {
      const { record } = entry;
      const matches =
        (name === undefined || record.name === name) &&
        (traceId === undefined || record.traceId === traceId) &&
        (failed === undefined || (record.status.code === 'error') === failed) &&
        record.endTime - record.startTime > slowerThanMs;
      if (matches) found.push(record);
    }
    return structuredClone(found.reverse().slice(0, Math.max(limit, 0)));
  }

  #trim(maxSpans: number): void {
    while (this.#oldest && (this.#count > maxSpans || this.#bytes > this.#maxBytes)) {
      this.#count--;
      this.#bytes -= this.#oldest.bytes;
      this.#oldest = this.#oldest.newer;
    }
    if (!this.#oldest) this.#newest = undefined;
  }
}
