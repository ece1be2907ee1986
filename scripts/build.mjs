// Builds the packages with their declarations. Arguments go to turbo.
import { install, turbo } from './lib/tools.mjs';

install(['!@spanloom/bench']);
turbo(['build', 'build:types', ...process.argv.slice(2)], { quiet: false });
