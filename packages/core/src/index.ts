export { getBaggage, withBaggage } from './context/baggage.ts';
export { bind } from './context/context.ts';
export type { Emitter, EmitterHost, EmitterSink } from './emitters/emitter.ts';
export type { Baggage, BaggageEntry } from './model/baggage.ts';
export type { LogRecord } from './model/log.ts';
export type {
  Attributes,
  AttributeValue,
  EventRecord,
  LinkRecord,
  Scope,
  SpanContext,
  SpanKind,
  SpanRecord,
  SpanStatus,
} from './model/record.ts';
export { type Sensitive, sensitive } from './model/sensitive.ts';
export type { Carrier } from './propagation/carrier.ts';
export type {
  Extraction,
  HeaderReader,
  PropagatedContext,
  Propagator,
  SamplingState,
} from './propagation/propagator.ts';
export type { PropagatorName } from './propagation/propagators.ts';
export type { RedactionOptions } from './redaction/options.ts';
export type {
  NoisyRule,
  RootCondition,
  SamplerChoice,
  SamplerFunction,
  SamplingOptions,
  SamplingRoot,
  SamplingRule,
  SamplingStats,
  SpanCondition,
} from './sampling/options.ts';
export {
  addRequestListener,
  addSpanListener,
  extract,
  flush,
  inject,
  setSampling,
  shutdown,
  span,
  startSpan,
  stats,
} from './setup/api.ts';
export type { InitOptions, LimitOptions, TracerOptions } from './setup/options.ts';
export { redact } from './setup/redact.ts';
export { createTracer, getTracer, init } from './setup/registry.ts';
export { currentSpan, requestSpan, withSpan } from './tracer/active.ts';
export type { BeforeSend, SpanDraft } from './tracer/before-send.ts';
export type {
  AttributesInput,
  EmitterStats,
  FlushOptions,
  FlushResult,
  Link,
  RequestListener,
  RequestSummary,
  Span,
  SpanListener,
  SpanOptions,
  Stats,
  TimeInput,
  Tracer,
} from './tracer/types.ts';
