const INITIAL_BYTES = 4096;
/** Up to this length, a loop beats the call into the native encoder. */
const MAX_LOOPED_TEXT = 64;

const encoder = new TextEncoder();

/** A buffer that grows, and is reused from one batch to the next. */
export class ByteWriter {
  bytes = new Uint8Array(INITIAL_BYTES);
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** Makes room for `count` more bytes. It may replace `bytes` and `view`. */
  reserve(count: number): void {
    const needed = this.length + count;
    if (needed > this.bytes.length) this.resize(Math.max(needed, this.bytes.length * 2));
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Appends UTF-8. A lone surrogate becomes U+FFFD. */
  text(text: string): void {
    const count = text.length;
    this.reserve(count * 3);
    const { bytes, length } = this;
    if (count <= MAX_LOOPED_TEXT) {
      let seen = 0;
      for (let index = 0; index < count; index++) {
        const code = text.charCodeAt(index);
        seen |= code;
        bytes[length + index] = code;
      }
      if (seen < 0x80) {
        this.length = length + count;
        return;
      }
    }
    this.length = length + encoder.encodeInto(text, bytes.subarray(length)).written;
  }

  /** Removes the first `count` bytes and returns them. */
  take(count: number = this.length): Uint8Array {
    const taken = this.bytes.slice(0, count);
    this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
    return taken;
  }

  /** Gives memory back if one huge record has grown the buffer past `limit`. */
  shrink(limit: number): void {
    if (this.bytes.length > limit) this.resize(Math.max(this.length, INITIAL_BYTES));
  }

  private resize(capacity: number): void {
    const bytes = new Uint8Array(capacity);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(totalLength(parts));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function totalLength(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}
