// Plain JavaScript, because this runs on the user's own Node before the pinned one is installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));

const env = {
  ...process.env,
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  // Tells `prepare` who runs it: pnpm started from an npm script inherits npm's own variables.
  SPANLOOM_INSIDE_PNPM: '1',
  npm_config_update_notifier: 'false',
  // npm passes its flags to scripts as variables, and these would keep npx from fetching pnpm.
  npm_config_dry_run: 'false',
  npm_config_global: 'false',
};

/**
 * Runs the pinned pnpm at the root. A failure ends this process; `quiet` shows the output only then.
 * @param {string[]} args
 */
export function pnpm(args, { quiet = false, variables = {} } = {}) {
  const shell = process.platform === 'win32';
  const words = ['-y', packageManager, ...args].map((word) => (shell ? `"${word}"` : word));
  const { status, error, stdout, stderr } = spawnSync('npx', words, {
    cwd: root,
    env: { ...env, ...variables },
    shell,
    encoding: 'utf8',
    maxBuffer: 256 * 2 ** 20,
    stdio: quiet ? 'pipe' : 'inherit',
  });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}\npnpm ${args.join(' ')} failed. ${error?.message ?? ''}`);
  process.exit(status ?? 1);
}

/**
 * Installs the dependencies of the packages that these pnpm filters select; with none, of all.
 * @param {string[]} filters
 */
export function install(filters) {
  const selected = filters.map((filter) => `--filter=${filter}`);
  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false', ...selected], {
    quiet: true,
  });
}

/**
 * Runs turbo tasks, on the packages that they depend on too.
 * @param {string[]} args
 */
export function turbo(args, { quiet = true } = {}) {
  pnpm(['exec', 'turbo', 'run', ...args], { quiet });
}
