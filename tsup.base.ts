import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Plugin, transform } from 'esbuild';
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

/** Modules that are built into one chunk, and every entry point or lazy import that needs any of them. */
interface ChunkGroup {
  modules: readonly string[];
  users: readonly string[];
}

/**
 * esbuild makes a chunk for each set of entry points that share a module: dozens of tiny files, each of which
 * costs start-up about half a millisecond. Having all users of a group import all of it leaves one.
 */
function groupChunks(groups: readonly ChunkGroup[]): Plugin {
  const imports = new Map<string, string>();
  for (const { modules, users } of groups) {
    const lines = modules.map((module) => `import ${JSON.stringify(resolve(module))};\n`).join('');
    for (const user of users) imports.set(resolve(user), (imports.get(resolve(user)) ?? '') + lines);
  }
  const grouped = new Set(groups.flatMap(({ modules }) => modules.map((module) => resolve(module))));
  return {
    name: 'group-chunks',
    setup(build) {
      // Resolved here, an import is kept in spite of `"sideEffects": false`.
      build.onResolve({ filter: /\.ts$/ }, ({ path }) => (grouped.has(path) ? { path } : undefined));
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const added = imports.get(path);
        return added ? { contents: `${await readFile(path, 'utf8')}\n${added}`, loader: 'ts' } : undefined;
      });
    },
  };
}

/**
 * Builds a published package: ESM and CommonJS, one file for each entry point. Declarations take ten times
 * as long and only a tarball needs them, so they are a task of their own, `tsup --dts-only`.
 */
export function libraryConfig(entry: string[], groups: readonly ChunkGroup[] = []) {
  return defineConfig({
    entry,
    format: ['esm', 'cjs'],
    target: 'node20',
    splitting: true,
    // Has Rollup make the CommonJS. Sucrase, the default, turns each `?.` and `??` into calls and closures.
    treeshake: true,
    plugins: [lazyRequire],
    esbuildPlugins: groups.length > 0 ? [groupChunks(groups)] : [],
    removeNodeProtocol: false,
    clean: true,
  });
}
