import { untraced } from '../context/context.ts';
import { backgroundTimeout } from '../runtime/platform.ts';
import type { TracerCore } from '../tracer/tracer.ts';

/** With this many responses waiting, `send` hands them over before it returns. */
const MAX_WAITING = 10_000;

/** Runs the app's response callbacks, never in the midst of a send or of the engine's work. */
export class Responder {
  private readonly tracer: TracerCore;
  private readonly attach: (tell: () => void) => () => void;
  private waiting: (() => unknown)[] = [];
  private cancel: (() => void) | undefined;
  private sends = 0;
  private isTelling = false;

  /** `attach` has a function called at each flush and at exit, until its result is called. */
  constructor(tracer: TracerCore, attach: (tell: () => void) => () => void) {
    this.tracer = tracer;
    this.attach = attach;
  }

  /** What `send` answers at once waits for a timer, so that a callback which sends again can't starve the event loop. */
  during(send: () => void): void {
    this.sends++;
    try {
      send();
    } finally {
      this.sends--;
    }
    if (this.waiting.length >= MAX_WAITING && this.sends === 0) this.tell();
  }

  add(callback: () => unknown): void {
    this.waiting.push(callback);
    if (this.sends === 0) {
      // Sooner than the flush that the same reply ends.
      queueMicrotask(this.tell);
    } else if (!this.cancel) {
      const timer = untraced(() => backgroundTimeout(this.tell, 0));
      const detach = this.attach(this.tell);
      this.cancel = () => {
        clearTimeout(timer);
        detach();
      };
    }
  }

  private readonly tell = (): void => {
    if (this.isTelling || this.waiting.length === 0) return;
    const { waiting } = this;
    this.waiting = [];
    this.cancel?.();
    this.cancel = undefined;
    this.isTelling = true;
    untraced(() => {
      for (const callback of waiting) this.tracer.guard("An event's onResponse", callback);
    });
    this.isTelling = false;
  };
}
