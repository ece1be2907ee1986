import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, test } from 'vitest';
import { readManifest, root } from '../scripts/lib/workspace.ts';
import { EXPRESS, entryPointsOf, expectLoadable, expectTracedRequest } from './app.ts';
import { Home, run } from './user.ts';

/** The peers that an adapter imports as it loads. The other adapters need only their framework's types. */
const IMPORTED_PEERS = [
  '@nestjs/common@11',
  '@nestjs/core@11',
  'reflect-metadata',
  'rxjs',
  'hono@4',
  '@opentelemetry/api-logs',
];

const home = new Home();
let url: string;

beforeAll(async () => {
  url = `git+${pathToFileURL(await home.repository())}`;
});
afterAll(() => home.remove());

test('npm installs the repository as the one package `spanloom`', async () => {
  const app = home.folder('npm', { 'package.json': '{}' });
  await run(app, ['npm', 'install', EXPRESS, ...IMPORTED_PEERS, url]);
  await expectTracedRequest(app, { core: 'spanloom', express: 'spanloom/express' });
  await expectLoadable(app, entryPointsOf(readManifest(root)));
});

test('pnpm installs each package from its folder', async () => {
  const folders = ['core', 'express'];
  const allowed = folders.map((folder) => `  "@spanloom/${folder}@${url}": true\n`);
  const app = home.folder('pnpm', {
    'package.json': '{}',
    'pnpm-workspace.yaml': `allowBuilds:\n${allowed.join('')}`,
  });
  const packages = folders.map((folder) => `${url}#path:/packages/${folder}`);
  await run(app, ['npx', '-y', readManifest(root).packageManager, 'add', EXPRESS, ...packages]);
  await expectTracedRequest(app, { core: '@spanloom/core', express: '@spanloom/express' });
});
