import type { HeaderReader } from '../../../propagation/propagator.ts';
import { parseForm } from './form.ts';
import { parseJson } from './json.ts';
import type { BodySample } from './sample.ts';
import { cutOutsideSecrets, decode, settledPart } from './text.ts';

const MEDIA_TYPE = /^[\w.+-]{1,64}\/[\w.+-]{1,96}/;
const CHARSET = /;\s*charset="?([\w-]+)/i;
const TEXT_TYPE = /^text\/|[/+-](?:(?:nd)?json|jsonl|xml|yaml|graphql|javascript|urlencoded)$/;
const FORM_TYPE = 'application/x-www-form-urlencoded';

/** What can be recorded of a body. */
export interface BodyContent {
  /** Not yet redacted: parsed data, text or a placeholder. */
  readonly value: unknown;
  /** In bytes, as sent. Unknown only if a parser read a body of undeclared length. */
  readonly size: number | undefined;
  /** True if `value` holds only the start of the body. */
  readonly isCut: boolean;
  /** For a cut text: `value` is all that is known of it, and this is the part within the limit. */
  readonly head?: string;
  /** Parsed data that is too large to record, but whose secrets still count. */
  readonly unrecorded?: unknown;
}

/** Interprets a sample by its message's headers. An empty body has no content. */
export function contentOf(sample: BodySample, headers: HeaderReader): BodyContent | undefined {
  const { bytes, maxBytes, parsed } = sample;
  const contentType = headers.get('content-type') ?? '';
  const type = MEDIA_TYPE.exec(contentType)?.[0].toLowerCase();
  const size = sample.complete ? sample.size : (declaredSize(headers) ?? (sample.size || undefined));
  if (size === 0 || (size === undefined && parsed === undefined)) return undefined;
  const withheld = { value: placeholder(type, headers, size), size, isCut: false };
  if (type !== undefined && !TEXT_TYPE.test(type)) return { ...withheld, unrecorded: parsed };
  if (parsed !== undefined) {
    return fits(parsed, maxBytes) ? { ...withheld, value: parsed } : { ...withheld, unrecorded: parsed };
  }

  // The bytes say whether they are compressed: middleware may compress them before or after they pass us.
  const charset = CHARSET.exec(contentType)?.[1] ?? 'utf-8';
  const known = decode(bytes, charset);
  if (known === undefined || bytes.length === 0) return withheld;
  const head = bytes.length > maxBytes ? (decode(bytes.subarray(0, maxBytes), charset) ?? '') : known;
  const isCut = !sample.complete || sample.size > maxBytes;
  // JSON often comes under another type: `fetch` calls it text, and curl a form.
  const data = parseJson(head, isCut) ?? (type === FORM_TYPE ? parseForm(head, isCut) : undefined);
  if (data !== undefined || !isCut) return { value: data ?? known, size, isCut };
  const isAllKnown = sample.complete && sample.size === bytes.length;
  return {
    value: isAllKnown ? known : settledPart(known, sample.room > 0 ? 'line' : 'word'),
    size,
    isCut,
    head,
  };
}

/** The attribute's value. Only a cut text needs `redact`; everything passes the gate afterwards. */
export function recordedValue({ value, head, size }: BodyContent, redact: (text: string) => string): unknown {
  if (head === undefined) return value;
  return `${cutOutsideSecrets(head, value as string, redact)}…[truncated from ${size} bytes]`;
}

function declaredSize(headers: HeaderReader): number | undefined {
  const length = headers.get('content-length');
  return length !== undefined && /^\d{1,15}$/.test(length) ? Number(length) : undefined;
}

function placeholder(type: string | undefined, headers: HeaderReader, size: number | undefined): string {
  const encoding = headers.get('content-encoding')?.match(/^[\w-]{1,16}/)?.[0];
  return `[${[type ?? 'binary', encoding, size && `${size} bytes`].filter(Boolean).join(', ')}]`;
}

function fits(parsed: unknown, maxBytes: number): boolean {
  try {
    const text = JSON.stringify(parsed);
    return text.length <= maxBytes && new TextEncoder().encode(text).length <= maxBytes;
  } catch {
    return false;
  }
}
