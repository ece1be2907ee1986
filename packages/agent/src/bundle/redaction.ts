import type { Span } from '@spanloom/core';
import { redactorFor } from '@spanloom/core/adapter';
import type { Judgement } from './format.ts';

export const MAX_CONTENT_BYTES = 4 * 2 ** 20;
const MAX_FIELD_BYTES = 16_384;

/** Members that we make ourselves. A caller who chooses a request's secrets must not blank them. */
const OWN = new Set(['traceId', 'spanId', 'kind', 'status', 'capture', 'outcome']);

/** The span attribute that a member stands for. Other names stay when a span is sensitive. */
const ATTRIBUTES: Readonly<Record<string, string>> = {
  sessionId: 'session.id',
  userId: 'user.id',
  message: 'exception.message',
  note: 'note',
};

/** A copy of a record, with each text redacted and without the numbers that JSON can't hold. */
export function redactRecord<Shape extends object>(span: Span, record: Shape): Shape {
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(record)) {
    if (value === undefined || value === null) continue;
    if (typeof value === 'number' && !Number.isFinite(value)) continue;
    if (Array.isArray(value)) copy[key] = value.map((item) => redactName(span, String(item)));
    else if (typeof value === 'object') copy[key] = redactRecord(span, value);
    else if (typeof value !== 'string' || OWN.has(key)) copy[key] = value;
    else if (Object.hasOwn(ATTRIBUTES, key))
      copy[key] = redactValue(span, ATTRIBUTES[key] as string, value, MAX_FIELD_BYTES);
    else copy[key] = redactName(span, value);
  }
  return copy as Shape;
}

export function redactValue(span: Span, key: string, value: unknown, maxBytes: number): unknown {
  const [shown] = Object.values(redactorFor(span, maxBytes).attributes({ [key]: value }));
  return shown;
}

export const redactName = (span: Span, name: string): string => redactorFor(span, MAX_FIELD_BYTES).text(name);

export const isSensitive = (span: Span) => redactorFor(span, MAX_FIELD_BYTES).isSensitive;

/** The members of an event that are of the right type. */
export const judgementOf = ({
  verdict,
  score,
  cost,
  note,
}: { [Key in keyof Judgement]?: unknown }): Judgement => ({
  verdict: typeof verdict === 'string' ? verdict : undefined,
  score: typeof score === 'number' ? score : undefined,
  cost: typeof cost === 'number' && cost >= 0 ? cost : undefined,
  note: typeof note === 'string' ? note : undefined,
});
