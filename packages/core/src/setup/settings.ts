import { envBoolean, envChoice, envChoices, envInteger, envRatio, envText } from '../config/env.ts';
import { combinePropagators, PROPAGATOR_NAMES } from '../propagation/propagators.ts';
import { createGate } from '../redaction/gate.ts';
import { log } from '../runtime/log.ts';
import { parentBased, ratioSampler, type Sampler } from '../sampling/sampler.ts';
import type { Settings, SpanLimits } from '../tracer/settings.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import { defaultEmitters } from './default-emitters.ts';
import type { InitOptions, LimitOptions } from './options.ts';
import { resourceFrom } from './resource.ts';

/** Merges checked options with the environment and the defaults. */
export function settingsFrom(options: InitOptions, tracer: TracerCore): Settings {
  if (envText('OTEL_CONFIG_FILE'))
    log.warnOnce('OTEL_CONFIG_FILE is not read: set the OTEL_* variables instead.');
  const enabled = options.enabled ?? !envBoolean('OTEL_SDK_DISABLED');
  const gate = createGate(options.redaction ?? {}, valueLengthsFrom(options.limits));
  const propagators = options.propagators ?? propagatorsFromEnv();
  const { sampler, description } = samplerFrom(options);
  const settings: Settings = {
    enabled,
    resource: gate.resource(resourceFrom(options)),
    emitters: enabled ? [...(options.emitters ?? defaultEmitters())] : [],
    propagator: combinePropagators(propagators, (error) => tracer.callbackFailed('A propagator', error)),
    sampler,
    gate,
    limits: limitsFrom(options.limits),
    outgoing: enabled && (options.outgoing ?? true),
    propagateTo: options.propagateTo && [...options.propagateTo],
  };
  log.debug(
    enabled
      ? `Tracing ${settings.resource['service.name']}: ` +
          `emitters ${settings.emitters.map(({ name }) => name).join(', ') || 'none'}; ` +
          `headers ${settings.propagator.fields.join(', ') || 'none'}; sampler ${description}.`
      : 'Tracing is disabled.',
  );
  return settings;
}

function propagatorsFromEnv() {
  const names = envChoices('OTEL_PROPAGATORS', [...PROPAGATOR_NAMES, 'none']) ?? ['tracecontext', 'baggage'];
  return names.filter((name) => name !== 'none');
}

const SAMPLERS = ['always_on', 'always_off', 'traceidratio'].flatMap((name) => [name, `parentbased_${name}`]);

function samplerFrom({ sampling }: InitOptions): { sampler: Sampler; description: string } {
  const fromEnv = sampling?.ratio === undefined ? envChoice('OTEL_TRACES_SAMPLER', SAMPLERS) : undefined;
  let ratio = sampling?.ratio ?? 1;
  if (fromEnv?.endsWith('always_off')) ratio = 0;
  if (fromEnv?.endsWith('traceidratio')) ratio = envRatio('OTEL_TRACES_SAMPLER_ARG') ?? 1;
  return fromEnv === undefined || fromEnv.startsWith('parentbased_')
    ? { sampler: parentBased(ratioSampler(ratio)), description: `parent-based, ratio ${ratio}` }
    : { sampler: ratioSampler(ratio), description: `ratio ${ratio}` };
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
