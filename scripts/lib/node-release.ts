// Other releases of Node, for the end-to-end tests and the benchmarks.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.ts';

export interface NodeRelease {
  version: string;
  /** The program. */
  path: string;
}

const folderOf = (version: string) => join(root, 'node_modules/.cache/node', version);

/** Where `installNode` puts a release. */
export function nodeRelease(version: string): NodeRelease {
  return { version, path: join(folderOf(version), 'bin/node') };
}

export const NODE_20 = nodeRelease('20.20.2');

const runs = ({ version, path }: NodeRelease) =>
  spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout?.trim() === `v${version}`;

function run(command: string, args: string[]): void {
  execFileSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

/** Installs conda-forge's build. npm's `node` is a third party's copy, so it serves only without micromamba. */
export function installNode(release: NodeRelease): void {
  if (runs(release)) return;
  const { version } = release;
  const folder = folderOf(version);
  rmSync(folder, { recursive: true, force: true });

  if (spawnSync('micromamba', ['--version']).status === 0) {
    console.error(`Installing Node ${version} from conda-forge...`);
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', ['create', '--quiet', '--yes', '--prefix', folder, ...channel, `nodejs=${version}`]);
  } else {
    console.error(`Installing Node ${version} from npm, as there is no micromamba...`);
    mkdirSync(folder, { recursive: true });
    run('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', `node@${version}`]);
    symlinkSync('node_modules/node/bin', join(folder, 'bin'));
  }
  if (!runs(release)) throw new Error(`Node ${version} was installed, but ${release.path} doesn't run.`);
}
