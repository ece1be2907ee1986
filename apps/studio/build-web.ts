// Bundles the page: `node build-web.ts` writes dist/web.
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = fileURLToPath(new URL('./src/web', import.meta.url));

/** Writes index.html, and what it loads under assets/, to `outDir`. */
export async function buildWeb(outDir: string): Promise<void> {
  await build({
    absWorkingDir: source,
    entryPoints: ['main.tsx', 'first-paint.ts', 'icon.svg'],
    outdir: join(outDir, 'assets'),
    loader: { '.svg': 'copy' },
    bundle: true,
    minify: true,
    target: 'es2022',
    jsx: 'automatic',
    jsxImportSource: 'preact',
    logLevel: 'warning',
  });
  await copyFile(join(source, 'index.html'), join(outDir, 'index.html'));
}

if (import.meta.main) await buildWeb(fileURLToPath(new URL('./dist/web', import.meta.url)));
