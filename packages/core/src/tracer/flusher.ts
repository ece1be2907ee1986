import { untraced } from '../context/context.ts';
import type { Companion } from './companions.ts';
import type { Listeners } from './listeners.ts';
import { otherWrites } from './other-writes.ts';
import { type Pipeline, sumOf } from './pipeline.ts';
import type { FlushOptions } from './types.ts';
import { within } from './within.ts';

const DEFAULT_FLUSH_MS = 10_000;

/** What the flusher needs from its tracer. */
export interface FlusherHost {
  readonly companions: Listeners<Companion>;
  guard<Result>(what: string, callback: () => Result): Result | undefined;
}

/** Flushes and closes all that holds a tracer's records: its pipeline, earlier ones, and its companions. */
export class Flusher {
  /** Absent until the tracer is configured. */
  pipeline: Pipeline | undefined;
  /** Pipelines that were replaced, until they have sent what they held. */
  private readonly retiring = new Set<Pipeline>();
  private readonly host: FlusherHost;

  constructor(host: FlusherHost) {
    this.host = host;
  }

  async flush(timeoutMs: number): Promise<void> {
    const deadline = performance.now() + timeoutMs;
    const flushPipelines = (ms: number) => Promise.all(this.pipelines().map((each) => each.flush(ms)));
    // Spans don't wait for a slow companion, and what it hands over later gets a second round.
    const companions = this.callCompanions('flush', timeoutMs);
    await Promise.all([flushPipelines(timeoutMs), otherWrites(timeoutMs), companions]);
    if (companions) await flushPipelines(Math.max(deadline - performance.now(), 0));
  }

  async shutdown(timeoutMs: number): Promise<void> {
    const closing = this.pipelines();
    const deadline = performance.now() + timeoutMs;
    // Half the time at most, so that a stuck companion can't cost the spans their flush.
    const companions = this.callCompanions('shutdown', timeoutMs / 2);
    if (companions) await companions;
    await this.flush(Math.max(deadline - performance.now(), 0));
    await Promise.all(closing.map((each) => each.close(deadline - performance.now())));
  }

  flushSync(): void {
    const { host } = this;
    for (const companion of host.companions.all) host.guard('A companion', () => companion.flushSync?.());
    for (const pipeline of this.pipelines()) pipeline.flushSync();
  }

  closeSync(): void {
    for (const pipeline of this.pipelines()) void pipeline.close();
  }

  hasPending(): boolean {
    return this.pipelines().some((pipeline) => sumOf(pipeline.emitterStats()).pending > 0);
  }

  async retire(pipeline: Pipeline): Promise<void> {
    this.retiring.add(pipeline);
    pipeline.retire();
    await pipeline.flush(DEFAULT_FLUSH_MS, { holdProcess: false });
    void pipeline.close();
    this.retiring.delete(pipeline);
  }

  private pipelines(): Pipeline[] {
    return this.pipeline ? [this.pipeline, ...this.retiring] : [];
  }

  /** Returns nothing if all of them were done at once. */
  private callCompanions(moment: 'flush' | 'shutdown', timeoutMs: number): Promise<void> | undefined {
    const results = this.host.companions.all.map((companion) =>
      this.host.guard('A companion', () => untraced(() => companion[moment]?.())),
    );
    if (!results.some((result) => result instanceof Promise)) return undefined;
    return within(timeoutMs, true, () => [Promise.allSettled(results)]);
  }
}

export function timeoutFrom(options: FlushOptions | undefined): number {
  const timeoutMs = options?.timeoutMs;
  return typeof timeoutMs === 'number' && timeoutMs >= 0 ? timeoutMs : DEFAULT_FLUSH_MS;
}
