import { AttributeSet, type Learner } from '../model/attribute-set.ts';
import { epochMillis, wallClockOffset } from '../model/clock.ts';
import { describeException, exceptionAttributes } from '../model/exception.ts';
import { newSpanId } from '../model/ids.ts';
import type {
  AttributeValue,
  EventRecord,
  LinkRecord,
  Scope,
  SpanContext,
  SpanKind,
  SpanRecord,
  SpanStatus,
} from '../model/record.ts';
import { VERSION } from '../model/version.ts';
import { validSpanContext } from '../propagation/span-context.ts';
import { SENSITIVE_ATTRIBUTE } from '../redaction/conventions.ts';
import { type LocalTrace, privacyOf, type TracedSpan } from './local-trace.ts';
import { DISPOSE } from './silent-span.ts';
import type { AttributesInput, Link, Span, TimeInput } from './types.ts';

const OWN_SCOPE: Scope = { name: 'spanloom', version: VERSION };
const UNSET: SpanStatus = Object.freeze({ code: 'unset' });
const OK: SpanStatus = Object.freeze({ code: 'ok' });
const NONE: readonly never[] = Object.freeze([]);

/** A span of a sampled trace. It holds raw values, which leave only through `toRecord()` and the gate. */
export class RecordingSpan implements TracedSpan {
  readonly trace: LocalTrace;
  readonly spanId = newSpanId();
  readonly recorded = true;
  readonly timed = true;
  readonly attributes: AttributeSet;
  /** The monotonic clock's reading as it opened, which a backdated `startTime` leaves alone. */
  readonly openedAt = performance.now();
  startTime: number;
  name: string;
  status = UNSET;
  scope = OWN_SCOPE;
  parentSpanId: string | undefined;
  parentIsRemote = false;
  sensitive = false;
  discarded = false;
  /** False until its tracer has opened it, and again after the end. */
  open = false;
  /** Its neighbours in the list of open spans. */
  older: RecordingSpan | undefined;
  newer: RecordingSpan | undefined;

  private readonly kind: SpanKind;
  private readonly isLocalRoot: boolean;
  private readonly clockOffset: number;
  private endTime: number | undefined;
  private events: EventRecord[] | undefined;
  private links: LinkRecord[] | undefined;
  private droppedEvents = 0;
  private droppedLinks = 0;

  constructor(trace: LocalTrace, name: string, kind: SpanKind, parent: RecordingSpan | undefined) {
    this.trace = trace;
    this.name = name;
    this.kind = kind;
    this.parentSpanId = parent?.spanId;
    this.isLocalRoot = parent === undefined;
    this.attributes = new AttributeSet(trace.tracer.settings.limits.attributes);
    // A parent that has ended, such as the one that started an interval, may have a clock that is days old.
    this.clockOffset = parent?.open ? parent.clockOffset : wallClockOffset(this.openedAt);
    this.startTime = this.clockOffset + this.openedAt;
  }

  setAttribute(key: string, value: unknown): this {
    if (!this.isRecording()) return this;
    this.attributes.set(key, value, this);
    return this.updated();
  }

  setAttributes(attributes: AttributesInput): this {
    if (!this.isRecording()) return this;
    this.attributes.setAll(attributes, this);
    return this.updated();
  }

  addEvent(name: string, attributes?: AttributesInput, time?: TimeInput): this {
    if (!this.isRecording()) return this;
    const { limits } = this.trace.tracer.settings;
    const { values, dropped } = new AttributeSet(limits.attributesPerEvent).setAll(attributes, this);
    this.events ??= [];
    this.events.push({
      name: nameFrom(name),
      time: epochMillis(time) ?? this.now(),
      attributes: values,
      droppedAttributesCount: dropped,
    });
    // The oldest makes room, since the last event is often the exception that ended the span.
    if (this.events.length > limits.events) {
      this.events.shift();
      this.droppedEvents++;
    }
    return this.updated();
  }

