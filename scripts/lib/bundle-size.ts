import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './workspace.ts';

export interface BundleSize {
  minified: number;
  gzipped: number;
}

/** Bundles a module for Node into one minified file, without Express. What it loads lazily counts too. */
export async function bundleSize(contents: string, resolveDir: string): Promise<BundleSize> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: ['express'],
    // Packages that offer ES modules can be shaken too.
    mainFields: ['module', 'main'],
    // The repository's own tsconfig would put the packages' sources in place of their builds.
    tsconfigRaw: {},
    logLevel: 'error',
  });
  const bundle = Buffer.concat(outputFiles.map((file) => file.contents));
  return { minified: bundle.length, gzipped: gzipSync(bundle, { level: 9 }).length };
}

/** The built core and Express adapter, with default settings. */
export const defaultBundleSize = () =>
  bundleSize(
    "import { tracingMiddleware } from '@spanloom/express';\nexport const middleware = tracingMiddleware();",
    join(root, 'packages/express'),
  );
