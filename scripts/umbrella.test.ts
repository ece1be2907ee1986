import { expect, test } from 'vitest';
import { rewriteImports, umbrellaFields } from './lib/umbrella.ts';
import { publishedPackages, readManifest, root } from './lib/workspace.ts';

test("the root package.json is in step with the packages' exports", () => {
  const { exports, typesVersions, dependencies } = readManifest(root);
  expect({ exports, typesVersions, dependencies }, 'run `npm run sync:umbrella`').toEqual(
    umbrellaFields(publishedPackages()),
  );
});

test.each(publishedPackages())('$folder builds itself when it is packed', ({ manifest }) => {
  expect(manifest).toMatchObject({
    files: ['dist'],
    scripts: { build: 'tsup', 'build:types': 'tsup --dts-only', prepack: 'node ../../scripts/prepack.mjs' },
  });
});

test("a package can't take the name of one of core's entry points", () => {
  const core = {
    folder: 'core',
    manifest: { name: '@spanloom/core', exports: { './logs': './dist/logs.js' } },
  };
  const logs = { folder: 'logs', manifest: { name: '@spanloom/logs', exports: { '.': './dist/index.js' } } };
  expect(() => umbrellaFields([core, logs])).toThrow('Two packages would be ./logs');
});

test.each([
  ["import { span } from '@spanloom/core';", "import { span } from 'spanloom';"],
  ['require("@spanloom/core/adapter")', 'require("spanloom/adapter")'],
  ["import('@spanloom/agent/openai')", "import('spanloom/agent/openai')"],
  ["import '@spanloom/core-extra'", "import 'spanloom/core-extra'"],
  ['const scope = "@spanloom/express";', 'const scope = "@spanloom/express";'],
])('rewrites %s as %s', (code, expected) => {
  expect(rewriteImports(code)).toBe(expected);
});
