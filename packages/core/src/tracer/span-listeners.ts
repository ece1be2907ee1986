import { is } from '../config/check.ts';
import { untraced } from '../context/context.ts';
import { copyOf } from '../model/copy.ts';
import { Listeners } from './listeners.ts';
import type { RecordingSpan } from './recording-span.ts';
import type { TracerCore } from './tracer.ts';
import type { SpanListener } from './types.ts';

export const isSpanListener = is.rule('an object with an open, update or close function', (value) =>
  ['open', 'update', 'close'].some((moment) => typeof Object(value)[moment] === 'function'),
);

/** The app's listeners to one tracer's spans. Each gets a redacted copy of its own. */
export class SpanListeners extends Listeners<SpanListener> {
  private readonly tracer: TracerCore;
  private announcing = false;

  constructor(tracer: TracerCore) {
    super();
    this.tracer = tracer;
  }

  announce(moment: keyof SpanListener, span: RecordingSpan): void {
    // A span that a listener makes is sent but not announced, or the listener would never return.
    if (this.announcing) return;
    const listeners = this.all.filter((listener) => listener[moment]);
    if (listeners.length === 0) return;
    const { tracer } = this;
    const record = tracer.started.redact(span.toRecord(), span.trace);
    this.announcing = true;
    for (const listener of listeners) {
      // Outside the trace, or a listener that calls `fetch` would feed itself spans for ever.
      tracer.guard(`A span listener's ${moment}()`, () => untraced(() => listener[moment]?.(copyOf(record))));
    }
    this.announcing = false;
  }
}
