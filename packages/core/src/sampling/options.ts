import { type Check, type Checks, is } from '../config/check.ts';
import type { Attributes, SpanContext, SpanKind, SpanRecord } from '../model/record.ts';

/** The whole text, its start followed by `*`, a RegExp, or a list of which any may match. */
export type TextMatch = string | RegExp | readonly (string | RegExp)[];

/** An HTTP status, such as `404`, or a class of them, such as `'5xx'`. */
export type StatusMatch = number | `${1 | 2 | 3 | 4 | 5}xx`;

/** Comparisons of one attribute, all of which must hold. */
export interface AttributeComparison {
  equals?: string | number | boolean | undefined;
  present?: boolean | undefined;
  greaterThan?: number | undefined;
  lessThan?: number | undefined;
  /** Both ends are included. */
  between?: readonly [number, number] | undefined;
  /** The key of another attribute of the span. */
  sameAs?: string | undefined;
  not?: AttributeMatch | undefined;
}

/** A value to equal, a RegExp, or comparisons. */
export type AttributeMatch = string | number | boolean | RegExp | AttributeComparison;

/** What can be asked of a root as it starts. Every field given must hold. */
export interface RootCondition {
  name?: TextMatch | undefined;
  kind?: SpanKind | undefined;
  /** Without the query. */
  path?: TextMatch | undefined;
  method?: TextMatch | undefined;
  attributes?: Readonly<Record<string, AttributeMatch>> | undefined;
  not?: RootCondition | undefined;
}

/** What can be asked of a span that has ended. Every field given must hold, on the one span. */
export interface SpanCondition extends Omit<RootCondition, 'not'> {
  /** The route's template, such as `/users/:id`. */
  route?: TextMatch | undefined;
  status?: StatusMatch | readonly StatusMatch[] | undefined;
  error?: boolean | undefined;
  slowerThanMs?: number | undefined;
  fasterThanMs?: number | undefined;
  not?: SpanCondition | undefined;
}

/** A root span as it starts, not redacted. */
export interface SamplingRoot {
  readonly traceId: string;
  /** The caller's span, if there is one. */
  readonly parent: SpanContext | undefined;
  readonly name: string;
  readonly kind: SpanKind;
  readonly method: string | undefined;
  readonly path: string | undefined;
  readonly attributes: Attributes;
}

/** Keeps a share of the traces that match. */
export interface SamplingRule<When = SpanCondition | ((span: SpanRecord) => boolean)> {
  /** Its name in `stats()`. Default: its place, such as `cost[0]`. */
  name?: string | undefined;
  /** Default: every trace. */
  when?: When | undefined;
  /** From 0 to 1. */
  keep: number;
}

/** A rule that is decided as the root starts. */
export type NoisyRule = SamplingRule<RootCondition | ((root: SamplingRoot) => boolean)>;

/** Returns the share to keep, true or false, or `undefined` to leave it to the caller and then `ratio`. */
export type SamplerFunction = (root: SamplingRoot) => number | boolean | undefined;

/** A built-in head sampler. It follows a caller's decision unless `parentBased` is false. */
export type SamplerChoice = { parentBased?: boolean | undefined } & (
  | { type: 'always_on' | 'always_off' }
  | { type: 'ratio'; ratio: number }
  | { type: 'rate_limiting'; perSecond: number }
  | {
      type: 'jaeger_remote';
      /** Default: `http://localhost:5778/sampling`. */
      endpoint?: string | undefined;
      /** Default: 60,000. */
      pollingIntervalMs?: number | undefined;
      /** The share to keep until a strategy arrives. Default: 0.001. */
      initialRatio?: number | undefined;
    }
);

/** Bounds on the spans that wait for their root. Past one, a trace is decided early. */
export interface TailBufferOptions {
  /** Default: 16 MiB. */
  maxBytes?: number | undefined;
  /** Default: an eighth of `maxBytes`. */
  maxTraceBytes?: number | undefined;
  /** Default: 30,000. */
  maxWaitMs?: number | undefined;
}

