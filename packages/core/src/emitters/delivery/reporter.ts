import { log } from '../../runtime/log.ts';
import { backgroundTimeout, type Timer } from '../../runtime/platform.ts';
import type { EmitterHost } from '../emitter.ts';
import { errorCode } from './backend.ts';
import type { DeliveryCallbacks } from './callbacks.ts';

const DROP_DELAY_MS = 100;

/** What the callbacks are told of an attempt. */
export interface Attempt {
  readonly status: number | undefined;
  readonly durationMs: number;
}

/** Tells the tracer's counters and the app's callbacks what became of records. */
export class Reporter {
  private readonly emitter: string;
  private readonly host: EmitterHost;
  private readonly callbacks: DeliveryCallbacks;
  private readonly untoldDrops = new Map<string, number>();
  private timer: Timer | undefined;

  constructor(emitter: string, host: EmitterHost, callbacks: DeliveryCallbacks) {
    this.emitter = emitter;
    this.host = host;
    this.callbacks = callbacks;
  }

  dropped(count: number, reason: string): void {
    if (count === 0) return;
    this.host.dropped(count, reason);
    this.noteDrop(count, reason);
  }

  /** `onDrop` waits, so that a full queue doesn't call it for each span, or on the stack of one. */
  noteDrop(count: number, reason: string): void {
    if (count === 0 || !this.callbacks.onDrop) return;
    this.untoldDrops.set(reason, (this.untoldDrops.get(reason) ?? 0) + count);
    this.timer ??= this.host.untraced(() => backgroundTimeout(() => this.tellDrops(), DROP_DELAY_MS));
  }

  tellDrops(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const drops = [...this.untoldDrops];
    this.untoldDrops.clear();
    for (const [reason, count] of drops) this.call('onDrop', this.callbacks.onDrop, { count, reason });
  }

  tellSuccess(count: number, attempt: Attempt): void {
    if (count > 0) this.call('onSuccess', this.callbacks.onSuccess, { count, ...attempt });
  }

  tellFailure(count: number, attempt: Attempt, cause: string, willRetry: boolean): void {
    if (count > 0) this.call('onFailure', this.callbacks.onFailure, { count, ...attempt, cause, willRetry });
  }

  private call<Facts>(
    name: string,
    callback: ((report: Facts & { emitter: string }) => unknown) | undefined,
    facts: Facts,
  ): void {
    if (!callback) return;
    const { host, emitter } = this;
    const what = `${emitter}'s ${name}`;
    const result = host.untraced(() => host.guard(what, () => callback({ emitter, ...facts })));
    Promise.resolve(result).catch((error) => log.warnOnce(what, `${what} failed: ${errorCode(error)}.`));
  }
}
