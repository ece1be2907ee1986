// npm can't install one folder of a git repository, so for npm the root becomes a package that holds them all.
import { install, pnpm, turbo } from './lib/tools.mjs';

// pnpm runs `prepare` after every install too, and needs none of this.
const { npm_config_user_agent: runner = '', SPANLOOM_INSIDE_PNPM } = process.env;
if (runner.startsWith('npm/') && !SPANLOOM_INSIDE_PNPM) {
  install(['spanloom', '{./packages/*}...']);
  turbo(['build', 'build:types', '--filter=./packages/*']);
  pnpm(['exec', 'node', 'scripts/umbrella.ts', 'gather'], { quiet: true });
}
