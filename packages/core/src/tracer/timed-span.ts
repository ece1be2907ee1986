import { epochMillis, wallClockOffset } from '../model/clock.ts';
import type { SpanKind } from '../model/record.ts';
import type { LocalTrace } from './local-trace.ts';
import { nameFrom } from './recording-span.ts';
import { DISPOSE, UnrecordedSpan } from './silent-span.ts';
import type { Span, TimeInput } from './types.ts';

/** An unsampled span that still has a name, a duration and an outcome, for a tracer that has watchers. */
export class TimedSpan extends UnrecordedSpan {
  override readonly timed: boolean = true;
  private readonly kind: SpanKind;
  private readonly openedAt = performance.now();
  private readonly startTime: number | undefined;
  private name: string;
  private outcome: 'unset' | 'ok' | 'error' = 'unset';
  private ended = false;

  constructor(trace: LocalTrace, spanId: string, name: string, kind: SpanKind, startTime: unknown) {
    super(trace, spanId);
    this.name = name;
    this.kind = kind;
    this.startTime = epochMillis(startTime);
  }

  override updateName(name?: string): this {
    this.name = nameFrom(name);
    return this;
  }

  override setStatus(status?: Parameters<Span['setStatus']>[0]): this {
    try {
      const code = status?.code;
      if (code === 'ok' || code === 1) this.outcome = 'ok';
      else if ((code === 'error' || code === 2) && this.outcome !== 'ok') this.outcome = 'error';
    } catch {
      // It was no status.
    }
    return this;
  }

  override end(time?: TimeInput): void {
    // As with sampled spans, watchers hear neither of a request's own nor of a trace that an adapter replaced.
    if (this.ended || this === this.trace.request || this.trace.handover === 'discarded') return;
    this.ended = true;
    const { startTime } = this;
    const endTime = epochMillis(time);
    let durationMs = performance.now() - this.openedAt;
    if (startTime !== undefined || endTime !== undefined) {
      const now = wallClockOffset(this.openedAt + durationMs) + this.openedAt + durationMs;
      durationMs = Math.max((endTime ?? now) - (startTime ?? now - durationMs), 0);
    }
    if (!this.discarded)
      this.trace.tracer.tellEnded(this.name, this.kind, durationMs, this.outcome === 'error', this);
  }

  override [DISPOSE](): void {
    this.end();
  }
}
