// A user's machine: Node 20 and npm, folders outside the checkout, and none of the workspace's tools.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished, vi } from 'vitest';
import { root } from '../scripts/lib/workspace.ts';
import { NODE } from './runtimes/nodes.ts';

const OURS =
  /^(npm_(?!config_(registry|userconfig|cache|.*proxy)$)|OTEL_|SPANLOOM_|NODE_(ENV|PATH|OPTIONS)$|GIT_|INIT_CWD$)/;

const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: [
    dirname(NODE[20].path),
    ...(process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules')),
  ].join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command as that user and returns its standard output. */
export async function run(cwd: string, [command = '', ...args]: string[], env = {}): Promise<string> {
  try {
    const options = { cwd, env: { ...userEnv, ...env }, timeout: 540_000, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    // pnpm reports its errors on standard output, which the message leaves out.
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

/** Starts a command that keeps running, as that user's terminal would. It ends with the test. */
export function start(cwd: string, [command = '', ...args]: string[], env = {}) {
  const child = spawn(command, args, { cwd, env: { ...userEnv, ...env }, detached: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  let isRunning = true;
  const closed = once(child, 'close').then(() => {
    isRunning = false;
  });

  /** Signals the whole process group, as Ctrl+C does, and waits until nothing holds its output open. */
  async function stop(signal: NodeJS.Signals): Promise<void> {
    if (isRunning && child.pid) process.kill(-child.pid, signal);
    await closed;
  }
  onTestFinished(() => stop('SIGKILL'));

  async function printed(pattern: RegExp): Promise<RegExpExecArray> {
    await vi.waitUntil(() => pattern.test(output) || !isRunning, { timeout: 540_000 });
    const match = pattern.exec(output);
    if (!match) throw new Error(`${command} ended without printing ${pattern}:\n${output}`);
    return match;
  }
  return { printed, stop };
}

/** A temporary folder for one test file. */
export class Home {
  readonly path = realpathSync(mkdtempSync(join(tmpdir(), 'spanloom-e2e-')));

  /** Makes a folder that holds these files. */
  folder(name: string, files: Record<string, string> = {}): string {
    const path = join(this.path, name);
    mkdirSync(path);
    for (const [file, text] of Object.entries(files)) writeFileSync(join(path, file), text);
    return path;
  }

  /** Makes a git repository of the work tree as it is now, with nothing installed or built. */
  async repository(): Promise<string> {
    const path = this.folder('repository');
    const listed = execFileSync('git', ['ls-files', '-coz', '--exclude-standard'], { cwd: root }).toString();
    for (const file of listed.split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(path, file));
    }
    const git = [
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@localhost',
      '-c',
      'commit.gpgsign=false',
    ];
    await run(path, [...git, 'init', '-q']);
    await run(path, [...git, 'add', '.']);
    await run(path, [...git, 'commit', '-qm', 'Snapshot']);
    return path;
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}
