import {
  type AttributesInput,
  type Link,
  type PropagatedContext,
  type Span,
  type SpanOptions,
  withSpan,
} from '@spanloom/core';
import { failSpan } from '@spanloom/core/adapter';
import { type BridgeContext, bridge, discardSpan } from '@spanloom/core/bridge';
import type { Attributes, AttributeValue, Span as BullmqSpan } from 'bullmq';

/** What BullMQ passes between the calls of one operation. */
export interface OperationContext {
  readonly core: BridgeContext;
  /** What was stored with the job. */
  readonly parent?: PropagatedContext;
  /** Whether the operation adds jobs, which then store this context. */
  readonly adds?: boolean;
}

export type Start = (options?: SpanOptions) => Span;

export const NO_TRACE: BridgeContext = { span: undefined, baggage: undefined };

const JOB_ID = 'bullmq.job.id';
const SCHEDULER_ID = 'bullmq.job.scheduler.id';
const STANDARD_NAMES = new Map([
  ['bullmq.queue.name', 'messaging.destination.name'],
  ['bullmq.queue.operation', 'messaging.operation.name'],
  [JOB_ID, 'messaging.message.id'],
]);

/** Adds the standard names, and leaves out what the job returned: that is the app's data. */
function translate(attributes: Attributes | undefined): AttributesInput {
  const { 'bullmq.job.result': _result, ...kept } = attributes ?? {};
  for (const [own, standard] of STANDARD_NAMES) if (kept[own]) kept[standard] = kept[own];
  return kept;
}

const contextOf = (span: Span, outer: BridgeContext) =>
  bridge.runInContext(outer, () => withSpan(span, bridge.activeContext));

/** One of BullMQ's operations, as a span. */
export class Operation implements BullmqSpan<OperationContext> {
  protected span: Span;
  private readonly outer: BridgeContext;
  private readonly adds: boolean;
  private setback: string | undefined;

  constructor(span: Span, outer: BridgeContext, adds = false) {
    this.span = span;
    this.outer = outer;
    this.adds = adds;
  }

  setSpanOnContext(): OperationContext {
    return { core: contextOf(this.span, this.outer), adds: this.adds };
  }

  setAttribute(key: string, value: AttributeValue): void {
    this.setAttributes({ [key]: value });
  }

  setAttributes(attributes: Attributes): void {
    this.span.setAttributes(translate(attributes));
    // A worker adds a scheduler's next job from its loop, which is still in the trace that started it.
    if (attributes?.[SCHEDULER_ID] && this.outer.span?.recorded && !this.outer.span.isRecording()) {
      discardSpan(this.span);
    }
  }

  addEvent(name: string, attributes?: Attributes): void {
    if (name === 'job completed') this.setback = undefined;
    // BullMQ 5 tells of a failed attempt by this event alone.
    if (name === 'job failed') this.setback = String(attributes?.['bullmq.job.failed.reason'] ?? '');
    this.span.addEvent(name, translate(attributes));
  }

  /** BullMQ sets no status. A bare message is a failure to store the outcome, which it may yet get over. */
  recordException(error: unknown): void {
    if (typeof error !== 'string') failSpan(this.span, error);
    else {
      this.setback = error;
      this.span.recordException(error);
    }
  }

  end(): void {
    if (this.setback !== undefined) this.span.setStatus({ code: 'error', message: this.setback });
    this.span.end();
  }
}

/** A worker's attempt. It never joins the trace that the worker happened to be started in. */
export class Processing extends Operation {
  private readonly start: Start;
  private origin: PropagatedContext['spanContext'];
  private early: Attributes = {};

  constructor(start: Start, parent: PropagatedContext | undefined) {
    super(start({ parent: parent ?? null }), NO_TRACE);
    this.start = start;
    this.origin = parent?.spanContext;
  }

  override setAttributes(attributes: Attributes): void {
    const id = attributes?.[JOB_ID];
    if (id === undefined) this.early = { ...this.early, ...attributes };
    else if (this.origin && String(id).startsWith('repeat:')) this.leaveSchedule({ context: this.origin });
    super.setAttributes(attributes);
  }

  /**
   * Every run of a scheduler has the same stored context, which would make one endless trace. Only the job's
   * id gives that away, and BullMQ tells it after the span has begun, just before it calls the processor.
   */
  private leaveSchedule(link: Link): void {
    this.origin = undefined;
    discardSpan(this.span);
    this.span = this.start({ parent: null, links: [link], attributes: translate(this.early) });
    bridge.enterContext(contextOf(this.span, NO_TRACE));
  }
}

/** Work that no trace asked for, such as a worker's timers. It gets a span only if something goes wrong. */
export class Upkeep implements BullmqSpan<OperationContext> {
  private readonly start: Start;
  private readonly startTime = Date.now();
  private attributes: Attributes = {};
  private reported: Operation | undefined;

  constructor(start: Start) {
    this.start = start;
  }

  setSpanOnContext(): OperationContext {
    return { core: NO_TRACE };
  }

  setAttribute(key: string, value: AttributeValue): void {
    this.setAttributes({ [key]: value });
  }

  setAttributes(attributes: Attributes): void {
    this.attributes = { ...this.attributes, ...attributes };
  }

  addEvent(name: string, attributes?: Attributes): void {
    this.report().addEvent(name, attributes);
  }

  recordException(error: unknown): void {
    this.report().recordException(error);
  }

  end(): void {
    this.reported?.setAttributes(this.attributes);
    this.reported?.end();
  }

  private report(): Operation {
    this.reported ??= new Operation(this.start({ parent: null, startTime: this.startTime }), NO_TRACE);
    return this.reported;
  }
}
