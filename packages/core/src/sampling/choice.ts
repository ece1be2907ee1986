// Which head sampler the options, or else the environment, ask for.
import { checkArgument, is } from '../config/check.ts';
import { envChoice, envList, envRatio, envText, warnBadEnv } from '../config/env.ts';
import type { Place } from './conditions.ts';
import { type SamplerChoice, type SamplerFunction, type SamplingOptions, samplerChecks } from './options.ts';

const ARGUMENT = 'OTEL_TRACES_SAMPLER_ARG';
const PARENT_BASED = 'parentbased_';
const NAMES = ['always_on', 'always_off', 'traceidratio', 'rate_limiting', 'jaeger_remote'].flatMap(
  (name) => [name, PARENT_BASED + name],
);
const JAEGER_ARGUMENTS = new Map([
  ['endpoint', 'endpoint'],
  ['pollingIntervalMs', 'pollingIntervalMs'],
  ['initialSamplingRate', 'initialRatio'],
]);

export function chooseSampler(
  { ratio, sampler }: SamplingOptions,
  { caller, path }: Place,
): SamplerChoice | SamplerFunction {
  if (typeof sampler === 'function') return sampler;
  if (!sampler) return ratio === undefined ? fromEnv() : { type: 'ratio', ratio };
  if (ratio !== undefined) {
    throw new TypeError(`spanloom: ${caller}(): ${path} has both ratio and sampler; give one of them.`);
  }
  const type = is.oneOf(Object.keys(samplerChecks));
  checkArgument(caller, `${path}.sampler.type`, sampler.type, type);
  const own = samplerChecks[sampler.type];
  checkArgument(caller, `${path}.sampler`, sampler, is.options({ type, parentBased: is.boolean, ...own }));
  if (sampler.type !== 'jaeger_remote') {
    for (const [name, check] of Object.entries(own)) {
      checkArgument(caller, `${path}.sampler.${name}`, Reflect.get(sampler, name), check);
    }
  }
  return { ...sampler };
}

function fromEnv(): SamplerChoice {
  const name = envChoice('OTEL_TRACES_SAMPLER', NAMES) ?? 'parentbased_always_on';
  const parentBased = name.startsWith(PARENT_BASED);
  if (name.endsWith('traceidratio')) return { type: 'ratio', ratio: envRatio(ARGUMENT) ?? 1, parentBased };
  if (name.endsWith('rate_limiting')) return { type: 'rate_limiting', perSecond: envRate(), parentBased };
  if (name.endsWith('jaeger_remote')) return { type: 'jaeger_remote', ...envJaeger(), parentBased };
  return { type: name.endsWith('always_off') ? 'always_off' : 'always_on', parentBased };
}

function envRate(): number {
  const text = envText(ARGUMENT) ?? '1';
  return Number(text) >= 0 ? Number(text) : (warnBadEnv(ARGUMENT, 'traces a second, such as 10', text) ?? 1);
}

function envJaeger(): object {
  const options: Record<string, unknown> = {};
  for (const member of envList(ARGUMENT) ?? []) {
    const [key = '', ...rest] = member.split('=');
    const text = rest.join('=').trim();
    const option = JAEGER_ARGUMENTS.get(key.trim()) ?? '';
    const check = samplerChecks.jaeger_remote[option];
    const value = option === 'endpoint' || text === '' ? text : Number(text);
    if (check?.accepts(value)) options[option] = value;
    else if (check) warnBadEnv(`${key.trim()} in ${ARGUMENT}`, check.expected);
    else warnBadEnv(`a part of ${ARGUMENT}`, 'endpoint=, pollingIntervalMs= or initialSamplingRate=');
  }
  return options;
}
