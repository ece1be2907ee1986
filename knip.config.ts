// Tells `npm run check:unused` where the code starts. What nothing there reaches is dead.
import type { KnipConfig } from 'knip';
import { publishedPackages, readManifest, root } from './scripts/lib/workspace.ts';

const tests = '**/*.test.ts';
/** Programs that a test starts by their path. */
const fixtures = '**/fixtures/**/*.{cjs,mjs,js,ts,mts}';

/** Loaded in a way that can't be followed: by path, by `createRequire` or by Vitest's alias. */
const loadedIndirectly: Record<string, string[]> = {
  agent: ['@spanloom/otel'],
  core: ['@spanloom/agent'],
  metrics: ['parse-prometheus-text-format'],
  otel: ['otel-api-1.0'],
};

const libraries = publishedPackages().map(({ folder, manifest }) => {
  const subpaths = Object.keys(manifest.exports ?? {}).filter((subpath) => subpath !== './package.json');
  const entries = subpaths.map((subpath) => `src/${subpath === '.' ? 'index' : subpath.slice(2)}.ts`);
  const settings = { entry: [...entries, tests, fixtures], ignoreDependencies: loadedIndirectly[folder] };
  return [`packages/${folder}`, settings];
});

export default {
  // The types in an exported signature are exported too, so that callers can name them.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreBinaries: ['micromamba', 'openssl', 'taskset', 'valgrind'],
  // The test kit depends on core, which can't depend on it in turn. Vitest finds it by an alias.
  ignoreDependencies: ['@spanloom/testkit'],
  // These run in a project that a test assembles, with dependencies of its own.
  ignoreIssues: { 'e2e/**/fixtures/**': ['unlisted'] },
  // Its manifest is the list of what the tests swap in.
  ignoreWorkspaces: ['packages/nestjs/test/nest11'],
  workspaces: {
    ...Object.fromEntries(libraries),
    '.': {
      entry: ['scripts/*.{ts,mjs}'],
      // The umbrella's dependencies are those of the packages that it holds. Scripts run turbo through pnpm.
      ignoreDependencies: [...Object.keys(readManifest(root).dependencies ?? {}), 'turbo'],
    },
    'packages/testkit': { includeEntryExports: true },
    'apps/bench': {
      entry: [tests, 'src/suites/*.ts', 'src/footprint/app/*.ts', 'next-app/**/*.js'],
      ignoreDependencies: [
        // Loaded by path or by name.
        ...['@fastify/otel', '@spanloom/studio'],
        // Peers of its other dependencies. That shows only where those are installed, and CI doesn't.
        ...['@nestjs/platform-express', 'next', 'react', 'react-dom', 'reflect-metadata', 'rxjs'],
      ],
    },
    'apps/demo': { entry: [tests] },
    'apps/studio': { entry: [tests, fixtures, 'src/web/{main.tsx,first-paint.ts}'] },
    e2e: {
      entry: [tests, fixtures, '*.cjs', 'versions/{hooks,vitest.config}.ts'],
      // Other versions of a library or of Node, under an alias that ends in the version; programs; Next's peers.
      ignoreDependencies: [/\d$/, 'jest', 'tsx', 'react', 'react-dom'],
    },
  },
} satisfies KnipConfig;
