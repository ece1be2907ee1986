import type { Attributes } from '@spanloom/core';
import type { Companion, LogDraft, LogPolicy } from '@spanloom/core/signals';

/** Sees each log record before redaction. One that throws or rejects is removed, and the others go on. */
export interface LogProcessor {
  /** Its name in warnings. */
  readonly name?: string | undefined;
  /** Called once, before any other method. A promise is not waited for. */
  start?(context: { readonly resource: Attributes }): unknown;
  /** Called in the logging code's own context. It may change the record, or return `false` to drop it. */
  onEmit(record: LogDraft): unknown;
  /** Called in each flush of the tracer, which waits for a promise until its deadline. */
  flush?(): unknown;
  /** Called once after `start`: at the tracer's shutdown, or when the processor is replaced or removed. */
  shutdown?(): unknown;
}

/** The processors of one tracer, through their life cycle. */
export class Processors implements Companion {
  private readonly policy: LogPolicy;
  private readonly started = new Set<LogProcessor>();
  /** Processors that were removed and are still shutting down. A flush waits for them too. */
  private readonly stopping = new Set<Promise<unknown>>();
  private active: readonly LogProcessor[] = [];
  private isEmitting = false;

  constructor(policy: LogPolicy) {
    this.policy = policy;
  }

  /** Those that stay in the list keep running. */
  replace(processors: readonly LogProcessor[]): void {
    const leaving = this.active.filter((processor) => !processors.includes(processor));
    for (const processor of leaving) this.start(processor);
    this.active = [...new Set(processors)];
    this.policy.edit = processors.length > 0 ? (draft) => this.emit(draft) : undefined;
    for (const processor of leaving) this.stop(processor, true);
  }

  flush(): Promise<unknown> {
    const flushing = this.active
      .filter((processor) => this.start(processor))
      .map((processor) => this.call(processor, () => processor.flush?.()));
    return Promise.all([...flushing, ...this.stopping]);
  }

  shutdown(): Promise<unknown> {
    this.replace([]);
    return Promise.all(this.stopping);
  }

  private emit(draft: LogDraft): boolean {
    // A record that a processor itself writes skips them, or it would never return.
    if (this.isEmitting) return true;
    this.isEmitting = true;
    const isKept = this.active.every(
      (processor) => !this.start(processor) || this.call(processor, () => processor.onEmit(draft)) !== false,
    );
    this.isEmitting = false;
    return isKept;
  }

  /** At first use, since the resource isn't known before a later `init()`. Says whether it runs. */
  private start(processor: LogProcessor): boolean {
    if (!this.started.has(processor) && this.active.includes(processor)) {
      this.started.add(processor);
      this.call(processor, () => processor.start?.({ resource: this.policy.resource() }));
    }
    return this.started.has(processor);
  }

  private stop(processor: LogProcessor, flushes: boolean): void {
    if (!this.started.delete(processor)) return;
    const flushed = flushes && this.call(processor, () => processor.flush?.());
    const stopped: Promise<unknown> = Promise.resolve(flushed)
      .then(() => this.call(processor, () => processor.shutdown?.()))
      .then(() => this.stopping.delete(stopped));
    this.stopping.add(stopped);
  }

  /** Never throws, and a promise that it returns never rejects. */
  private call(processor: LogProcessor, hook: () => unknown): unknown {
    const fail = (error: unknown) => {
      this.active = this.active.filter((other) => other !== processor);
      this.policy.failed(processor.name ? `The log processor "${processor.name}"` : 'A log processor', error);
      this.stop(processor, false);
    };
    try {
      const result = hook();
      const isThenable = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
      return isThenable ? Promise.resolve(result).catch(fail) : result;
    } catch (error) {
      fail(error);
      return undefined;
    }
  }
}