  addLink(link: Link): this {
    if (!this.isRecording()) return this;
    const { limits } = this.trace.tracer.settings;
    const record =
      (this.links?.length ?? 0) < limits.links && linkRecord(link, limits.attributesPerLink, this);
    if (record) {
      this.links ??= [];
      this.links.push(record);
    } else {
      this.droppedLinks++;
    }
    return this.updated();
  }

  recordException(error: unknown, time?: TimeInput): this {
    if (!this.isRecording()) return this;
    return this.addEvent('exception', exceptionAttributes(describeException(error)), time);
  }

  setStatus(status: Parameters<Span['setStatus']>[0]): this {
    if (!this.isRecording() || this.status === OK) return this;
    try {
      const { code, message } = status;
      if (code === 'ok' || code === 1) this.status = OK;
      else if (code === 'error' || code === 2) {
        this.status = typeof message === 'string' && message ? { code: 'error', message } : { code: 'error' };
      }
    } catch {
      // It was no status, so there is nothing to set.
    }
    return this.updated();
  }

  updateName(name: string): this {
    if (!this.isRecording()) return this;
    this.name = nameFrom(name);
    return this.updated();
  }

  isRecording(): boolean {
    return this.endTime === undefined;
  }

  spanContext(): SpanContext {
    const { traceId, traceFlags, traceState } = this.trace;
    return { traceId, spanId: this.spanId, traceFlags, traceState };
  }

  end(time?: TimeInput): void {
    if (!this.isRecording()) return;
    this.endTime = Math.max(this.startTime, epochMillis(time) ?? this.now());
    this.trace.tracer.close(this);
  }

  [DISPOSE](): void {
    this.end();
  }

  /** Remembers what the key rules would remove from `value`, to remove it from the whole trace. */
  learn(key: string, value: AttributeValue): void {
    this.trace.tracer.settings.gate.learn(privacyOf(this.trace), key, value);
  }

  /** A span that is logged or recorded by mistake shows its ids, and not the whole tracer. */
  toJSON(): SpanContext {
    return this.spanContext();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): SpanContext {
    return this.spanContext();
  }

  /** Not yet redacted, and sharing the span's own objects. */
  toRecord(): SpanRecord {
    const { trace } = this;
    if (this.sensitive) this.attributes.setReserved(SENSITIVE_ATTRIBUTE, true);
    return {
      traceId: trace.traceId,
      spanId: this.spanId,
      parentSpanId: this.parentSpanId,
      parentIsRemote: this.parentIsRemote,
      isLocalRoot: this.isLocalRoot,
      traceFlags: trace.traceFlags,
      traceState: trace.traceState,
      name: this.name,
      kind: this.kind,
      startTime: this.startTime,
      endTime: this.endTime ?? Math.max(this.startTime, this.now()),
      status: this.status,
      attributes: this.attributes.values,
      events: this.events ?? NONE,
      links: this.links ?? NONE,
      droppedAttributesCount: this.attributes.dropped,
      droppedEventsCount: this.droppedEvents,
      droppedLinksCount: this.droppedLinks,
      scope: this.scope,
      resource: trace.tracer.settings.resource,
    };
  }

  private now(): number {
    return this.clockOffset + performance.now();
  }

  private updated(): this {
    if (this.open) this.trace.tracer.notify('update', this);
    return this;
  }
}

/** Plain JavaScript can pass anything as a name. */
export function nameFrom(name: unknown): string {
  if (typeof name === 'string') return name || 'unnamed';
  return typeof name === 'number' ? String(name) : 'unnamed';
}

const KINDS: ReadonlySet<unknown> = new Set<SpanKind>([
  'internal',
  'server',
  'client',
  'producer',
  'consumer',
]);

export function kindFrom(kind: unknown): SpanKind {
  return kind !== undefined && KINDS.has(kind) ? (kind as SpanKind) : 'internal';
}

function linkRecord(link: Link, attributeLimit: number, learner: Learner): LinkRecord | undefined {
  try {
    const context = validSpanContext(link.context);
    const { values, dropped } = new AttributeSet(attributeLimit).setAll(link.attributes, learner);
    return context && { context, attributes: values, droppedAttributesCount: dropped };
  } catch {
    return undefined;
  }
}
