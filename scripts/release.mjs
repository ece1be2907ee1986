// The two steps of a release that come before publishing: `version`, and `pack <folder>`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { install, pnpm, root, turbo } from './lib/tools.mjs';

/** @param {string} folder */
const manifestIn = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

function version() {
  install(['spanloom']);
  pnpm(['exec', 'changeset', 'version']);
  // Changesets leaves out the root, which is what npm installs from git.
  const manifest = { ...manifestIn('.'), version: manifestIn('packages/core').version };
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** @param {string} folder */
function pack(folder) {
  install(['spanloom', '{./packages/*}...', '@spanloom/studio...']);
  turbo(['build', 'build:types', '--filter=./packages/*', '--filter=@spanloom/studio']);
  // Changesets packs several at once, and one package's `prepack` would rebuild core under another's.
  pnpm(['exec', 'changeset', 'pack', '--out-dir', resolve(folder)], {
    variables: { pnpm_config_ignore_scripts: 'true' },
  });
}

const [step, folder] = process.argv.slice(2);
if (step === 'version') version();
else if (step === 'pack' && folder) pack(folder);
else {
  console.error('Usage: npm run release -- version, or npm run release -- pack <folder>');
  process.exit(2);
}
