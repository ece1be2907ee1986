import { REDACTED } from './marker.ts';

/** Registered, so that one copy of this package knows another's wrappers. */
const CONTENT = Symbol.for('spanloom.sensitive');

/** A value that shows only as `[REDACTED]`: in a span, in JSON, in a template literal and in a log. */
export interface Sensitive {
  /** Gives `[REDACTED]`. */
  toString(): string;
  /** Gives `[REDACTED]`. */
  toJSON(): string;
}

const show = () => REDACTED;

class Hidden implements Sensitive {
  constructor(content: unknown) {
    // In a closure, where neither a spread nor an inspector finds it.
    Object.defineProperty(this, CONTENT, { value: () => content });
  }

  toString(): string {
    return REDACTED;
  }

  toJSON(): string {
    return REDACTED;
  }
}
Object.defineProperty(Hidden.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: show });

/**
 * Marks a value, at any depth of an attribute, as one that must not leave. Its text is also removed
 * wherever else it appears in the same request's spans.
 */
export function sensitive(value: unknown): Sensitive {
  return new Hidden(value);
}

export const isSensitive = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, CONTENT);

export const contentOf = (wrapper: unknown): unknown => (wrapper as { [CONTENT]: () => unknown })[CONTENT]();
