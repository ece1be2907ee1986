// Every package's `prepack`: builds the package in the current folder, and what it depends on.
import { readFileSync, rmSync } from 'node:fs';
import { turbo } from './lib/tools.mjs';

const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
// turbo restores from its cache over what is there, which would leave an older build's chunks in the tarball.
rmSync('dist', { recursive: true, force: true });
turbo(['build', 'build:types', `--filter=${name}`]);
