import { untraced } from '../context/context.ts';
import type { SpanRecord } from '../model/record.ts';
import { recordSize } from '../model/record-size.ts';
import { backgroundTimeout, type Timer } from '../runtime/platform.ts';
import type { LocalTrace } from './local-trace.ts';

/** With the emitters' batching, a span still leaves within a second of its end. */
const HOLD_MS = 250;
const MAX_HELD_BYTES = 4 * 1024 * 1024;

interface Held {
  readonly records: SpanRecord[];
  readonly until: number;
  bytes: number;
}

/**
 * Keeps a request's finished spans back for a moment, until the request ends. A secret that the request
 * shows only later, or a late `sensitive` mark, then covers them too.
 */
export class RequestHold {
  private readonly held = new Map<LocalTrace, Held>();
  private readonly release: (record: SpanRecord, trace: LocalTrace) => void;
  private bytes = 0;
  private timer: Timer | undefined;

  constructor(release: (record: SpanRecord, trace: LocalTrace) => void) {
    this.release = release;
  }

  pass(record: SpanRecord, trace: LocalTrace): void {
    if (trace.request?.trace === trace && trace.request.isRecording()) {
      this.hold(record, trace);
      return;
    }
    if (this.held.size > 0) this.releaseTrace(trace);
    this.release(record, trace);
  }

  releaseAll(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const trace of [...this.held.keys()]) this.releaseTrace(trace);
  }

  private hold(record: SpanRecord, trace: LocalTrace): void {
    let held = this.held.get(trace);
    if (!held) {
      held = { records: [], until: performance.now() + HOLD_MS, bytes: 0 };
      this.held.set(trace, held);
    }
    const bytes = recordSize(record);
    held.records.push(record);
    held.bytes += bytes;
    this.bytes += bytes;
    if (this.bytes > MAX_HELD_BYTES) this.releaseTrace(trace);
    else if (this.timer === undefined) this.releaseDue();
  }

  /** Traces are held in the order of their deadlines, so one timer serves them all. */
  private releaseDue(): void {
    for (const [trace, { until }] of this.held) {
      const wait = until - performance.now();
      if (wait > 0) {
        clearTimeout(this.timer);
        this.timer = untraced(() => backgroundTimeout(() => this.releaseDue(), Math.ceil(wait)));
        return;
      }
      this.releaseTrace(trace);
    }
    this.timer = undefined;
  }

  private releaseTrace(trace: LocalTrace): void {
    const held = this.held.get(trace);
    if (!held) return;
    this.held.delete(trace);
    this.bytes -= held.bytes;
    for (const record of held.records) this.release(record, trace);
  }
}
