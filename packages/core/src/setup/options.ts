import { type Checks, is } from '../config/check.ts';
import type { Emitter } from '../emitters/emitter.ts';
import { HOST_RULE } from '../http/client/propagate-to.ts';
import type { Propagator } from '../propagation/propagator.ts';
import { PROPAGATOR_NAMES, type PropagatorName } from '../propagation/propagators.ts';
import { type RedactionOptions, redactionChecks } from '../redaction/options.ts';
import { type SamplingOptions, samplingChecks } from '../sampling/options.ts';
import type { BeforeSend } from '../tracer/before-send.ts';
import type { SpanLimits } from '../tracer/settings.ts';
import type { AttributesInput } from '../tracer/types.ts';

/** The limits that can be set. */
export interface LimitOptions extends Partial<SpanLimits> {
  /** Cuts each string in an attribute to this many characters, after redaction. Default: no limit. */
  attributeValueLength?: number | undefined;
}

/** The options of `init()`. Each one wins over the environment variable that would set it. */
export interface InitOptions {
  /** `service.name`. Default: `OTEL_SERVICE_NAME`, then the package name under `npm run`. */
  service?: string | undefined;
  /** `service.version`. */
  version?: string | undefined;
  /** `deployment.environment.name`. */
  environment?: string | undefined;
  /** More attributes of the service. */
  resource?: AttributesInput | undefined;
  /** Where spans go. Default: from the environment. */
  emitters?: readonly Emitter[] | undefined;
  /** The header formats to read and write. Default: `['tracecontext', 'baggage']`. */
  propagators?: readonly (PropagatorName | Propagator)[] | undefined;
  /** The hosts whose calls get trace headers. Default: all. */
  propagateTo?: readonly (string | RegExp)[] | undefined;
  /** Whether `fetch` and `node:http` calls inside a trace get spans and headers. Default: true. */
  outgoing?: boolean | undefined;
  /** Which traces are kept. */
  sampling?: SamplingOptions | undefined;
  /** What is removed beside the built-in rules' finds, and what is let through. */
  redaction?: RedactionOptions | undefined;
  /** Sees each kept span before redaction, and may change or drop it. */
  beforeSend?: BeforeSend | undefined;
  /** Baggage keys to copy onto every span as attributes. Default: none. */
  baggageAttributes?: readonly string[] | undefined;
  /** How large a span may grow, and how many may be open. */
  limits?: LimitOptions | undefined;
  /** A folder in which the emitters keep undelivered records across a restart. Default: `SPANLOOM_SPOOL_DIR`. */
  spool?: string | undefined;
  /** Flushes on SIGTERM and SIGINT, for 5 seconds at most by default. Default: `SPANLOOM_FLUSH_ON_SIGNAL`. */
  flushOnSignal?: boolean | { timeoutMs?: number | undefined } | undefined;
  /** Sends a `heartbeat` span with the counters, every 15 seconds by default. Default: false. */
  heartbeat?: boolean | { intervalMs?: number | undefined } | undefined;
  /** If false, nothing is recorded or sent. Default: true, unless `OTEL_SDK_DISABLED=true`. */
  enabled?: boolean | undefined;
}

/** The options of `createTracer()`. */
export interface TracerOptions extends InitOptions {
  /** The name by which `getTracer()` finds it. */
  name?: string | undefined;
}

const limitChecks: Checks<LimitOptions> = {
  attributes: is.integer(0),
  events: is.integer(0),
  links: is.integer(0),
  attributesPerEvent: is.integer(0),
  attributesPerLink: is.integer(0),
  attributeValueLength: is.integer(0),
  openMs: is.integer(1),
  openSpans: is.integer(1),
};

const isPropagator = is.rule('an object with fields, extract() and inject()', (value) => {
  const { fields, extract, inject } = Object(value);
  return Array.isArray(fields) && typeof extract === 'function' && typeof inject === 'function';
});

const switchOr = (name: string, min: number) =>
  is.either(is.boolean, {
    ...is.options({ [name]: is.integer(min) }),
    expected: `{ ${name} } of ${min} or more`,
  });

export const initChecks: Checks<InitOptions> = {
  service: is.text,
  version: is.text,
  environment: is.text,
  resource: is.object,
  emitters: is.listOf(is.withMethods('an emitter, such as the result of calling otlp()', 'start')),
  propagators: is.listOf(is.either(is.oneOf(PROPAGATOR_NAMES), isPropagator)),
  propagateTo: is.listOf(HOST_RULE),
  outgoing: is.boolean,
  sampling: is.options(samplingChecks),
  beforeSend: is.function,
  baggageAttributes: is.listOf(is.text),
  redaction: is.options(redactionChecks),
  limits: is.options(limitChecks),
  spool: is.text,
  flushOnSignal: switchOr('timeoutMs', 0),
  heartbeat: switchOr('intervalMs', 10),
  enabled: is.boolean,
};

export const tracerChecks: Checks<TracerOptions> = { ...initChecks, name: is.text };
