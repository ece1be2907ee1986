import type { WideEventRecord } from '../model/event.ts';
import type { Attributes, AttributeValue } from '../model/record.ts';
import { setOwn, snapshot } from '../model/snapshot.ts';
import { withoutValues } from '../redaction/conventions.ts';
import type { Gate } from '../redaction/gate.ts';
import { spellingsOf } from '../redaction/text.ts';
import type { SecretHolder, TraceSecrets } from '../redaction/trace-secrets.ts';
import { secretHolderOf, type TracedSpan } from '../tracer/local-trace.ts';
import type { EventInput } from './types.ts';

/** Honeycomb's limit. */
const MAX_VALUE_BYTES = 64_000;
const IGLU_URI = /^iglu:[\w.-]+\/[\w-]+\/[\w-]+\/\d+-\d+-\d+$/;
/** Hiding a shorter key wherever it appears would garble the fields. */
const MIN_KEY_LENGTH = 8;

/** Why no emitter can be given the event. It quotes no value, since one may be a key. */
export function problemWith(input: EventInput): string | undefined {
  if (input.fields.size === 0) return 'it has no fields';
  for (const name of ['dataset', 'writeKey', 'apiHost'] as const) {
    const value = input[name];
    if (value !== undefined && (typeof value !== 'string' || value === '')) {
      return `${name} must be a string that is not empty`;
    }
  }
  const { schema, sampleRate = 1 } = input;
  if (schema !== undefined && !(typeof schema === 'string' && IGLU_URI.test(schema))) {
    return 'schema must be an Iglu URI, such as iglu:com.example/order/jsonschema/1-0-0';
  }
  if (!Number.isFinite(sampleRate)) return 'sampleRate must be a number';
  if (!Number.isFinite(timeOf(input))) return 'timestamp must be a date, its text, or epoch milliseconds';
  return undefined;
}

export const sampleRateOf = ({ sampleRate = 1 }: EventInput) => Math.max(sampleRate, 1);

function timeOf({ timestamp }: EventInput): number {
  return typeof timestamp === 'number' ? timestamp : new Date(timestamp ?? Date.now()).getTime();
}

/** Passes an event through the gate, with its request's secrets and its own key known. */
export function eventRecord(input: EventInput, rules: Gate, span: TracedSpan | undefined): WideEventRecord {
  const gate = rules.resized(MAX_VALUE_BYTES);
  const request = span && secretHolderOf(span.trace);
  const holder: SecretHolder = request ?? { secrets: undefined };
  const copies: Record<string, AttributeValue> = {};
  for (const [name, value] of input.fields) {
    const copy = value === undefined ? null : snapshot(value);
    if (copy === undefined) continue;
    setOwn(copies, name, copy);
    gate.learn(holder, name, copy);
  }
  const key = input.writeKey?.trim() ?? '';
  const keys = key.length >= MIN_KEY_LENGTH ? spellingsOf(key) : [];
  const isSensitive = request?.sensitive || span?.sensitive || span?.trace.sensitive;
  const known = [...keys, ...(holder.secrets?.known ?? [])];
  const fields = gate.value(isSensitive ? withoutValues(copies) : copies, knowing(known));
  const context = span?.spanContext();
  return {
    time: timeOf(input),
    fields: typeof fields === 'object' ? (fields as Attributes) : {},
    // A caller chooses a request's secrets, and must not be able to redirect its events with them.
    dataset: input.dataset && gate.text(input.dataset, knowing(keys)),
    schema: input.schema && gate.text(input.schema, knowing(keys)),
    sampleRate: sampleRateOf(input),
    traceId: context?.traceId,
    spanId: context?.spanId,
    traceFlags: context?.traceFlags,
  };
}

/** The gate only reads the list. A request's own has limited room, which the key must not depend on. */
const knowing = (known: readonly string[]) => (known.length > 0 ? ({ known } as TraceSecrets) : undefined);
