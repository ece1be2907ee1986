import { envBoolean, envChoices, envInteger, envText } from '../config/env.ts';
import { combinePropagators, PROPAGATOR_NAMES } from '../propagation/propagators.ts';
import { createGate } from '../redaction/gate.ts';
import type { Settings, SpanLimits } from '../tracer/settings.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import { defaultEmitters } from './default-emitters.ts';
import type { InitOptions, LimitOptions } from './options.ts';
import { resourceFrom } from './resource.ts';
import { warnOfUnreadVariables } from './unread-variables.ts';

/** Merges checked options with the environment and the defaults. */
export function settingsFrom(options: InitOptions, tracer: TracerCore): Settings {
  const enabled = options.enabled ?? !envBoolean('OTEL_SDK_DISABLED');
  if (enabled) warnOfUnreadVariables(options);
  const gate = createGate(options.redaction ?? {}, valueLengthsFrom(options.limits));
  const { heartbeat, flushOnSignal: onSignal = envBoolean('SPANLOOM_FLUSH_ON_SIGNAL') } = options;
  const propagators = options.propagators ?? propagatorsFromEnv();
  return {
    enabled,
    resource: gate.resource(resourceFrom(options)),
    emitters: enabled ? [...(options.emitters ?? defaultEmitters())] : [],
    propagator: combinePropagators(propagators, (error) => tracer.callbackFailed('A propagator', error)),
    sampling: options.sampling ?? {},
    beforeSend: options.beforeSend,
    baggageAttributes: [...(options.baggageAttributes ?? [])],
    gate,
    limits: limitsFrom(options.limits),
    spool: options.spool ?? envText('SPANLOOM_SPOOL_DIR'),
    signalFlushMs:
      enabled && onSignal ? ((onSignal === true ? undefined : onSignal.timeoutMs) ?? 5000) : undefined,
    heartbeatMs:
      enabled && heartbeat ? ((heartbeat === true ? undefined : heartbeat.intervalMs) ?? 15_000) : undefined,
    outgoing: enabled && (options.outgoing ?? true),
    propagateTo: options.propagateTo && [...options.propagateTo],
  };
}

/** One line for the debug log. */
export function describeSettings(
  { enabled, resource, emitters, propagator }: Settings,
  sampling: string,
): string {
  if (!enabled) return 'Tracing is disabled.';
  const names = emitters.map(({ name }) => name).join(', ') || 'none';
  const headers = propagator.fields.join(', ') || 'none';
  return `Tracing ${resource['service.name']}: emitters ${names}; headers ${headers}; sampler ${sampling}.`;
}

function propagatorsFromEnv() {
  const names = envChoices('OTEL_PROPAGATORS', [...PROPAGATOR_NAMES, 'none']) ?? ['tracecontext', 'baggage'];
  return names.filter((name) => name !== 'none');
}

function limitsFrom(limits: LimitOptions = {}): SpanLimits {
  const attributes = (owner: string) =>
    envInteger(`OTEL_${owner}_ATTRIBUTE_COUNT_LIMIT`) ?? envInteger('OTEL_ATTRIBUTE_COUNT_LIMIT') ?? 128;
  return {
    attributes: limits.attributes ?? attributes('SPAN'),
    events: limits.events ?? envInteger('OTEL_SPAN_EVENT_COUNT_LIMIT') ?? 128,
    links: limits.links ?? envInteger('OTEL_SPAN_LINK_COUNT_LIMIT') ?? 128,
    attributesPerEvent: limits.attributesPerEvent ?? attributes('EVENT'),
    attributesPerLink: limits.attributesPerLink ?? attributes('LINK'),
    openMs: limits.openMs ?? 30 * 60_000,
    openSpans: limits.openSpans ?? 100_000,
  };
}

function valueLengthsFrom({ attributeValueLength: fromCode }: LimitOptions = {}) {
  const general = fromCode ?? envInteger('OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT') ?? Infinity;
  return {
    attributeValueLength: general,
    spanAttributeValueLength: fromCode ?? envInteger('OTEL_SPAN_ATTRIBUTE_VALUE_LENGTH_LIMIT') ?? general,
  };
}
