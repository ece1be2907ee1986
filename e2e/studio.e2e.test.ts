import { globSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { tracesBody } from '../apps/studio/test/server.ts';
import { readManifest, root } from '../scripts/lib/workspace.ts';
import { Home, run, start } from './user.ts';

const pnpm = ['npx', '-y', readManifest(root).packageManager];
const home = new Home();
let repository: string;

beforeAll(async () => {
  repository = await home.repository();
});
afterAll(() => home.remove());

const get = async (url) => (await fetch(url)).json();

async function expectPage(url) {
  const html = await (await fetch(url)).text();
  const assets = html.match(/\/assets\/[^"]+/g);
  expect(assets).toContain('/assets/main.js');
  for (const asset of assets) expect((await fetch(url + asset)).status).toBe(200);
}

test('in a fresh clone, `npm run studio` prints an address where the demo keeps arriving', async () => {
  const studio = start(repository, ['npm', 'run', 'studio', '--', '--port', '0']);
  const [, url] = await studio.printed(/Open (http:\S+)\n/);
  await expectPage(url);

  const { traceId } = await vi.waitFor(
    async () => {
      const { traces } = await get(`${url}/api/traces?model=scripted-model`);
      // The second comes after the first round.
      expect(traces[1]).toMatchObject({ name: 'POST /ask', spanCount: 10, cost: expect.any(Number) });
      return traces[1];
    },
    { timeout: 60_000, interval: 250 },
  );
  expect(JSON.stringify(await get(`${url}/api/traces/${traceId}`))).toContain('Do you have teapots?');

  await studio.stop('SIGINT');
  await expect(fetch(url)).rejects.toThrow();
});

describe('the tarball, installed alone on Node 20', () => {
  const app = home.folder('app', { 'package.json': '{}' });
  const installed = join(app, 'node_modules/@spanloom/studio');
  const bin = ['npx', '--no', '--', 'spanloom-studio'];

  beforeAll(async () => {
    const tarballs = home.folder('tarballs');
    await run(repository, ['npm', 'run', 'setup', 'studio']);
    await run(join(repository, 'apps/studio'), [...pnpm, 'pack', '--pack-destination', tarballs]);
    await run(app, ['npm', 'install', '--ignore-scripts', join(tarballs, readdirSync(tarballs)[0])]);
  });

  test('holds its build, README and licence, and imports just its dependencies', () => {
    const entries = readdirSync(installed).filter((entry) => entry !== 'node_modules');
    expect(entries.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    const code = globSync(join(installed, 'dist/*.js')).map((file) => readFileSync(file, 'utf8'));
    const imports = code
      .join('\n')
      .matchAll(/(?:^import .*|(?:\bimport|require)\()['"]((?:@[\w-]+\/)?\w[\w:.-]*)[^'"]*['"]/gm);
    const packages = [...imports].map(([, name]) => name).filter((name) => !isBuiltin(name));
    expect(new Set(packages)).toEqual(new Set(Object.keys(readManifest(installed).dependencies)));
  });

  test('imports a run bundle, and prices its model call', async () => {
    const db = ['--db', join(home.path, 'imported.db')];
    await run(app, [...bin, 'import', join(root, 'packages/agent/test/fixtures/bundle-v1'), ...db]);
    const { traces } = JSON.parse(await run(app, [...bin, 'list', '--json', ...db]));
    expect(traces).toMatchObject([{ name: expect.stringContaining('invoke_agent'), cost: 0.00035 }]);
  });

  test('serves the page, and keeps through a kill what it acknowledged', async () => {
    expect(await run(app, ['node', '--version'])).toMatch(/^v20\./);
    const db = join(home.path, 'data', 'studio.db');
    const studio = start(app, [...bin, '--port', '0', '--db', db]);
    const [url, port] = await studio.printed(/http:\/\/localhost:(\d+)(?=\n)/);
    await expectPage(url);
    await expect(run(app, [...bin, '--port', port, '--db', ':memory:'])).rejects.toThrow(
      `Port ${port} is in use`,
    );

    const headers = { 'content-type': 'application/json' };
    const sent = await fetch(`${url}/v1/traces`, { method: 'POST', headers, body: tracesBody(7) });
    expect(sent.status).toBe(200);
    await studio.stop('SIGKILL');
    expect(await run(app, [...bin, 'list', '--db', db])).toContain('work 7');
  });
});
