// Installs and builds what one root script needs, and no more. It says one line unless it fails.
import { install, turbo } from './lib/tools.mjs';

// `install` holds pnpm filters (`spanloom` is the root, with the tools), and `build` turbo's.
const needs = {
  tools: { install: ['spanloom'] },
  all: { install: [] },
  // The benchmark's peers are hundreds of megabytes, which only its own scripts install.
  sources: { install: ['!@spanloom/bench'] },
  size: { install: ['spanloom', '@spanloom/express...'], build: '@spanloom/express...' },
  test: {
    install: ['!@spanloom/bench', '!@spanloom/e2e', '!@spanloom/next-demo'],
    build: './packages/*',
  },
  e2e: { install: ['!@spanloom/bench'], build: '!@spanloom/bench' },
  demo: { install: ['spanloom', '@spanloom/demo...'], build: '@spanloom/demo...' },
  studio: {
    install: ['spanloom', '@spanloom/demo...', '@spanloom/studio...'],
    build: ['@spanloom/demo...', '@spanloom/studio...'],
  },
  bench: { install: ['spanloom', '@spanloom/bench...'], build: '@spanloom/bench...' },
};

const [purpose = 'test'] = process.argv.slice(2);
if (!Object.hasOwn(needs, purpose)) {
  console.error(`Set-up is for one of ${Object.keys(needs).join(', ')}, not "${purpose}".`);
  process.exit(2);
}

const { install: filters, build } = needs[purpose];
console.error(build ? 'Installing and building...' : 'Installing...');
install(filters);
if (build) turbo(['build', ...[build].flat().map((filter) => `--filter=${filter}`)]);
