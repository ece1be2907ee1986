// Builds what the measured processes run, once for a command.
import { execFile } from 'node:child_process';
import { cp, rm } from 'node:fs/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { installNode, NODE_20 } from '../../../../scripts/lib/node-release.ts';

const inBench = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const NEXT_ENV = { NEXT_APP: inBench('next-app'), NEXT_TELEMETRY_DISABLED: '1' };

function once<Result>(make: () => Promise<Result>): () => Promise<Result> {
  let made: Promise<Result> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** Gives the path of its program. */
export const installNode20 = once(async () => {
  installNode(NODE_20);
  return NODE_20.path;
});

/** The server as JavaScript: Node 20 can't strip types, and on 24 the stripper would count as its memory. */
export const buildServer = once(async () => {
  const outdir = inBench('dist/server');
  await rm(outdir, { recursive: true, force: true });
  await build({
    entryPoints: [inBench('src/request/server/main.ts')],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    // The repository's own tsconfig would put the packages' sources in place of their builds.
    tsconfigRaw: {},
  });
  // Through the workspace's link, these adapters would load the framework of their own tests, not the app's.
  for (const part of ['nestjs/package.json', 'nestjs/dist', 'hono/package.json', 'hono/dist']) {
    const path = `node_modules/@spanloom/${part}`;
    await cp(inBench(path), `${outdir}/${path}`, { recursive: true });
  }
  return pathToFileURL(`${outdir}/main.js`);
});

export const buildNextApp = once(async () => {
  await promisify(execFile)(process.execPath, [inBench('node_modules/next/dist/bin/next'), 'build'], {
    cwd: NEXT_ENV.NEXT_APP,
    env: { ...process.env, ...NEXT_ENV, OTEL_SDK_DISABLED: 'true' },
  });
});
