import type { Baggage } from '../model/baggage.ts';
import type { SpanContext } from '../model/record.ts';

/**
 * What a format can say of sampling that W3C's flag can't. `undecided` leaves the choice to the receiver's
 * sampler; `debug` is a yes that is passed on as such; `accept` and `deny` are for a decision with no ids.
 */
export type SamplingState = 'undecided' | 'debug' | 'accept' | 'deny';

/** What travels between services: the caller's span and the baggage. Either may be missing. */
export interface PropagatedContext {
  readonly spanContext?: SpanContext | undefined;
  readonly baggage?: Baggage | undefined;
  /** Where set, it outranks the span's sampled flag. */
  readonly sampling?: SamplingState | undefined;
}

/** What a propagator found in a set of headers. */
export interface Extraction extends PropagatedContext {
  /** True if a header was there but malformed, wholly or in part. It is counted in `stats()`. */
  readonly invalid?: boolean | undefined;
}

/** Read access to headers, by lowercase name. */
export interface HeaderReader {
  /** Repeated headers are joined with a comma. */
  get(name: string): string | undefined;
  /** The names of the headers that are there. */
  names(): Iterable<string>;
}

/** One header format for trace context. */
export interface Propagator {
  /** The lowercase names of the headers that it writes. */
  readonly fields: readonly string[];
  /** Returns `undefined` if none of its headers is there. */
  extract(headers: HeaderReader): Extraction | undefined;
  /** Writes its headers, by calling `set` for each. */
  inject(context: PropagatedContext, set: (name: string, value: string) => void): void;
}
