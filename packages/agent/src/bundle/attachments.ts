import type { Span } from '@spanloom/core';
import { MAX_CONTENT_BYTES, redactValue } from './redaction.ts';

const MAX_ATTACHMENT_BYTES = 16 * 2 ** 20;

const TEXT_TYPE = /^text\/|json|xml|yaml|javascript/i;
const BINARY_TYPE = /^(?:image\/(?!svg)|audio\/|video\/|application\/pdf)/i;
const DATA_URI = /^data:[^,]{0,200};base64,/;
const NOT_BASE64 = /[^A-Za-z\d+/=\r\n]/;

/** Nothing that a browser or a shell would run: HTML and SVG are stored as `.txt`. */
const EXTENSIONS = new Map([
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['image/gif', 'gif'],
  ['image/webp', 'webp'],
  ['application/pdf', 'pdf'],
]);

/** Text as text, however it came, so that it can be redacted; anything else as a copy of its bytes. */
function decode(data: string | Uint8Array, mediaType: string): string | Buffer {
  if (typeof data === 'string') {
    const body = data.replace(DATA_URI, '');
    const isBase64 = body !== data || (BINARY_TYPE.test(mediaType) && !NOT_BASE64.test(body));
    return isBase64 ? decode(Buffer.from(body, 'base64'), mediaType) : data;
  }
  const isUtf16 = data[0] === 0xff && data[1] === 0xfe && !BINARY_TYPE.test(mediaType);
  try {
    return new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8', { fatal: !TEXT_TYPE.test(mediaType) }).decode(
      data,
    );
  } catch {
    return Buffer.from(data);
  }
}

/** What to store for an attachment, or nothing if it is too large or is not data. */
export function prepareAttachment(span: Span, raw: unknown, mediaType: string) {
  const given = raw instanceof ArrayBuffer ? new Uint8Array(raw) : raw;
  if (typeof given !== 'string' && !(given instanceof Uint8Array)) return undefined;
  if (given.length > MAX_ATTACHMENT_BYTES) return undefined;
  const data = decode(given, mediaType);
  if (typeof data !== 'string')
    return { data, extension: EXTENSIONS.get(mediaType) ?? 'bin', redacted: false };
  const text = String(redactValue(span, 'attachment', data, MAX_CONTENT_BYTES));
  return { data: text, extension: 'txt', redacted: true };
}
