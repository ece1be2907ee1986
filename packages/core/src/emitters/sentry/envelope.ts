import { VERSION } from '../../model/version.ts';
import type { SamplingContext } from '../../propagation/sentry-sampling.ts';
import type { Format } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { strictJson } from '../strict-json.ts';
import type { Dsn } from './dsn.ts';
import type { Category } from './rate-limits.ts';

export const SDK = { name: 'spanloom', version: VERSION };
/** Sentry takes items of 1 MiB. The rest is room for what surrounds the spans. */
export const MAX_PAYLOAD_BYTES = 1_000_000;

/** One request to Sentry, which takes no more than one event, transaction or list of spans in each. */
export interface Envelope {
  readonly category: Category;
  /** How many records it stands for in `stats()`. */
  readonly count: number;
  readonly failed: boolean;
  readonly header: { readonly event_id?: string; readonly trace?: SamplingContext | undefined };
  readonly itemHeader: {
    readonly type: string;
    readonly item_count?: number;
    readonly content_type?: string;
  };
  /** JSON, on one line. */
  readonly payload: string;
}

const NEWLINE = 0x0a;
/** A shorter key may be a word that the data holds by chance. */
const MIN_MASKED_KEY_LENGTH = 16;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

export const encodeLines = (...lines: object[]) =>
  encoder.encode(lines.map((line) => `${strictJson(line)}\n`).join(''));

export function byteLength(text: string): number {
  return typeof Buffer === 'function' ? Buffer.byteLength(text) : encoder.encode(text).length;
}

export function withoutKey({ publicKey }: Dsn, text: string): string {
  return publicKey.length < MIN_MASKED_KEY_LENGTH ? text : text.replaceAll(publicKey, '[REDACTED]');
}

/** A queued envelope may reach the disk, so it lacks the key, which joins it at each attempt to send. */
export function envelopeFormat(dsn: Dsn): Format<Envelope, null> {
  const { publicKey } = dsn;
  const masked = (text: string) => withoutKey(dsn, text);
  return {
    id: 'sentry/envelope/1',
    groupOf: () => null,
    // The transport sees only bytes and this, from which it knows what it holds back or loses.
    destinationOf: ({ category, count }) => `${category} ${count}`,
    countOf: (envelope) => envelope.count,
    isFailed: (envelope) => envelope.failed,

    write({ header, itemHeader, payload }, out) {
      const { trace } = header;
      const keyless =
        trace?.public_key === publicKey ? { ...header, trace: { ...trace, public_key: undefined } } : header;
      const body = masked(payload);
      out.text(`${masked(strictJson(keyless))}\n`);
      out.text(`${JSON.stringify({ ...itemHeader, length: byteLength(body) })}\n${body}\n`);
    },

    frame([run]) {
      const bytes = run?.bytes as Uint8Array;
      const end = bytes.indexOf(NEWLINE);
      const { trace, ...stored } = JSON.parse(decoder.decode(bytes.subarray(0, end))) as Envelope['header'];
      const header = {
        ...stored,
        sent_at: new Date().toISOString(),
        sdk: SDK,
        trace: trace && { public_key: publicKey, ...trace },
      };
      return concatBytes([encodeLines(header), bytes.subarray(end + 1)]);
    },
  };
}
