// Builds the packages with their declarations. Arguments go to turbo.
import { existsSync } from 'node:fs';
import { install, root, turbo } from './lib/tools.mjs';

if (!existsSync(`${root}/node_modules/turbo`)) install(['!@spanloom/bench']);
turbo(['build', 'build:types', ...process.argv.slice(2)], { quiet: false });
