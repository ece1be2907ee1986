/** Bytes kept past the limit, to tell whether the limit falls inside a secret. They are never recorded. */
const LOOKAHEAD_BYTES = 8192;

/** The start of a body and its size, gathered as it passes. It holds on to none of the app's buffers. */
export class BodySample {
  readonly maxBytes: number;
  /** Bytes seen, kept or not. */
  size = 0;
  /** True once the last byte has been seen. */
  complete = false;
  /** What a parser made of a body that it read before tracing began. */
  parsed: unknown;
  private store = new Uint8Array(0);
  private kept = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  /** How many more bytes it would keep. */
  get room(): number {
    return this.maxBytes + LOOKAHEAD_BYTES - this.kept;
  }

  get bytes(): Uint8Array {
    return this.store.subarray(0, this.kept);
  }

  /** Adds a chunk of `size` bytes, of which `start` need only hold the first `room`. */
  add(start: Uint8Array, size = start.length): void {
    this.size += size;
    const taken = Math.min(start.length, this.room);
    if (taken === 0) return;
    const needed = this.kept + taken;
    if (needed > this.store.length) {
      const larger = new Uint8Array(Math.min(Math.max(needed, this.kept * 2), this.kept + this.room));
      larger.set(this.bytes);
      this.store = larger;
    }
    this.store.set(start.subarray(0, taken), this.kept);
    this.kept = needed;
  }
}
