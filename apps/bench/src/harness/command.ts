import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** A measured process inherits only these, so that no tracing setting of the caller's reaches it. */
export const plainEnvironment = { PATH: process.env.PATH, NODE_ENV: 'production', DO_NOT_TRACK: '1' };

/** Runs a command to its end, and rejects if it fails. */
export function runCommand(
  [command = '', ...args]: string[],
  options: { env: NodeJS.ProcessEnv; cwd?: string },
) {
  return promisify(execFile)(command, args, { ...options, timeout: 1_800_000, maxBuffer: 2 ** 26 });
}

export function temporaryFolder(parent = tmpdir()): Disposable & { path: string } {
  const path = realpathSync(mkdtempSync(join(parent, 'spanloom-bench-')));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}
