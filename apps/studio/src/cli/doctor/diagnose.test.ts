import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { cli, cliJson, studioWith, temporaryFolder } from '../../../test/cli.ts';
import { StudioClient } from '../../client.ts';
import { checkSettings } from './settings.ts';

afterEach(() => vi.unstubAllEnvs());

function setEnv(variables: Record<string, string>): void {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
}

async function backend(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test('the test span arrives where the settings say, with their headers and service', async () => {
  const { url, store } = await studioWith({}, 'open-sesame');
  setEnv({
    OTEL_EXPORTER_OTLP_ENDPOINT: url,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_EXPORTER_OTLP_HEADERS: 'authorization=Bearer%20open-sesame',
    OTEL_SERVICE_NAME: 'shop',
  });
  const diagnosis = await cliJson('doctor');
  expect(diagnosis).toMatchObject({
    ok: true,
    target: `${url}/v1/traces`,
    protocol: 'http/json',
    settings: { OTEL_EXPORTER_OTLP_HEADERS: 'authorization=[REDACTED]', OTEL_SERVICE_NAME: 'shop' },
    checks: [{ level: 'ok' }],
  });
  expect(store.trace(diagnosis.traceId)?.summary).toMatchObject({ name: 'spanloom doctor', service: 'shop' });
});

test('a refused connection is explained, and nothing goes to the spool', async () => {
  const { port, close } = await studioWith();
  await close();
  const spool = temporaryFolder();
  setEnv({ SPANLOOM_SPOOL_DIR: spool, OTEL_LOG_LEVEL: 'none' });
  const { code, stdout } = await cli('doctor', '--port', port);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^problem .*connection refused.*Start the collector/m);
  expect(readdirSync(spool)).toEqual([]);
});

test.each<[string, RequestListener]>([
  ['the answer is a web page', (_request, response) => response.end('<!doctype html>')],
  ['HTTP 404', (_request, response) => response.writeHead(404).end()],
  ['HTTP 503', (_request, response) => response.writeHead(503).end()],
  [
    'over quota',
    (_request, response) =>
      response.end('{"partialSuccess":{"rejectedSpans":1,"errorMessage":"over quota"}}'),
  ],
])('explains: %s', async (words, listener) => {
  const { code, stdout } = await cli('doctor', '--url', await backend(listener));
  expect(code).toBe(1);
  expect(stdout).toContain(words);
});

test('explains a backend that never answers', async () => {
  setEnv({ OTEL_EXPORTER_OTLP_TIMEOUT: '50' });
  expect((await cli('doctor', '--url', await backend(() => {}))).stdout).toContain('no answer in 50 ms');
});

test.each(['x-key=hunter2', 'x-key=Bearer%20hunter2', 'Bearer hunter2', 'hunter2==', 'x-key: hunter2=1'])(
  'never prints the value in %s, even if the backend quotes it',
  async (headers) => {
    const url = await backend((request, response) =>
      response.writeHead(401).end(`bad key ${request.headers['x-key']}`),
    );
    setEnv({
      OTEL_EXPORTER_OTLP_ENDPOINT: `${url.replace('//', '//me:hunter2@')}?key=hunter2`,
      OTEL_EXPORTER_OTLP_HEADERS: headers,
      OTEL_VENDOR_KEY: 'hunter2',
    });
    for (const json of [[], ['--json']]) {
      const { code, stdout, stderr } = await cli('doctor', ...json);
      expect(code).toBe(1);
      expect(stdout).toContain('Check the API key');
      expect(stdout + stderr).not.toContain('hunter2');
    }
  },
);

test.each([
  [1, 'OTEL_SDK_DISABLED', 'TRUE'],
  [1, 'OTEL_TRACES_EXPORTER', 'none'],
  [1, 'OTEL_TRACES_SAMPLER', 'parentbased_always_off'],
  [1, 'OTEL_EXPORTER_OTLP_PROTOCOL', 'protobuf'],
  [0, 'OTEL_EXPORTER_OTLP_HEADER', 'a=b'],
  [0, 'OTEL_SERVICE_NAM', 'shop'],
])('exits with %i for %s=%s, though the span arrives', async (code, name, value) => {
  const { url, store } = await studioWith();
  setEnv({ OTEL_EXPORTER_OTLP_ENDPOINT: url, [name]: value });
  const stdout = expect.stringMatching(new RegExp(`^${code ? 'problem' : 'warning'} .*${name}`, 'm'));
  expect(await cli('doctor')).toEqual({ code, stdout, stderr: '' });
  expect(store.totals().spans).toBe(1);
});

test.each([
  ['0%', ['problem']],
  ['0,5', ['warning']],
  ['100%', []],
])('a ratio of %s is read as the tracer reads it', (ratio, levels) => {
  setEnv({ OTEL_TRACES_SAMPLER: 'traceidratio', OTEL_TRACES_SAMPLER_ARG: ratio });
  const checks = checkSettings().filter(({ message }) => message.includes('SAMPLER'));
  expect(checks.map(({ level }) => level)).toEqual(levels);
});

test('a paused Studio acknowledges the span, and is still found out', async () => {
  const { url } = await studioWith();
  await new StudioClient(url).setRecording(false);
  expect(await cli('doctor', '--url', url)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('is paused'),
  });
});
