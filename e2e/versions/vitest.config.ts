// The unit tests' own set-up, with the packages that SWAPS names replaced.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';
import { ALIASES, FAMILIES, rename } from './rename.ts';

export default defineConfig({
  ...base,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  plugins: [
    {
      name: 'swap',
      enforce: 'pre',
      async resolveId(specifier, _importer, options) {
        const renamed = rename(specifier);
        if (!renamed) return undefined;
        const found = await this.resolve(renamed, fileURLToPath(ALIASES), options);
        return found ?? this.error(`${renamed} does not exist.`);
      },
    },
  ],
  test: {
    ...base.test,
    projects: undefined as never,
    include: ['packages/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    execArgv: FAMILIES.test(process.env.SWAPS ?? '')
      ? ['--import', new URL('./hooks.ts', import.meta.url).href]
      : [],
  },
});
