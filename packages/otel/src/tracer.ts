import type * as otel from '@opentelemetry/api';
import type { Scope, Span, SpanOptions } from '@spanloom/core';
import { type BridgeContext, bridge, type CoreSpan } from '@spanloom/core/bridge';
import { activeOtelContext, SPAN_KEY, toCoreContext } from './context.ts';
import { KINDS, toCoreLink, toCoreTime } from './convert.ts';
import { noteScope, startHttpSpan } from './http-overlap.ts';
import type { AdaptSpan, OpenTelemetryOptions, SpanRequest } from './options.ts';
import { BridgeSpan } from './span.ts';

/** Emitters group spans by the identity of their scope. Past this many, a scope is no longer reused. */
const MAX_SCOPES = 1000;

/** The options in force, or `undefined` while the bridge is not registered. Libraries keep their tracers. */
type CurrentOptions = () => OpenTelemetryOptions | undefined;

export function createProvider(current: CurrentOptions): otel.TracerProvider {
  const scopes = new Map<string, Scope>();
  return {
    getTracer(name, version) {
      const key = `${name}\n${version}`;
      const scope = scopes.get(key) ?? {
        name: String(name ?? ''),
        version: version ? String(version) : undefined,
      };
      if (scopes.size < MAX_SCOPES) scopes.set(key, scope);
      noteScope(scope);
      return createTracer(scope, current);
    },
  };
}

/** A fresh object each time: Next.js overwrites its methods. */
function createTracer(scope: Scope, current: CurrentOptions): otel.Tracer {
  const startSpan = (name: string, options?: otel.SpanOptions, context?: otel.Context) =>
    start(current(), scope, name, options ?? {}, context ?? activeOtelContext());
  return {
    startSpan,
    startActiveSpan(name: string, ...rest: unknown[]) {
      const work = rest.pop() as (span: otel.Span) => never;
      if (typeof work !== 'function') return undefined as never;
      const context = (rest[1] as otel.Context | undefined) ?? activeOtelContext();
      const span = startSpan(name, rest[0] as otel.SpanOptions | undefined, context);
      return bridge.runInContext(toCoreContext(context.setValue(SPAN_KEY, span)), work, span);
    },
  };
}

function start(
  settings: OpenTelemetryOptions | undefined,
  scope: Scope,
  name: string,
  given: otel.SpanOptions,
  context: otel.Context,
): otel.Span {
  const core = toCoreContext(context);
  if (!settings || core.foreign?.suppressed) return leftOut(core, given.root);
  const parent = given.root ? undefined : core.span;
  const options: SpanOptions = {
    kind: KINDS[given.kind ?? 0],
    attributes: given.attributes,
    links: Array.isArray(given.links) ? given.links.map(toCoreLink) : undefined,
    startTime: toCoreTime(given.startTime),
    parent: given.root ? null : (parent ?? core.foreign?.parent ?? null),
    // A context that a library built for itself is no way out of a sensitive span.
    sensitive: bridge.activeContext().span?.sensitive,
  };
  const request: SpanRequest = { scope, name, options, parent, context };
  const { tracer, adaptSpan } = settings;
  const httpSpan = startHttpSpan(tracer, core, request);
  if (httpSpan) return httpSpan;
  if (adaptSpan) return adapt(settings, adaptSpan, core, request);
  const span = bridge.startSpan(tracer, core, name, options, request);
  return new BridgeSpan(span, { span });
}

/** Records nothing, and stands for its parent. */
function leftOut({ span, foreign }: BridgeContext, isRoot: boolean | undefined): BridgeSpan {
  return new BridgeSpan(undefined, isRoot ? {} : { span, remote: foreign?.parent?.spanContext });
}

function adapt(
  { tracer }: OpenTelemetryOptions,
  adaptSpan: AdaptSpan,
  core: BridgeContext,
  request: SpanRequest,
): BridgeSpan {
  const started: CoreSpan[] = [];
  const startOne = (name: string, options: SpanOptions = request.options) => {
    const parent = options.parent === undefined ? request.options.parent : options.parent;
    const span = bridge.startSpan(tracer, core, name, { ...options, parent }, request);
    started.push(span);
    return span;
  };
  const realSpanOf = (result: Span & { readonly wrapped?: Span }) => {
    if (bridge.isTracedSpan(result.wrapped)) return result.wrapped;
    const { spanId } = result.spanContext();
    const known = [...started, core.span, core.span?.trace.request].find((each) => each?.spanId === spanId);
    return known ?? (bridge.isTracedSpan(result) ? result : core.span);
  };
  const adapted = bridge.guard(tracer, 'adaptSpan', () => {
    const result = adaptSpan(request, startOne);
    if (!result) return leftOut(core, request.options.parent === null);
    const span = realSpanOf(result);
    return new BridgeSpan(result, { span, remote: span ? undefined : core.foreign?.parent?.spanContext });
  });
  if (adapted) return adapted;
  const span = started[0] ?? startOne(request.name);
  return new BridgeSpan(span, { span });
}
