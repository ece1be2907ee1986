// The built packages in processes that are not one plain thread with one tracer.
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startReceiver } from '@spanloom/testkit/receiver';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readManifest, root } from '../scripts/lib/workspace.ts';
import { NODE } from './runtimes/nodes.ts';
import { copyBuild, launch, pathsOf, project, surroundings } from './runtimes/project.ts';

const SDK =
  'api context-async-hooks core exporter-trace-otlp-proto instrumentation-http instrumentation-undici sdk-trace';
const folder = project('hosts', {
  express: 'e2e',
  tsx: 'e2e',
  ...Object.fromEntries(SDK.split(' ').map((name) => [`@opentelemetry/${name}`, 'e2e'])),
});
const REQUEST = ['GET /items/:id', 'GET /items/:id > load', 'GET /items/:id > load > GET'];
const TRACEPARENT = /^00-[0-9a-f]{32}-[0-9a-f]{16}-0\d$/;

/** Starts a server, sends it requests on connections of their own, and lets it end. */
async function visit(command, { env = {}, requests = 1, headers = {} } = {}) {
  const around = await surroundings();
  const app = launch(folder, command, { ...around.env, ...env });
  const url = await app.url();
  for (let id = 0; id < requests; id++) {
    const response = await fetch(`${url}/items/${id}`, { headers: { connection: 'close', ...headers } });
    expect(await response.text()).toBe('stocked');
  }
  app.child.stdin.end();
  return { ...(await app.ended), spans: around.receiver.spans, calls: around.calls };
}

describe.each([NODE[20], NODE[26]])('Node $version', ({ path: node }) => {
  test.each([
    ['disconnect', {}],
    ['kill', { SPANLOOM_FLUSH_ON_SIGNAL: 'true' }],
  ])("each worker of a cluster delivers its own spans after the primary's %s()", async (stop, env) => {
    const { code, stderr, spans } = await visit([node, 'cluster.cjs', stop], { env, requests: 4 });
    expect([code, stderr]).toEqual([0, '']);
    expect(pathsOf(spans)).toEqual(REQUEST.flatMap((path) => Array(4).fill(path)));
    expect(new Set(spans.map((span) => span.resource['process.pid'])).size).toBe(2);
    expect(new Set(spans.map((span) => span.spanId)).size).toBe(12);
  });

  test.each(['finish', 'terminate'])('worker threads that %s continue a trace', async (ending) => {
    const { receiver, env } = await surroundings();
    const result = await launch(folder, [node, 'threads.cjs', ending], env).ended;
    expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
    const job = ['batch > job', 'batch > job > GET'];
    expect(pathsOf(receiver.spans)).toEqual(['batch', ...job, ...job].sort());
  });

  test('a worker thread prints its tree', async () => {
    const { UPSTREAM } = (await surroundings()).env;
    const { stderr } = await launch(folder, [node, 'threads.cjs'], { UPSTREAM }).ended;
    expect(stderr.match(/\b(batch|job|GET)\b/g).sort()).toEqual(['GET', 'GET', 'batch', 'job', 'job']);
  });

  test('tsx runs an app of both module kinds as one trace', async () => {
    const { code, stderr, spans } = await visit([node, 'node_modules/tsx/dist/cli.mjs', 'typed.mts']);
    expect(code, stderr).toBe(0);
    expect(pathsOf(spans)).toEqual(REQUEST);
  });
});

describe('beside the OpenTelemetry SDK', () => {
  const traceId = 'ab'.repeat(16);

  async function beside(steps) {
    const sdk = await startReceiver();
    onTestFinished(() => sdk.close());
    const result = await visit([process.execPath, 'sdk.cjs', ...steps.split(' ')], {
      env: { SDK_BACKEND: sdk.url },
      headers: { traceparent: `00-${traceId}-${'cd'.repeat(8)}-01` },
    });
    expect(result.code, result.stderr).toBe(0);
    expect(result.calls).toMatchObject([{ headers: { traceparent: expect.stringMatching(TRACEPARENT) } }]);
    // No export is traced, by either.
    for (const span of [...result.spans, ...sdk.spans]) expect(span.traceId, span.name).toBe(traceId);
    return { ours: pathsOf(result.spans), theirs: pathsOf(sdk.spans), stderr: result.stderr };
  }
  const APART = { ours: REQUEST, theirs: ['GET', 'GET > query', 'GET > query > GET'] };

  test.each(['sdk init', 'init sdk'])('each keeps its own spans: %s', async (steps) => {
    expect(await beside(steps)).toEqual({ ...APART, stderr: '' });
  });

  test('a bridge that comes second says so, and leaves the SDK its spans', async () => {
    const stderr = expect.stringMatching(/^\[spanloom\] registerOpenTelemetry\(\) did nothing.*\n$/);
    expect(await beside('sdk bridge')).toEqual({ ...APART, stderr });
  });

  test("a bridge that comes first gets the libraries' spans", async () => {
    const query = 'GET /items/:id > load > query';
    const ours = [...REQUEST.slice(0, 2), query, `${query} > GET`];
    expect(await beside('bridge sdk')).toEqual({ ours, theirs: [], stderr: '' });
  });
});

describe('two versions of core', () => {
  const { version } = readManifest(join(root, 'packages/core'));
  const VERSIONS = { '@spanloom/core': version, 'other-core': '99.0.0' };

  beforeAll(() => {
    const copy = join(folder, 'node_modules/other-core');
    copyBuild('core', copy);
    for (const file of globSync([`${copy}/package.json`, `${copy}/dist/**/*.cjs`])) {
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`"${version}"`, '"99.0.0"'));
    }
  });

  const names = Object.keys(VERSIONS);
  test.each(names.flatMap((first) => names.map((last) => [first, last])))(
    'share one trace, gate and flush when %s loads first and %s configures',
    async (first, last) => {
      const { code, stdout, stderr, spans } = await visit([process.execPath, 'two-cores.cjs', first, last]);
      expect([code, stdout, stderr]).toEqual([0, expect.stringMatching(/\n4 4 1\n$/), '']);
      const library = 'GET /items/:id > library';
      expect(pathsOf(spans)).toEqual([REQUEST[0], library, `${library} > load`, `${library} > load > GET`]);
      const named = (name) => spans.find((span) => span.name === name);
      expect(named('library').attributes).toEqual({ ticket: '[REDACTED]', note: '[REDACTED]' });
      expect(named('load')).toMatchObject({
        attributes: { tenant: 'acme' },
        resource: { 'service.name': 'shop', 'telemetry.sdk.version': VERSIONS[last] },
      });
    },
  );
});
