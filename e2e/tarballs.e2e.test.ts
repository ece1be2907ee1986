import { globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { publishedPackages, readManifest, root } from '../scripts/lib/workspace.ts';
import {
  EXPRESS,
  entryPointsOf,
  expectLoadable,
  expectTraced,
  expectTracedRequest,
  FRAMEWORK_PARTS,
  OTHER_APPS,
} from './app.ts';
import { describeRelease, versionPackages } from './release.ts';
import { Home, run } from './user.ts';

/** An optional peer, which `@spanloom/logs/otel` imports as it loads. */
const LOGS_API = '@opentelemetry/api-logs';

const pnpm = ['npx', '-y', readManifest(root).packageManager];
const packages = publishedPackages();
const home = new Home();
const app = home.folder('app', { 'package.json': '{}' });

beforeAll(async () => {
  const repository = await home.repository();
  await versionPackages(repository);
  const tarballs = home.folder('tarballs');
  await run(repository, [...pnpm, 'install', '--frozen-lockfile', '--filter=!@spanloom/bench']);
  // Core goes last, so that an adapter has to build it.
  const order = packages.map(({ folder }) => folder).filter((folder) => folder !== 'core');
  for (const folder of [...order, 'core']) {
    await run(join(repository, 'packages', folder), [...pnpm, 'pack', '--pack-destination', tarballs]);
  }
  const files = readdirSync(tarballs).map((file) => join(tarballs, file));
  await run(app, ['npm', 'install', EXPRESS, '@types/express@5', LOGS_API, ...FRAMEWORK_PARTS, ...files]);
});
afterAll(() => home.remove());

test('an app traces a request on Node 20', () =>
  expectTracedRequest(app, { core: '@spanloom/core', express: '@spanloom/express' }));

test.each(OTHER_APPS)('the $name app is traced on Node 20', (other) => expectTraced(app, other));

test.each(packages)('$folder holds its build, README and licence, and no more', ({ manifest }) => {
  const installed = join(app, 'node_modules', manifest.name);
  const entries = readdirSync(installed).filter((entry) => entry !== 'node_modules');
  expect(entries.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  const targets = JSON.stringify(manifest.exports).match(/dist\/[^"]+/g);
  expect(globSync('dist/**', { cwd: installed })).toEqual(expect.arrayContaining(targets));
  expect(readFileSync(join(installed, 'package.json'), 'utf8')).not.toContain('workspace:');
});

test('every entry point loads as ESM and as CommonJS', () =>
  expectLoadable(
    app,
    packages.flatMap(({ manifest }) => entryPointsOf(manifest)),
  ));

test('the CommonJS builds hold no import(), which Jest refuses', () => {
  const files = globSync('node_modules/@spanloom/*/dist/**/*.cjs', { cwd: app });
  expect(files.length).toBeGreaterThan(packages.length);
  expect(files.filter((file) => /\bimport\(/.test(readFileSync(join(app, file), 'utf8')))).toEqual([]);
});

test('only the emitter in use is loaded', async () => {
  const script = `(async () => {
    const { span, flush } = require('@spanloom/core');
    require('@spanloom/express');
    span('work', () => {});
    await flush();
    const loaded = Object.keys(require.cache).map((file) => fs.readFileSync(file, 'utf8')).join();
    const isLoaded = (name) =>
      Object.values(require('@spanloom/core/' + name)).some((value) => loaded.includes(String(value)));
    console.log(['otlp', 'console', 'file', 'memory'].filter(isLoaded).join());
  })()`;
  expect(await run(app, ['node', '-e', script], { OTEL_TRACES_EXPORTER: 'console' })).toBe('console\n');
});

test.each([
  ['typed.mts', 'nodenext', 'nodenext'],
  ['typed.cts', 'node16', 'node16'],
  ['typed.ts', 'commonjs', 'node10'],
])('the declarations serve %s with module %s', async (file, module, resolution) => {
  writeFileSync(
    join(app, file),
    `import express from 'express';
    import { init } from '@spanloom/core';
    import { otlp } from '@spanloom/core/otlp';
    import { tracingMiddleware } from '@spanloom/express';
    init({ emitters: [otlp()] });
    express().use(tracingMiddleware());
    // @ts-expect-error
    init({ service: 1 });`,
  );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = `--noEmit --strict --ignoreDeprecations 6.0 --module ${module} --moduleResolution ${resolution}`;
  expect(await run(app, ['node', tsc, ...flags.split(' '), file])).toBe('');
});

describeRelease(home);
