import type { ByteWriter } from '../delivery/byte-writer.ts';

const encoder = new TextEncoder();
const DIGITS = encoder.encode('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_');

/** Appends the text's UTF-8 as base64url, with no padding. Edge runtimes have no `Buffer` to do it. */
export function writeBase64Url(text: string, out: ByteWriter): void {
  const source = encoder.encode(text);
  out.reserve(Math.ceil(source.length / 3) * 4);
  const { bytes } = out;
  for (let from = 0, to = out.length; from < source.length; from += 3) {
    const bits = ((source[from] ?? 0) << 16) | ((source[from + 1] ?? 0) << 8) | (source[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) bytes[to++] = DIGITS[(bits >> shift) & 63] as number;
  }
  out.length += Math.ceil((source.length * 4) / 3);
}
