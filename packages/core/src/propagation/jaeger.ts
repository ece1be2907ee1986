import type { Baggage, BaggageEntry } from '../model/baggage.ts';
import { SAMPLED_FLAG } from '../model/record.ts';
import { log } from '../runtime/log.ts';
import { MAX_BYTES, MAX_MEMBERS, percentDecode } from './baggage.ts';
import { firstValue, isToken, percentEncode, trimBlanks } from './header-text.ts';
import type { Extraction, HeaderReader, Propagator } from './propagator.ts';
import { decisionOf } from './sampling-state.ts';
import { validSpanContext } from './span-context.ts';

const HEADER = 'uber-trace-id';
const BAGGAGE_PREFIX = 'uberctx-';
/** The bit that W3C uses for "random". */
const DEBUG_FLAG = 0x02;

const PARENT = /^([0-9a-f]{1,32}):([0-9a-f]{1,16}):[0-9a-f]{0,16}:([0-9a-f]{1,2})$/;
/** What `encodeURIComponent` escapes. That function throws on a lone surrogate. */
const NEEDS_ESCAPE = /[^\w!'()*.~-]+/g;

function readParent(headers: HeaderReader): Extraction | undefined {
  const header = firstValue(headers.get(HEADER));
  if (header === undefined) return headers.get('jaeger-debug-id') ? { sampling: 'debug' } : undefined;
  const [, traceId = '', spanId = '', digits = ''] = PARENT.exec(percentDecode(header).toLowerCase()) ?? [];
  const flags = Number.parseInt(digits, 16);
  const spanContext = validSpanContext({
    traceId: traceId.padStart(32, '0'),
    spanId: spanId.padStart(16, '0'),
    traceFlags: flags & (SAMPLED_FLAG | DEBUG_FLAG) ? SAMPLED_FLAG : 0,
    isRemote: true,
  });
  return spanContext
    ? { spanContext, sampling: flags & DEBUG_FLAG ? 'debug' : undefined }
    : { invalid: true };
}

/** The entries as they were sent. `jaeger-baggage` is the form that people type, such as for curl. */
function baggagePairs(headers: HeaderReader): [key: string, encoded: string][] {
  const pairs: [string, string][] = [];
  for (const member of headers.get('jaeger-baggage')?.split(',') ?? []) {
    const split = member.indexOf('=');
    if (split >= 0) pairs.push([trimBlanks(member.slice(0, split)), member.slice(split + 1)]);
  }
  for (const name of headers.names()) {
    if (pairs.length > MAX_MEMBERS) break;
    if (name.startsWith(BAGGAGE_PREFIX))
      pairs.push([name.slice(BAGGAGE_PREFIX.length), headers.get(name) ?? '']);
  }
  return pairs;
}

function readBaggage(pairs: [string, string][]): Extraction {
  const baggage = new Map<string, BaggageEntry>();
  let bytes = 0;
  let invalid = false;
  for (const [key, encoded] of pairs) {
    const size = key.length + encoded.length;
    if (isToken(key) && baggage.size < MAX_MEMBERS && bytes + size <= MAX_BYTES) {
      baggage.set(key, { value: percentDecode(trimBlanks(encoded)) });
      bytes += size;
    } else invalid = true;
  }
  return { baggage: baggage.size > 0 ? baggage : undefined, invalid };
}

function writeBaggage(baggage: Baggage, set: (name: string, value: string) => void): void {
  let count = 0;
  let bytes = 0;
  for (const [key, { value }] of baggage) {
    const encoded = value.replace(NEEDS_ESCAPE, percentEncode);
    // The prefix counts here, since servers limit the size of all headers together.
    const size = BAGGAGE_PREFIX.length + key.length + encoded.length;
    if (isToken(key) && count < MAX_MEMBERS && bytes + size <= MAX_BYTES) {
      set(BAGGAGE_PREFIX + key.toLowerCase(), encoded);
      count++;
      bytes += size;
    } else {
      log.warnOnce(
        "A baggage entry was not sent in Jaeger's format: a key must be fit for a header's name, " +
          `and the limits are ${MAX_MEMBERS} entries and ${MAX_BYTES} bytes.`,
      );
    }
  }
}

/** Jaeger's `uber-trace-id`, with an `uberctx-*` header for each baggage entry. */
export const jaegerPropagator: Propagator = {
  fields: [HEADER],

  extract(headers) {
    const parent = readParent(headers);
    const pairs = baggagePairs(headers);
    if (pairs.length === 0) return parent;
    const { baggage, invalid } = readBaggage(pairs);
    return { ...parent, baggage, invalid: invalid || parent?.invalid };
  },

  inject({ spanContext, sampling, baggage }, set) {
    const span = validSpanContext(spanContext);
    if (span) {
      const flags =
        sampling === 'debug' ? SAMPLED_FLAG | DEBUG_FLAG : decisionOf(span, sampling) ? SAMPLED_FLAG : 0;
      set(HEADER, `${span.traceId}:${span.spanId}:0:0${flags}`);
    }
    if (baggage) writeBaggage(baggage, set);
  },
};