/** Which traces are kept. */
export interface SamplingOptions {
  /** The share of new traces to record, from 0 to 1. A caller's decision is followed. Default: 1. */
  ratio?: number | undefined;
  /** Another head sampler. Default: from `OTEL_TRACES_SAMPLER`. */
  sampler?: SamplerChoice | SamplerFunction | undefined;
  /** Caps decided as the root starts. The lowest wins, and no later rule is asked. */
  noisy?: readonly NoisyRule[] | undefined;
  /** Floors, matched on any span. The highest wins, and beats every `cost` rule. */
  relevant?: readonly SamplingRule[] | undefined;
  /** Caps, matched on the root as it ends. The lowest wins. */
  cost?: readonly SamplingRule[] | undefined;
  /** Limits on the spans that wait for their root to end. */
  buffer?: TailBufferOptions | undefined;
}

/** What one rule has matched since it was set. */
export interface SamplingRuleStats {
  readonly stage: 'noisy' | 'relevant' | 'cost';
  readonly name: string;
  readonly keep: number;
  /** Traces, whether or not they were kept. */
  readonly matches: number;
  /** Redacted. */
  readonly latest: SpanRecord | undefined;
}

/** The state of the rules and of the tail buffer. */
export interface SamplingStats {
  readonly rules: readonly SamplingRuleStats[];
  readonly bufferedSpans: number;
  readonly bufferedBytes: number;
  /** Traces decided before their root ended, by a limit or at shutdown. */
  readonly earlyDecisions: number;
}

const isAmount = is.rule('a number, 0 or more', (value) => typeof value === 'number' && value >= 0);
const isNumber = is.rule('a number', (value) => typeof value === 'number' && !Number.isNaN(value));
const isPlain = is.rule('a string, a number or a boolean', (value) =>
  ['string', 'number', 'boolean'].includes(typeof value),
);
const oneOrMany = (check: Check) => is.either(check, is.listOf(check));
const isTextMatch = oneOrMany(is.either(is.text, is.regExp));
const isStatus = is.rule("a status such as 404 or '5xx'", (value) =>
  typeof value === 'string' ? /^[1-5]xx$/.test(value) : Number.isInteger(value),
);

const isEndpoint = is.rule(
  'an http or https URL',
  (value) => typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value),
);

/** For a value whose own fields are checked once it is known which form it takes. */
const isObjectOrFunction = is.either(is.object, is.function);

export const isAttributeMatch = is.either(isPlain, is.regExp, is.object);

export const comparisonChecks: Checks<AttributeComparison> = {
  equals: isPlain,
  present: is.boolean,
  greaterThan: isNumber,
  lessThan: isNumber,
  between: is.rule(
    'two numbers, the lower first',
    (value) =>
      Array.isArray(value) && value.length === 2 && value.every(isNumber.accepts) && value[0] <= value[1],
  ),
  sameAs: is.text,
  not: isAttributeMatch,
};

export const conditionChecks: Checks<SpanCondition> = {
  name: isTextMatch,
  kind: is.oneOf(['internal', 'server', 'client', 'producer', 'consumer']),
  path: isTextMatch,
  method: isTextMatch,
  route: isTextMatch,
  status: oneOrMany(isStatus),
  error: is.boolean,
  slowerThanMs: isAmount,
  fasterThanMs: isAmount,
  attributes: is.object,
  not: is.object,
};

export const samplerChecks: Record<SamplerChoice['type'], Record<string, Check>> = {
  always_on: {},
  always_off: {},
  ratio: { ratio: is.ratio },
  rate_limiting: { perSecond: isAmount },
  jaeger_remote: { endpoint: isEndpoint, pollingIntervalMs: is.integer(1), initialRatio: is.ratio },
};

const isRules = is.listOf(is.options({ name: is.text, when: isObjectOrFunction, keep: is.ratio }));

/** The outer shape. Conditions and samplers are checked as they are compiled. */
export const samplingChecks: Checks<SamplingOptions> = {
  ratio: is.ratio,
  sampler: isObjectOrFunction,
  noisy: isRules,
  relevant: isRules,
  cost: isRules,
  buffer: is.options({ maxBytes: is.integer(0), maxTraceBytes: is.integer(0), maxWaitMs: is.integer(1) }),
};
