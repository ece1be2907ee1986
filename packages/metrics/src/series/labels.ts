import type { Attributes, Span, Tracer } from '@spanloom/core';
import { log, type Redactor, redactorFor } from '@spanloom/core/adapter';
import type { MetricAttributes } from '@spanloom/core/signals';
import { labelName } from '../text/names.ts';

const MAX_LABELS = 16;
const MAX_LABEL_LENGTH = 256;
/** Well above a label's length, so that the gate's own cut never shows in one. */
const MAX_GATE_BYTES = 4096;

/** The gate of `tracer`, which also knows the secrets of `span`'s request. */
export function gateFor(tracer: Tracer, span: Span = tracer.currentSpan()): Redactor {
  return redactorFor(span, MAX_GATE_BYTES, tracer);
}

/** The text formats can't escape a control character but a line feed, nor encode a lone surrogate. */
export const writable = (text: string): string => text.replace(/(?!\n)[\p{Cc}\p{Surrogate}]/gu, '\uFFFD');

/** Fits a redacted text for a label. */
export const fitted = (text: string): string => writable(text.slice(0, MAX_LABEL_LENGTH));

/** The labels for redacted attributes. Prometheus takes an empty value for an absent one. */
export function labelsFrom(attributes: Readonly<Partial<Attributes>>): MetricAttributes {
  const labels = new Map<string, [string, string | number | boolean]>();
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === null || value === '') continue;
    const shownKey = fitted(key);
    const name = labelName(shownKey);
    if (labels.size === MAX_LABELS || labels.has(name)) {
      log.warnOnce(
        `A metric's label was left out: a series has at most ${MAX_LABELS}, whose names must differ in more than punctuation.`,
      );
      continue;
    }
    const plain = typeof value === 'object' ? JSON.stringify(value) : value;
    labels.set(name, [shownKey, typeof plain === 'string' ? fitted(plain) : plain]);
  }
  return Object.freeze(Object.fromEntries(labels.values()));
}

/** Equal for labels that a scraper can't tell apart, such as `{ 'a.b': 1 }` and `{ a_b: '1' }`. */
export function identityOf(labels: MetricAttributes): string {
  return Object.entries(labels)
    .map(([key, value]) => `${labelName(key)}=${JSON.stringify(String(value))}`)
    .sort()
    .join();
}
