import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

/** A small app, as source, to run on the built packages in each way that Node can load it. */
export interface LoadingAdapter {
  name: string;
  /** The adapter's folder. */
  packageUrl: URL;
  /** What to import from each module, framework first: a default's name, or `{ names }`. */
  imports: Record<string, string>;
  /**
   * Statements that define `listener`, a traced request listener. It has routers at `/red` and `/blue/:shade`
   * that each serve `/` with the text that `work()` returns, and answers 500 if that throws.
   */
  source: string;
}

const require = createRequire(import.meta.url);
const core = fileURLToPath(new URL('../../../core', import.meta.url));

const DRIVER = `
const emitter = memory();
init({ emitters: [emitter] });
let calls = 0;
function work() {
  if (++calls === 3) throw new Error('broken');
  return span('work', () => 'ok');
}
const server = createServer(listener).listen(0, '127.0.0.1', async () => {
  for (const path of ['/red', '/blue/navy', '/blue/sky']) {
    await (await fetch('http://127.0.0.1:' + server.address().port + path)).text();
  }
  server.close(async () => {
    await flush();
    console.log(JSON.stringify(emitter.spans));
  });
});`;

const EXPECTED = [
  'GET /blue/:shade 200 unset',
  'GET /blue/:shade 500 error broken',
  'GET /red 200 unset',
  'work unset in GET /blue/:shade',
  'work unset in GET /red',
];

/** Checks that an app gives the same spans however it is loaded, with no flag. */
export function loadingContract(adapter: LoadingAdapter): void {
  describe(`loading contract: ${adapter.name}`, () => {
    let folder = '';

    beforeAll(async () => {
      folder = await mkdtemp(join(tmpdir(), 'spanloom-loading-'));
      await install(folder, adapter);
    });
    afterAll(() => rm(folder, { recursive: true, force: true }));

    async function write(file: string, spanFrom = '@spanloom/core') {
      const imports = [
        ...Object.entries(adapter.imports),
        ['node:http', '{ createServer }'],
        ['@spanloom/core', '{ init, flush }'],
        ['@spanloom/core/memory', '{ memory }'],
        [spanFrom, '{ span }'],
      ].map(([from, names]) =>
        file.endsWith('.cjs') ? `const ${names} = require('${from}');` : `import ${names} from '${from}';`,
      );
      const path = join(folder, file);
      await writeFile(path, [...imports, adapter.source, DRIVER].join('\n'));
      return path;
    }

    test('as ESM', async () => expect(await run(await write('app.mjs'))).toEqual(EXPECTED));

    test('as CommonJS', async () => expect(await run(await write('app.cjs'))).toEqual(EXPECTED));

    test('under tsx', async () =>
      expect(await run(require.resolve('tsx/cli'), await write('app.ts'))).toEqual(EXPECTED));

    test('as one minified bundle', async () => {
      // Away from node_modules, so that nothing can be left out of it.
      const alone = await mkdtemp(join(tmpdir(), 'spanloom-bundle-'));
      try {
        const outfile = join(alone, 'bundle.cjs');
        const entryPoints = [await write('entry.mjs')];
        await build({
          entryPoints,
          outfile,
          bundle: true,
          minify: true,
          platform: 'node',
          logLevel: 'error',
        });
        expect(await run(outfile)).toEqual(EXPECTED);
      } finally {
        await rm(alone, { recursive: true, force: true });
      }
    });

    test('with a dependency that has its own copy of core', async () =>
      expect(await run(await write('copies.mjs', 'second-core'))).toEqual(EXPECTED));
  });
}

async function install(folder: string, adapter: LoadingAdapter): Promise<void> {
  const modules = join(folder, 'node_modules');
  const own = fileURLToPath(adapter.packageUrl);
  const ownName: string = require(join(own, 'package.json')).name;
  const links = new Map([
    ['@spanloom/core', core],
    [ownName, own],
  ]);
  for (const name of Object.keys(adapter.imports)) {
    if (!/^(@spanloom\/|node:)/.test(name)) links.set(name, await realpath(join(own, 'node_modules', name)));
  }
  for (const [name, target] of links) {
    await mkdir(dirname(join(modules, name)), { recursive: true });
    await symlink(target, join(modules, name), 'junction');
  }
  for (const part of ['package.json', 'dist']) {
    await cp(join(core, part), join(modules, 'second-core', part), { recursive: true });
  }
}

interface Printed {
  name: string;
  traceId: string;
  spanId: string;
  parentSpanId?: string;
  status: { code: string };
  attributes: Record<string, unknown>;
  events: { attributes: Record<string, unknown> }[];
}

/** Runs Node, and describes each span that the app printed. */
async function run(...args: string[]): Promise<string[]> {
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 25_000 });
  const spans: Printed[] = JSON.parse(stdout);
  return spans
    .map((span) => {
      const parent = spans.find(
        (other) => other.spanId === span.parentSpanId && other.traceId === span.traceId,
      );
      const errors = span.events.map((event) => event.attributes['exception.message']);
      const status = span.attributes['http.response.status_code'];
      return [span.name, status, span.status.code, ...errors, parent && `in ${parent.name}`]
        .filter(Boolean)
        .join(' ');
    })
    .sort();
}
