// Turns the app into JavaScript, as stripping types would count as start-up.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';
import { temporaryFolder } from '../harness/command.ts';
import type { TracerName } from './tracers.ts';

export const APP = fileURLToPath(new URL('./app', import.meta.url));

// The repository's own tsconfig would put the packages' sources in place of their builds.
const COMMON: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  tsconfigRaw: {},
  logLevel: 'error',
};

const main = (setUp: string, shop: string) =>
  `import * as tracing from './${setUp}';\nimport { serve } from './${shop}';\nserve(tracing);\n`;

/** A temporary folder from which the benchmark's dependencies resolve. */
export function appFolder() {
  const dist = fileURLToPath(new URL('../../dist', import.meta.url));
  mkdirSync(dist, { recursive: true });
  return temporaryFolder(dist);
}

/** Writes the app in one form, and returns the file to run. */
export async function buildApp(
  tracer: TracerName,
  form: 'cjs' | 'esm' | 'bundle',
  folder: string,
): Promise<string> {
  if (form === 'esm') {
    // Separate modules, so that the set-up runs before Express is evaluated.
    const entryPoints = [`${tracer}.ts`, 'shop.ts'].map((file) => join(APP, file));
    await build({ ...COMMON, entryPoints, outdir: folder, format: 'esm', packages: 'external' });
    const file = join(folder, `${tracer}-main.js`);
    writeFileSync(file, main(`${tracer}.js`, 'shop.js'));
    return file;
  }
  const outfile = join(folder, `${tracer}-${form}.cjs`);
  const stdin = { contents: main(`${tracer}.ts`, 'shop.ts'), resolveDir: APP };
  await build({
    ...COMMON,
    stdin,
    outfile,
    format: 'cjs',
    packages: form === 'bundle' ? 'bundle' : 'external',
  });
  return outfile;
}
