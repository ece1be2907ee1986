// A user's machine: Node 20 and npm, folders outside the checkout, and none of the workspace's tools.
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../scripts/lib/workspace.ts';

const OURS =
  /^(npm_(?!config_(registry|userconfig|cache|.*proxy)$)|OTEL_|SPANLOOM_|NODE_(ENV|PATH|OPTIONS)$|GIT_|INIT_CWD$)/;

const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: [
    join(root, 'e2e/node_modules/node20/bin'),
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
