import { defineConfig } from 'tsup';

/** Builds a published package: ESM, CommonJS and declarations, one file for each entry point. */
export function libraryConfig(entry: string[]) {
  return defineConfig({
    entry,
    format: ['esm', 'cjs'],
    target: 'node20',
    // tsup's declaration build sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
    splitting: true,
    removeNodeProtocol: false,
    clean: true,
  });
}
