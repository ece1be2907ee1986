import type { AttributeValue } from './record.ts';
import { snapshot } from './snapshot.ts';

/** Is shown each value of the app's, whether or not there is room to record it. */
export interface Learner {
  learn(key: string, value: AttributeValue): void;
}

/** Attributes as they are gathered, under a limit on their number. */
export class AttributeSet {
  readonly values: Record<string, AttributeValue> = {};
  dropped = 0;
  private writes = 0;
  private reserved = 0;
  /** The keys that count towards the limit, known only once it may have been reached. */
  private size: number | undefined;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  set(key: unknown, input: unknown, learner?: Learner): void {
    if (input === undefined) return;
    const value = recordable(input);
    // Assigning to `__proto__` would change the object and record nothing.
    if (value === undefined || typeof key !== 'string' || key === '' || key === '__proto__') {
      this.dropped++;
      return;
    }
    learner?.learn(key, value);
    // Until there have been as many writes as the limit, there is room whether or not the key is new.
    if (this.writes++ < this.limit || this.takeRoom(key)) this.values[key] = value;
    else this.dropped++;
  }

  private takeRoom(key: string): boolean {
    if (Object.hasOwn(this.values, key)) return true;
    this.size ??= Object.keys(this.values).length - this.reserved;
    if (this.size >= this.limit) return false;
    this.size++;
    return true;
  }

  /** For the few attributes that say how a span ended, which a full span must not lose. */
  setReserved(key: string, value: AttributeValue | undefined): void {
    if (value === undefined) return;
    if (!Object.hasOwn(this.values, key)) this.reserved++;
    this.values[key] = value;
  }

  /** A getter that throws costs its own attribute only. */
  setAll(input: unknown, learner?: Learner): this {
    if (typeof input !== 'object' || input === null) return this;
    try {
      for (const key of Object.keys(input)) {
        try {
          this.set(key, (input as Record<string, unknown>)[key], learner);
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

function recordable(input: unknown): AttributeValue | undefined {
  if (typeof input === 'string' || typeof input === 'number' || typeof input === 'boolean') return input;
  return snapshot(typeof input === 'function' ? lazyValue(input as () => unknown) : input);
}

function lazyValue(compute: () => unknown): unknown {
  try {
    // One that takes arguments is a callback that was recorded by mistake, and calling it could do harm.
    const value = compute.length === 0 ? compute() : undefined;
    if (!(value instanceof Promise)) return value;
    value.catch(() => {});
  } catch {
    // It counts as a dropped attribute.
  }
  return undefined;
}
