import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../scripts/lib/workspace.ts';
import { runCommand } from '../harness/command.ts';

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

// npm passes its own settings to scripts, and only those that find the registry should reach a user's install.
const NPM_SETTING = /^npm_(?!config_(registry|userconfig|cache|.*proxy)$)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NPM_SETTING.test(name)));

/** A dependency of the benchmark, as `name@version`. */
export const pinned = (name: string) =>
  `${name}@${readJson(root, 'apps/bench/package.json').devDependencies[name]}`;

/** Makes these packages' tarballs as a release does, and returns their paths. */
export async function pack(packages: string[], destination: string): Promise<string[]> {
  const { packageManager } = readJson(root, 'package.json');
  for (const name of packages) {
    await runCommand(['npx', '-y', packageManager, 'pack', '--pack-destination', destination], {
      env,
      cwd: join(root, 'packages', name),
    });
  }
  return readdirSync(destination).map((file) => join(destination, file));
}

/** Installs into a new project with npm, and counts what arrives. */
export async function install(
  specifiers: string[],
  project: string,
): Promise<{ bytes: number; packages: number }> {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const quiet = ['--no-audit', '--no-fund', '--no-update-notifier'];
  await runCommand(['npm', 'install', '--ignore-scripts', '--prefer-offline', ...quiet, ...specifiers], {
    env,
    cwd: project,
  });

  const modules = join(project, 'node_modules');
  // npm's record of what it put on disk, which leaves out other platforms' packages.
  const record = '.package-lock.json';
  const bytes = readdirSync(modules, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== record)
    .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
  return { bytes, packages: Object.keys(readJson(modules, record).packages).length };
}
