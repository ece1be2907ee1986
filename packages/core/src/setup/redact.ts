import { checkOptions } from '../config/check.ts';
import { activeContext } from '../context/context.ts';
import type { Attributes, AttributeValue, SpanRecord } from '../model/record.ts';
import { setOwn, snapshot } from '../model/snapshot.ts';
import { hideValues, withoutValues } from '../redaction/conventions.ts';
import { createGate, type Gate, NO_LIMITS } from '../redaction/gate.ts';
import { type RedactionOptions, redactionChecks } from '../redaction/options.ts';
import { isTracedSpan, secretHolderOf } from '../tracer/local-trace.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { Span, Tracer } from '../tracer/types.ts';
import { defaultTracer } from './registry.ts';

const DEFAULT_RULES: RedactionOptions = {};
const gates = new WeakMap<RedactionOptions, Gate>();

function gateFor(options: RedactionOptions): Gate {
  let gate = gates.get(options);
  if (!gate) {
    checkOptions('redact', options, redactionChecks);
    gate = createGate(options, NO_LIMITS);
    gates.set(options, gate);
  }
  return gate;
}

/**
 * A redacted copy of any value, for your own logs. It uses the tracer's rules, or `options` in their place,
 * and also removes the current request's own secrets. Reuse one `options` object: its rules are built once.
 */
export function redact(value: string, options?: RedactionOptions): string;
export function redact(value: unknown, options?: RedactionOptions): AttributeValue | undefined;
export function redact(value: unknown, options?: RedactionOptions): AttributeValue | undefined {
  const trace = activeContext().span?.trace;
  // `values.map(redact)` passes an index.
  const gate =
    typeof options === 'object' && options !== null
      ? gateFor(options)
      : ((trace?.tracer ?? defaultTracer()).configured?.gate ?? gateFor(DEFAULT_RULES));
  const secrets = trace && secretHolderOf(trace).secrets;
  if (typeof value === 'string') return gate.text(value, secrets);
  const copy = snapshot(value);
  return copy === undefined ? undefined : gate.value(copy, secrets);
}

/** Redacts as a span would be, for one destination. */
export interface Redactor {
  /** Whether the span hides its values. */
  readonly isSensitive: boolean;
  /** A redacted copy. The secrets in it become known to the request, as those of a span's attributes do. */
  attributes(attributes: Readonly<Record<string, unknown>>): Attributes;
  /** Redacts a name, which a sensitive span keeps. */
  text(text: string): string;
  /** Redacts a span that was recorded elsewhere, all but its `resource`. With nothing to remove, it is returned. */
  span(record: SpanRecord): SpanRecord;
}

/**
 * For data that leaves by another road than a span. It applies the rules of `span`'s tracer, its request's
 * secrets and its `sensitive` mark, sampled or not, and cuts values at the destination's own `maxValueBytes`.
 * Ask for one each time you write: a request can become sensitive. A `tracer` replaces the span's own.
 */
export function redactorFor(span: Span, maxValueBytes: number, tracer?: Tracer): Redactor {
  const traced = isTracedSpan(span) ? span : undefined;
  const { settings } = (tracer as TracerCore | undefined) ?? traced?.trace.tracer ?? defaultTracer();
  const gate = settings.gate.resized(maxValueBytes);
  const holder = traced ? secretHolderOf(traced.trace) : { secrets: undefined, sensitive: false };
  const isSensitive = holder.sensitive || traced?.sensitive === true || traced?.trace.sensitive === true;
  return {
    isSensitive,
    text: (text) => gate.text(text, holder.secrets),
    span(record) {
      for (const { attributes } of [record, ...record.events, ...record.links]) {
        for (const [key, value] of Object.entries(attributes)) gate.learn(holder, key, value);
      }
      return gate.span(isSensitive ? hideValues(record) : record, holder.secrets);
    },
    attributes(attributes) {
      const copies: Record<string, AttributeValue> = {};
      for (const key of Object.keys(attributes)) {
        const copy = snapshot(attributes[key]);
        if (copy === undefined) continue;
        setOwn(copies, key, copy);
        gate.learn(holder, key, copy);
      }
      const shown = gate.value(isSensitive ? withoutValues(copies) : copies, holder.secrets);
      return typeof shown === 'object' ? (shown as Attributes) : {};
    },
  };
}
