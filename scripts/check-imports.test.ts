import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from './lib/workspace.ts';

const CONFIG = ['.dependency-cruiser.mjs', 'tsconfig.json', 'tsconfig.base.json', 'scripts/lib/workspace.ts'];

const ALLOWED = {
  'core/src/index.ts': "export * from './tracer/span.ts';",
  'core/src/tracer/span.ts': "import '../runtime/platform.ts'; export type Span = 1;",
  'core/src/runtime/platform.ts': "import 'node:fs';",
  'core/src/http/types.ts': "import type { Server } from 'node:http';",
  'koa/src/index.ts': "import '@spanloom/core';",
  'koa/src/one.ts': "import './other.ts'; export type One = 1;",
  'koa/src/other.ts': "import type { One } from './one.ts';",
  'koa/test/helper.ts': 'export {};',
};

const FORBIDDEN = [
  ['no-cycle', 'koa/src/cycle.ts', "import './cycle.ts';"],
  ['core-layer-order', 'core/src/model/up.ts', "import '../tracer/span.ts';"],
  ['core-layer-order', 'core/src/model/up-type.ts', "import type { Span } from '../tracer/span.ts';"],
  ['core-layer-order', 'core/src/context/up.ts', "import '../tracer/span.ts';"],
  ['core-layer-unknown', 'core/src/misc/new.ts', "import '../tracer/span.ts';"],
  ['core-stands-alone', 'core/src/model/library.ts', "import 'vitest';"],
  ['core-runtime-seam', 'core/src/model/node.ts', "import 'node:fs';"],
  ['entry-points-only', 'koa/src/deep.ts', "import '@spanloom/core/tracer/span';"],
  ['entry-points-only', 'koa/src/by-path.ts', "import '../../core/src/index.ts';"],
  ['packages-beneath-apps', 'koa/src/helped.ts', "import '../test/helper.ts';"],
] as const;

test('the import check names each forbidden import, and no other', () => {
  const folder = mkdtempSync(join(tmpdir(), 'spanloom-imports-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of [...CONFIG, 'packages/core/package.json']) cpSync(join(root, path), join(folder, path));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  for (const [path, source] of [...Object.entries(ALLOWED), ...FORBIDDEN.map(([, ...file]) => file)]) {
    mkdirSync(dirname(join(folder, 'packages', path)), { recursive: true });
    writeFileSync(join(folder, 'packages', path), source);
  }

  const depcruise = join(root, 'node_modules/dependency-cruiser/bin/dependency-cruiser.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [depcruise, 'packages'], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: '1' },
    encoding: 'utf8',
  });
  const found = [...stdout.matchAll(/error (\S+): packages\/(\S+)/g)].map(([, rule, path]) => [rule, path]);
  expect(found.sort(), stderr).toEqual(FORBIDDEN.map(([rule, path]) => [rule, path]).sort());
  expect(status).not.toBe(0);
});
