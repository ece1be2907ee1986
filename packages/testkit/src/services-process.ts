import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 60_000;
const PORT_ATTEMPTS = 3;

/** A running server. */
export interface Service {
  readonly host: string;
  readonly port: number;
  readonly url: string;
  /** Ends the server and deletes its folder. */
  stop(): Promise<void>;
}

/** How to run a server. Its commands run in its temporary folder. */
export interface ServiceRecipe {
  scheme: string;
  /** Written to the folder first: contents by name. */
  files?: Record<string, string>;
  /** Runs to its end before the server starts. */
  prepare?: [string, ...string[]];
  command(port: number): [string, ...string[]];
  /** What the server prints once it takes connections. */
  ready: RegExp;
  user?: { uid: number; gid: number } | undefined;
  /** Default: `SIGTERM`. */
  stopSignal?: NodeJS.Signals;
}

/** The path of a program, from `folders` or the PATH. Throws, naming the Debian package, if there is none. */
export function findBinary(name: string, debianPackage: string, folders: string[] = []): string {
  const candidates = [...folders, ...(process.env.PATH ?? '').split(delimiter)];
  const found = candidates.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(`This test needs ${name}. Install it (apt-get install ${debianPackage}), or use .ci/run.`);
}

/** The ids of a user of this machine. */
export function userIds(name: string): { uid: number; gid: number } {
  const id = (flag: string) => Number(execFileSync('id', [flag, name], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** Starts a server on a free loopback port, and resolves once it is ready. */
export async function startService(recipe: ServiceRecipe): Promise<Service> {
  const folder = mkdtempSync(join(tmpdir(), `spanloom-${recipe.scheme}-`));
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' }, ...recipe.user };
  let child: ChildProcess | undefined;
  const signal = () => void child?.kill(recipe.stopSignal);
  async function stop(): Promise<void> {
    process.off('exit', signal);
    if (child?.pid && child.exitCode === null && child.signalCode === null) {
      signal();
      await once(child, 'exit');
    }
    rmSync(folder, { recursive: true, force: true });
  }

  process.on('exit', signal);
  try {
    for (const [name, text] of Object.entries(recipe.files ?? {})) writeFileSync(join(folder, name), text);
    if (recipe.user) chownSync(folder, recipe.user.uid, recipe.user.gid);
    if (recipe.prepare) await promisify(execFile)(recipe.prepare[0], recipe.prepare.slice(1), options);
    for (let attempt = 1; ; attempt++) {
      const port = await freePort();
      const [binary, ...args] = recipe.command(port);
      child = spawn(binary, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
      try {
        await untilReady(child, recipe.ready);
        return { host: HOST, port, url: `${recipe.scheme}://${HOST}:${port}`, stop };
      } catch (error) {
        // Another process can take the port between our finding it free and the server's start.
        if (attempt === PORT_ATTEMPTS || !/address already in use/i.test(String(error))) throw error;
      }
    }
  } catch (error) {
    await stop();
    throw error;
  }
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, HOST), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function untilReady(child: ChildProcess, ready: RegExp): Promise<void> {
  let output = '';
  let timer: NodeJS.Timeout;
  return new Promise<void>((resolve, reject) => {
    const fail = (what: string) => reject(new Error(`${child.spawnfile} ${what}:\n${output}`));
    timer = setTimeout(fail, START_TIMEOUT_MS, `was not ready in ${START_TIMEOUT_MS} ms`);
    // The pipes are read for as long as it runs, or a full one would stall it.
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk) => {
        output = output.slice(-8000) + chunk;
        if (ready.test(output)) resolve();
      });
    }
    child.on('error', reject).on('close', () => fail('ended before it was ready'));
  }).finally(() => clearTimeout(timer));
}
