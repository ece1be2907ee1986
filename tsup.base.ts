import { transform } from 'esbuild';
import { defineConfig, type Options } from 'tsup';

/** Jest can't run `import()` in CommonJS without a flag, so there it becomes a `require` that is as lazy. */
const lazyRequire: NonNullable<Options['plugins']>[number] = {
  name: 'lazy-require',
  async renderChunk(code) {
    if (this.format !== 'cjs' || !code.includes('import(')) return;
    const result = await transform(code, { platform: 'node', supported: { 'dynamic-import': false } });
    return { code: result.code };
  },
};

/**
 * Builds a published package: ESM and CommonJS, one file for each entry point. Declarations take ten times
 * as long and only a tarball needs them, so they are a task of their own, `tsup --dts-only`.
 */
export function libraryConfig(entry: string[]) {
  return defineConfig({
    entry,
    format: ['esm', 'cjs'],
    target: 'node20',
    splitting: true,
    // Has Rollup make the CommonJS. Sucrase, the default, turns each `?.` and `??` into calls and closures.
    treeshake: true,
    plugins: [lazyRequire],
    removeNodeProtocol: false,
    clean: true,
  });
}
