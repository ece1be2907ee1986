// Attribute keys recur in nearly every record, and so do many of their values: both are encoded once.
import type { AttributeValue } from '../../model/record.ts';
import type { ByteWriter } from '../delivery/byte-writer.ts';

const MAX_KEYS = 1024;
const MAX_KEY_LENGTH = 100;
const MAX_PAIR_BYTES = 256;
/** A key whose value is new each time pays for remembering one only this rarely. */
const MISSES_PER_UPDATE = 255;

/** Encoded bytes, kept as 32-bit words: for so few, copying words in a loop beats a call to `set`. */
export class Snippet {
  private readonly words: Int32Array;
  private readonly size: number;

  /** Copies what `out` holds from `start` on. */
  constructor(out: ByteWriter, start: number) {
    this.size = out.length - start;
    this.words = new Int32Array(Math.ceil(this.size / 4));
    out.reserve(3);
    for (let index = 0; index < this.words.length; index++) {
      this.words[index] = out.view.getInt32(start + index * 4, true);
    }
  }

  /** The last word may reach past `out.length`, where nothing is read. */
  writeTo(out: ByteWriter): void {
    const { words, size } = this;
    out.reserve(size + 3);
    const { view, length } = out;
    for (let index = 0, at = length; at < length + size; index++, at += 4) {
      view.setInt32(at, words[index] as number, true);
    }
    out.length = length + size;
  }
}

/** One key's encoding, and that of a whole `KeyValue` field in which it recently came. */
export class KnownKey {
  readonly key: Snippet;
  pair: Snippet | undefined;
  /** The value in `pair`. */
  value: AttributeValue | undefined;
  /** The tag that `pair` begins with. */
  tag = 0;
  private missesLeft = 1;

  constructor(key: Snippet) {
    this.key = key;
  }

  /** Is shown each field that had to be encoded, from `start` on in `out`. */
  missed(out: ByteWriter, start: number, tag: number, value: AttributeValue): void {
    if (--this.missesLeft >= 0) return;
    this.missesLeft = MISSES_PER_UPDATE;
    if (typeof value === 'object' || out.length - start > MAX_PAIR_BYTES) return;
    this.pair = new Snippet(out, start);
    this.value = typeof value === 'string' ? detached(value) : value;
    this.tag = tag;
  }
}

export const knownKeys = new Map<string, KnownKey>();

/** Remembers a key that `out` holds from `start` on. */
export function learnKey(key: string, out: ByteWriter, start: number): void {
  if (key.length > MAX_KEY_LENGTH) return;
  // Starting afresh lets the keys in daily use back in after a flood of one-off keys.
  if (knownKeys.size >= MAX_KEYS) knownKeys.clear();
  knownKeys.set(key, new KnownKey(new Snippet(out, start)));
}

/** A slice keeps alive the unredacted text that it was cut from. A property's name is a string of its own. */
function detached(text: string): string {
  return Object.keys({ [text]: 0 })[0] as string;
}
