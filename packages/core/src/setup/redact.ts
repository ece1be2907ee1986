import { checkOptions } from '../config/check.ts';
import { activeContext } from '../context/context.ts';
import type { AttributeValue } from '../model/record.ts';
import { snapshot } from '../model/snapshot.ts';
import { createGate, type Gate } from '../redaction/gate.ts';
import { type RedactionOptions, redactionChecks } from '../redaction/options.ts';
import { privacyOf } from '../tracer/local-trace.ts';
import { defaultTracer } from './registry.ts';

const DEFAULT_RULES: RedactionOptions = {};
const gates = new WeakMap<RedactionOptions, Gate>();

function gateFor(options: RedactionOptions): Gate {
  let gate = gates.get(options);
  if (!gate) {
    checkOptions('redact', options, redactionChecks);
    gate = createGate(options, { attributeValueLength: Infinity, spanAttributeValueLength: Infinity });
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
  const secrets = trace && privacyOf(trace).secrets;
  if (typeof value === 'string') return gate.text(value, secrets);
  const copy = snapshot(value);
  return copy === undefined ? undefined : gate.value(copy, secrets);
}
