import type { AttributeValue } from './record.ts';
import { snapshot } from './snapshot.ts';

/** Attributes as they are gathered, under a limit on their number. */
export class AttributeSet {
  readonly values: Record<string, AttributeValue> = {};
  dropped = 0;
  private size = 0;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  set(key: unknown, input: unknown): void {
    if (input === undefined) return;
    const type = typeof input;
    const value =
      type === 'string' || type === 'number' || type === 'boolean'
        ? (input as AttributeValue)
        : snapshot(input);
    // Assigning to `__proto__` would change the object and record nothing.
    if (value === undefined || typeof key !== 'string' || key === '' || key === '__proto__') {
      this.dropped++;
    } else if (Object.hasOwn(this.values, key)) {
      this.values[key] = value;
    } else if (this.size < this.limit) {
      this.size++;
      this.values[key] = value;
    } else {
      this.dropped++;
    }
  }

  /** For the few attributes that say how a span ended, which a full span must not lose. */
  setReserved(key: string, value: AttributeValue | undefined): void {
    if (value !== undefined) this.values[key] = value;
  }

  /** A getter that throws costs its own attribute only. */
  setAll(input: unknown): this {
    if (typeof input !== 'object' || input === null) return this;
    try {
      for (const key of Object.keys(input)) {
        try {
          this.set(key, (input as Record<string, unknown>)[key]);
        } catch {
          this.dropped++;
        }
      }
    } catch {
      this.dropped++;
    }
    return this;
  }
}
