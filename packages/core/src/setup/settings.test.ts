import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { extract, init, inject, shutdown, span, stats } from '../index.ts';
import { memory } from '../memory.ts';

const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
const warnings = () => console.error.mock.calls.map(([, line]) => line);
const setEnv = (env) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
};

function traced(env, options = {}, spanOptions = {}) {
  setEnv(env);
  const out = memory();
  init({ emitters: [out], ...options });
  span('s', spanOptions, () => {});
  return out.spans[0];
}

beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('options', () => {
  it.each([
    [{ sevice: 'a' }, 'options.sevice is not an option. Did you mean "service"?'],
    [{ serviceName: 'a' }, 'Did you mean "service"?'],
    [{ sampling: { ratio: '10%' } }, "options.sampling.ratio must be a number from 0 to 1; got '10%'."],
    [{ emitters: [memory] }, 'options.emitters[0] must be an emitter, such as the result of calling otlp()'],
    [{ propagators: ['w3c'] }, "options.propagators[0] must be one of 'tracecontext', 'baggage'"],
    [null, 'options must be an object; got null.'],
  ])('refuse %j', (options, message) => {
    expect(() => init(options)).toThrow(message);
  });

  it('keep a misplaced secret out of the error', () => {
    expect(() => init({ emitters: 'https://key:secret@host' })).toThrow(/got another string\.$/);
  });
});

describe('the resource', () => {
  const env = {
    OTEL_RESOURCE_ATTRIBUTES: 'service.name=low,team=a%2Cb,api_key=12345678',
    OTEL_SERVICE_NAME: '"high"',
  };

  it('comes from the environment, redacted', () => {
    expect(traced(env).resource).toMatchObject({
      'service.name': 'high',
      team: 'a,b',
      api_key: '[REDACTED]',
    });
  });

  it('prefers code', () => {
    expect(
      traced(env, { service: 'code', version: '2', environment: 'qa', resource: { team: 'c' } }).resource,
    ).toMatchObject({
      'service.name': 'code',
      'service.version': '2',
      'deployment.environment.name': 'qa',
      team: 'c',
    });
  });

  it('ignores the whole variable if it does not decode', () => {
    expect(traced({ OTEL_RESOURCE_ATTRIBUTES: 'a=1,b=%zz' }).resource.a).toBeUndefined();
    expect(warnings()).toEqual([
      expect.stringContaining('Ignoring OTEL_RESOURCE_ATTRIBUTES: expected key=value'),
    ]);
  });
});

describe('the environment', () => {
  it.each([
    ['always_off', '', false, false],
    ['PARENTBASED_ALWAYS_OFF', '', false, true],
    ['traceidratio', '0', false, false],
    ['parentbased_traceidratio', '0', false, true],
    ['always_on', '0', true, true],
    ['', '0', true, true],
  ])('picks the sampler %s with argument %j', (sampler, argument, root, child) => {
    const env = { OTEL_TRACES_SAMPLER: sampler, OTEL_TRACES_SAMPLER_ARG: argument };
    expect(traced(env) !== undefined).toBe(root);
    expect(traced(env, {}, { parent: extract({ traceparent }) }) !== undefined).toBe(child);
    expect(traced(env, { sampling: { ratio: 1 } })).toBeDefined();
  });

  it('warns once about a bad value and falls back', () => {
    const env = { OTEL_TRACES_SAMPLER: 'traceidratio', OTEL_TRACES_SAMPLER_ARG: 'half' };
    expect(traced(env)).toBeDefined();
    traced(env);
    expect(warnings()).toEqual([
      '[spanloom] Ignoring OTEL_TRACES_SAMPLER_ARG="half": expected a number from 0 to 1, such as 0.1.',
    ]);
  });

  it('sets limits, the specific over the general', () => {
    const env = {
      OTEL_ATTRIBUTE_COUNT_LIMIT: '0',
      OTEL_SPAN_ATTRIBUTE_COUNT_LIMIT: '1',
      OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT: '3',
    };
    expect(traced(env, {}, { attributes: { a: 'abcdef', b: 1 } }).attributes).toEqual({ a: 'abc' });
  });

  it('chooses propagators', () => {
    traced({ OTEL_PROPAGATORS: 'none' });
    expect(span('s', () => inject())).toEqual({});
  });

  it("disables tracing, and passes a caller's context through", () => {
    expect(traced({ OTEL_SDK_DISABLED: 'TRUE' })).toBeUndefined();
    expect(span('s', { parent: extract({ traceparent }) }, () => inject())).toEqual({ traceparent });
    expect(span('s', () => inject())).toEqual({});
  });

  it.each([
    [{}, ['console']],
    [{ OTEL_EXPORTER_OTLP_ENDPOINT: '' }, ['console']],
    [{ OTEL_EXPORTER_OTLP_TRACES_TIMEOUT: '5000' }, ['otlp']],
    [{ OTEL_TRACES_EXPORTER: 'otlp,console' }, ['otlp', 'console']],
    [{ OTEL_TRACES_EXPORTER: 'none', OTEL_EXPORTER_OTLP_TIMEOUT: '5000' }, []],
    [{ OTEL_TRACES_EXPORTER: 'zipkin' }, ['zipkin']],
    [{ SPANLOOM_FILE: '/dev/null' }, ['file']],
  ])('chooses emitters for %j', async (env, names) => {
    setEnv(env);
    init();
    expect(stats().emitters.map(({ name }) => name)).toEqual(names);
    await shutdown();
  });

  it('says once in production that no emitter is set', () => {
    setEnv({ NODE_ENV: 'production' });
    init();
    init();
    expect(warnings()).toEqual([expect.stringMatching(/No emitter is set.*OTEL_EXPORTER_OTLP_ENDPOINT/)]);
  });

  it('shows the configuration at the debug level', () => {
    traced({ OTEL_LOG_LEVEL: 'debug' }, { service: 'shop' });
    expect(warnings()).toContainEqual(
      expect.stringMatching(/Tracing shop: emitters memory; headers traceparent/),
    );
  });
});
