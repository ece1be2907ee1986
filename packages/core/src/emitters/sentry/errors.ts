import { type EventRecord, SAMPLED_FLAG, type SpanRecord } from '../../model/record.ts';
import type { RequestSummary } from '../../model/request.ts';
import { backgroundTimeout, type Timer } from '../../runtime/platform.ts';
import { Recent } from '../../runtime/recent.ts';
import type { EmitterHost } from '../emitter.ts';
import { httpStatusOf, textOf } from './conventions.ts';
import { CAUSED_BY, type Occurrence } from './error-event.ts';
import type { Segment } from './segments.ts';

const CRASH_SPAN = 'uncaught exception';
/** How long an error waits for its root, which names the transaction and says whether it was handled. */
const WAIT_MS = 5000;
const MAX_WAITING = 100;
const REMEMBERED_ERRORS = 1000;

const isException = (event: EventRecord) => event.name === 'exception';
const isClientError = (status: number | undefined) => status !== undefined && status >= 400 && status < 500;

/** Finds the errors in spans and requests, and reports each once, however many spans it passed. */
export class ErrorFinder {
  private readonly host: EmitterHost;
  private readonly report: (error: Occurrence) => void;
  private readonly seen = new Recent<true>(REMEMBERED_ERRORS);
  private readonly waiting = new Set<SpanRecord>();
  private lastRootId: string | undefined;
  private timer: Timer | undefined;

  constructor(host: EmitterHost, report: (error: Occurrence) => void) {
    this.host = host;
    this.report = report;
  }

  span(span: SpanRecord): void {
    if (span.isLocalRoot) this.lastRootId = span.spanId;
    if (!span.events.some(isException)) return;
    if (this.waiting.size >= MAX_WAITING) this.releaseAll();
    this.waiting.add(span);
    this.timer ??= this.host.untraced(() => backgroundTimeout(() => this.releaseAll(), WAIT_MS));
  }

  segment({ spans, root }: Segment): void {
    if (this.waiting.size === 0) return;
    const failing = spans.filter((span) => this.waiting.delete(span));
    this.examine(failing.reverse(), root?.name, spans[0].isLocalRoot ? spans[0] : undefined);
    if (this.waiting.size === 0) this.releaseAll();
  }

  /** A request whose span didn't come here: unsampled at its head, or at its tail. */
  request(summary: RequestSummary): void {
    const { error, method, route, traceId, spanId } = summary;
    if (!error || spanId === this.lastRootId || isClientError(summary.status)) return;
    const occurrence: Occurrence = {
      type: error.type,
      message: error.message,
      stack: error.stack,
      time: summary.startTime + summary.durationMs,
      trace: { traceId, traceFlags: summary.sampled ? SAMPLED_FLAG : 0 },
      spanId,
      fate: (summary.status ?? 500) >= 500 ? 'unhandled' : 'handled',
      transaction: route ? `${method} ${route}` : method,
      request: { 'http.request.method': method, 'url.path': summary.path },
    };
    if (this.isNew(occurrence)) this.report(occurrence);
  }

  releaseAll(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const spans = [...this.waiting];
    this.waiting.clear();
    this.examine(spans, undefined, undefined);
  }

  /** `spans` has the innermost first, so that an error is tied to the span that threw it. */
  private examine(spans: SpanRecord[], transaction: string | undefined, root: SpanRecord | undefined): void {
    const errors = spans.flatMap((span) => occurrencesIn(span, transaction, root));
    const atRoot = root ? occurrencesIn(root, transaction, root) : [];
    const isRefusal = root?.kind === 'server' && isClientError(httpStatusOf(root.attributes));
    const causes = new Set(errors.flatMap(causeKeysOf));
    const crashes = errors.filter((error) => error.fate === 'fatal').map(keyOf);
    for (const error of errors) {
      if (error.fate !== 'fatal' && crashes.includes(keyOf(error))) continue;
      if (!this.isNew(error)) continue;
      // It is shown in the chain of the error that wraps it.
      if (error.stack && causes.has(causeKey(error.trace.traceId, error.stack))) continue;
      const escaped = atRoot.some((other) => keyOf(other) === keyOf(error));
      if (escaped && isRefusal && error.fate !== 'fatal') continue;
      const isUnhandled = escaped && error.fate === 'handled' && root?.status.code === 'error';
      this.report(isUnhandled ? { ...error, fate: 'unhandled' } : error);
    }
  }

  private isNew(error: Occurrence): boolean {
    const key = keyOf(error);
    if (this.seen.get(key)) return error.fate === 'fatal';
    this.seen.set(key, true);
    return true;
  }
}

function occurrencesIn(span: SpanRecord, transaction: string | undefined, root: SpanRecord | undefined) {
  return span.events.filter(isException).map(
    ({ attributes, time }): Occurrence => ({
      type: textOf(attributes['exception.type']) ?? 'Error',
      message: textOf(attributes['exception.message']) ?? '',
      stack: textOf(attributes['exception.stacktrace']),
      time,
      trace: span,
      spanId: span.spanId,
      fate: span.name === CRASH_SPAN ? 'fatal' : 'handled',
      transaction,
      request: root?.kind === 'server' ? root.attributes : undefined,
    }),
  );
}

/** Records hold no error objects, so an error is known by its trace, its words and its first frames. */
function keyOf({ trace, type, message, stack = '' }: Occurrence): string {
  const frames = Math.max(0, stack.indexOf('\n    at '));
  return [trace.traceId, type.slice(0, 100), message.slice(0, 200), stack.slice(frames, frames + 400)].join();
}

const causeKey = (traceId: string, stack: string) => traceId + stack.split(CAUSED_BY, 1)[0];

function causeKeysOf({ trace, stack = '' }: Occurrence): string[] {
  const [own, ...causes] = stack.split(CAUSED_BY);
  return causes.filter((cause) => cause !== own).map((cause) => causeKey(trace.traceId, cause));
}
