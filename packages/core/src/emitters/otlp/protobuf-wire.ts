// Protobuf's wire format. Every `tag` here is one byte: the field number times 8, plus the wire type.
import type { ByteWriter } from '../delivery/byte-writer.ts';

export const VARINT = 0;
export const FIXED64 = 1;
export const DELIMITED = 2;
export const FIXED32 = 5;

const TWO_TO_32 = 2 ** 32;

export const tagOf = (field: number, wireType: number): number => field * 8 + wireType;

/** Writes a safe integer; a negative one as 64-bit two's complement. */
export function writeVarint(out: ByteWriter, tag: number, value: number): void {
  out.reserve(11);
  const { bytes } = out;
  let at = out.length;
  let low = value >>> 0;
  let high = Math.floor(value / TWO_TO_32) >>> 0;
  bytes[at++] = tag;
  while (high > 0 || low > 0x7f) {
    bytes[at++] = low | 0x80;
    low = ((low >>> 7) | (high << 25)) >>> 0;
    high >>>= 7;
  }
  bytes[at++] = low;
  out.length = at;
}

export function writeDouble(out: ByteWriter, tag: number, value: number): void {
  out.reserve(9);
  out.bytes[out.length] = tag;
  out.view.setFloat64(out.length + 1, value, true);
  out.length += 9;
}

/** Unlike the others, it takes a tag of up to two bytes. */
export function writeFixed32(out: ByteWriter, tag: number, value: number): void {
  writeVarintTag(out, tag);
  out.view.setUint32(out.length, value, true);
  out.length += 4;
}

function writeVarintTag(out: ByteWriter, tag: number): void {
  out.reserve(6);
  out.bytes[out.length++] = tag > 0x7f ? tag | 0x80 : tag;
  if (tag > 0x7f) out.bytes[out.length++] = tag >>> 7;
}

/** Writes `milliseconds * 1e6 + nanoseconds` as a fixed64, in two halves that each stay exact. */
export function writeNanoseconds(
  out: ByteWriter,
  tag: number,
  milliseconds: number,
  nanoseconds: number,
): void {
  const upper = Math.floor(milliseconds / TWO_TO_32);
  const lower = (milliseconds - upper * TWO_TO_32) * 1e6 + nanoseconds;
  out.reserve(9);
  out.bytes[out.length] = tag;
  out.view.setUint32(out.length + 1, lower >>> 0, true);
  out.view.setUint32(out.length + 5, upper * 1e6 + Math.floor(lower / TWO_TO_32), true);
  out.length += 9;
}

/** Writes an even `size` of bytes, given as lowercase hex. */
export function writeHex(out: ByteWriter, tag: number, hex: string, size: number): void {
  out.reserve(size + 2);
  const { bytes } = out;
  let at = out.length;
  bytes[at++] = tag;
  bytes[at++] = size;
  for (let index = 0; index < size * 2; index += 4, at += 2) {
    const digits =
      (hex.charCodeAt(index) << 24) |
      (hex.charCodeAt(index + 1) << 16) |
      (hex.charCodeAt(index + 2) << 8) |
      hex.charCodeAt(index + 3);
    // Four digits at once: each is worth its low four bits, and 9 more if it is a letter, which has bit 6 set.
    const values = (digits & 0x0f0f0f0f) + ((digits >> 6) & 0x01010101) * 9;
    const pairs = values | (values >> 4);
    bytes[at] = pairs >> 16;
    bytes[at + 1] = pairs;
  }
  out.length = at;
}

export function writeString(out: ByteWriter, tag: number, text: string): void {
  const start = begin(out, tag);
  out.text(text);
  end(out, start);
}

/** Opens a delimited field, leaving one byte for its length. Pass the result to `end`. */
export function begin(out: ByteWriter, tag: number): number {
  out.reserve(2);
  out.bytes[out.length] = tag;
  out.length += 2;
  return out.length;
}

export function end(out: ByteWriter, start: number): void {
  const size = out.length - start;
  if (size < 0x80) out.bytes[start - 1] = size;
  else endLong(out, start, size);
}

/** Like `begin`, for a field that is mostly 128 bytes to 16 KiB long. Pass the result to `endWide`. */
export function beginWide(out: ByteWriter, tag: number): number {
  out.reserve(3);
  out.bytes[out.length] = tag;
  out.length += 3;
  return out.length;
}

export function endWide(out: ByteWriter, start: number): void {
  const { bytes } = out;
  const size = out.length - start;
  if (size >= 0x80 && size < 0x4000) {
    bytes[start - 2] = size | 0x80;
    bytes[start - 1] = size >>> 7;
  } else {
    bytes.copyWithin(start - 1, start, out.length--);
    end(out, start - 1);
  }
}

/** Moving the content aside is cheaper than measuring every message before writing it. */
function endLong(out: ByteWriter, start: number, size: number): void {
  const extra = Math.floor((31 - Math.clz32(size)) / 7);
  out.reserve(extra);
  const { bytes } = out;
  bytes.copyWithin(start + extra, start, out.length);
  out.length += extra;
  for (let index = 0; index < extra; index++) bytes[start - 1 + index] = (size >>> (7 * index)) | 0x80;
  bytes[start - 1 + extra] = size >>> (7 * extra);
}

/** The varint and delimited fields of a message by number, as far as it is well formed. */
export function readFields(message: Uint8Array): Map<number, number | Uint8Array> {
  const fields = new Map<number, number | Uint8Array>();
  let at = 0;
  const readVarint = () => {
    let value = 0;
    for (let shift = 0; shift < 70 && at < message.length; shift += 7) {
      const byte = message[at++] as number;
      value += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) return value;
    }
    return Number.NaN;
  };

  while (at < message.length) {
    const tag = readVarint();
    const wireType = tag % 8;
    if (wireType === FIXED64 || wireType === FIXED32) {
      at += wireType === FIXED64 ? 8 : 4;
      continue;
    }
    const value = readVarint();
    if (wireType === VARINT && value >= 0) {
      fields.set(tag >>> 3, value);
    } else if (wireType === DELIMITED && at + value <= message.length) {
      fields.set(tag >>> 3, message.subarray(at, at + value));
      at += value;
    } else {
      break;
    }
  }
  return fields;
}
