import { expect, test } from 'vitest';
import { captureLog, setEnv } from '../test-support.ts';
import { otlp } from './otlp.ts';
import { resolveSettings } from './settings.ts';

function resolve(variables, options = {}) {
  setEnv(
    Object.fromEntries(
      Object.entries(variables).map(([name, value]) => [`OTEL_EXPORTER_OTLP_${name}`, value]),
    ),
  );
  const log = captureLog();
  return { ...resolveSettings(options), log };
}

test.each([
  ['http://collector:4318', 'http://collector:4318/v1/traces'],
  [' "http://collector:4318//" ', 'http://collector:4318/v1/traces'],
  ['https://otlp.example/otlp/v1/traces/', 'https://otlp.example/otlp/v1/traces'],
  ['HTTPS://otlp.example/otlp?team=1', 'https://otlp.example/otlp/v1/traces?team=1'],
  ['localhost:4318', 'http://localhost:4318/v1/traces'],
  ['[::1]:4318', 'http://[::1]:4318/v1/traces'],
  ['10.1.2.3:4318', 'http://10.1.2.3:4318/v1/traces'],
  ['otel.ops.svc.cluster.local:4318', 'http://otel.ops.svc.cluster.local:4318/v1/traces'],
  ['collector:443', 'https://collector/v1/traces'],
  ['otlp.example', 'https://otlp.example/v1/traces'],
  ['otlp.example:4318', 'https://otlp.example:4318/v1/traces'],
  ['otlp.example:80', 'http://otlp.example/v1/traces'],
  ['', 'http://localhost:4318/v1/traces'],
])('the endpoint %j means %s', (ENDPOINT, expected) => {
  const { url, log } = resolve({ ENDPOINT });
  expect([url.href, log]).toEqual([expected, []]);
});

test.each(['ftp://user:hunter2@host', 'http:/host', 'http//host', '/v1/traces', 'two words', 'http://'])(
  'the endpoint %j warns without being quoted, and throws in code',
  (ENDPOINT) => {
    const { url, log } = resolve({ ENDPOINT });
    expect(url.host).toBe('localhost:4318');
    expect(log).toEqual([expect.stringContaining('Ignoring OTEL_EXPORTER_OTLP_ENDPOINT: expected')]);
    expect(() => otlp({ url: ENDPOINT })).toThrow('options.url must be an http or https URL');
  },
);

test('the variables for traces win, and their URL is used as it is', () => {
  const settings = resolve({
    ENDPOINT: 'http://general',
    TRACES_ENDPOINT: 'http://traces/in',
    PROTOCOL: 'http/protobuf',
    TRACES_PROTOCOL: 'HTTP/JSON',
    COMPRESSION: 'gzip',
    TIMEOUT: '5',
    TRACES_TIMEOUT: '0',
    HEADERS: 'A=1, Authorization=Basic%20YQ==',
    TRACES_HEADERS: 'a=2',
  });
  expect(settings.url.href).toBe('http://traces/in');
  expect(settings).toMatchObject({ protocol: 'http/json', gzip: true, timeoutMs: Infinity });
  expect(settings.headers).toMatchObject({ a: '2', authorization: 'Basic YQ==' });
});

test.each([
  [{}, 'http://localhost:4317/'],
  [{ ENDPOINT: 'collector:4317' }, 'https://collector:4317/'],
  [{ ENDPOINT: 'otlp.example:4317', INSECURE: 'true' }, 'http://otlp.example:4317/'],
  [
    { ENDPOINT: 'otlp.example:4317', INSECURE: 'true', TRACES_INSECURE: 'false' },
    'https://otlp.example:4317/',
  ],
  [{ ENDPOINT: 'https://otlp.example', INSECURE: 'true' }, 'https://otlp.example/'],
])('for gRPC, %o means %s', (variables, expected) => {
  const { url, protocol, log } = resolve({ PROTOCOL: 'grpc', ...variables });
  expect([url.href, protocol, log]).toEqual([expected, 'grpc', []]);
});

test('code wins over the environment', () => {
  const settings = resolve(
    { ENDPOINT: 'http://same', PROTOCOL: 'grpc', COMPRESSION: 'gzip', TIMEOUT: '5', HEADERS: 'a=1,b=1' },
    {
      tracesUrl: 'http://same/in',
      protocol: 'http/json',
      compression: 'none',
      timeoutMs: 7,
      headers: { A: '2', b: undefined },
    },
  );
  expect(settings.url.href).toBe('http://same/in');
  expect(settings).toMatchObject({
    protocol: 'http/json',
    gzip: false,
    timeoutMs: 7,
    headers: { a: '2', b: '1' },
    log: [],
  });
});

test.each([
  [{ ENDPOINT: 'https://first.example' }, 0],
  [{}, 1],
])("the environment's headers don't go to another URL given in code (%o)", (variables, warnings) => {
  const { headers, log } = resolve(
    { ...variables, HEADERS: 'x-key=hunter2' },
    { url: 'https://second.example' },
  );
  expect(headers).not.toHaveProperty('x-key');
  expect(log).toHaveLength(warnings);
});

test.each([
  [{ ENDPOINT: 'localhost:4317' }, 'use port 4318, or set OTEL_EXPORTER_OTLP_PROTOCOL=grpc'],
  [
    { ENDPOINT: 'localhost:4318', PROTOCOL: 'grpc' },
    'use port 4317, or set OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf',
  ],
  [{ HEADERS: 'key=hunter2%0Aother: 1' }, 'Ignoring OTEL_EXPORTER_OTLP_HEADERS'],
  [{ HEADERS: 'Authorization: Bearer hunter2' }, 'Ignoring OTEL_EXPORTER_OTLP_HEADERS'],
  [{ CLIENT_KEY: '-----BEGIN hunter2' }, 'ENOENT'],
  [{ COMPRESSION: 'zstd' }, 'one of gzip, none'],
])('%o gives one warning', (variables, words) => {
  const { log } = resolve(variables);
  expect(log).toEqual([expect.stringContaining(words)]);
  expect(log[0]).not.toContain('hunter2');
});

test.each([
  [{ endpoint: 'http://localhost' }, 'options.endpoint is not an option'],
  [{ protocol: 'http' }, "one of 'http/protobuf', 'http/json', 'grpc'"],
  [{ proxy: 'socks5://proxy:1080' }, 'options.proxy must be an http or https URL'],
  [{ retryCodes: [503] }, 'options.retryCodes must be'],
  [{ retryCodes: { 200: true } }, 'options.retryCodes must be'],
  [{ headers: { key: 'a\nb' } }, 'options.headers must be'],
  [{ headers: new Headers({ key: 'a' }) }, 'a plain object'],
  [{ tls: { ca: 'ca.pem' } }, 'not its path'],
  [{ maxQueueBytes: 0 }, '1 or more'],
])('the options %o throw', (options, words) => {
  expect(() => otlp(options)).toThrow(words);
});
