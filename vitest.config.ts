import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));
const exclude = ['**/node_modules/**', '**/dist/**'];

export default defineConfig({
  // Nest's decorators are the legacy kind.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  resolve: {
    // Tests import the sources. Only the processes they spawn use the built packages.
    alias: [
      { find: /^@spanloom\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@spanloom\/([^/]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    env: {
      DO_NOT_TRACK: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      TURBO_TELEMETRY_DISABLED: '1',
      // It is the default service name, which would differ between `npm test` and a bare `vitest`.
      npm_package_name: '',
    },
    setupFiles: [`${packages}/testkit/src/setup.ts`],
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['**/*.test.ts'],
          exclude: [...exclude, '**/*.e2e.test.ts'],
          testTimeout: 30_000,
          hookTimeout: 30_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['**/*.e2e.test.ts'],
          globalSetup: 'e2e/runtimes/nodes.ts',
          exclude,
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
