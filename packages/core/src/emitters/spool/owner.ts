// Who owns a file, and whether they live. A pid can't say: pids are reused, every container has a pid 1, and
// threads share one. So an owner listens on a local socket, which the kernel closes however its thread ends.
import type { Server } from 'node:net';
import { hostProcess } from '../../runtime/platform.ts';
import { errorCode } from '../delivery/backend.ts';
import { attempt, crypto, digest, fs, net, os, path } from './node.ts';

/** An owner whose socket is out of reach is alive while it has touched its lease within this time. */
const LEASE_MS = 30_000;
const RENEW_MS = 5000;
/** The shortest limit on a socket's path, which is that of macOS. Node cuts a longer one silently. */
const MAX_SOCKET_PATH_BYTES = 103;
/** In the place of the kernel's mark, for an owner that couldn't make a socket. */
const NO_SOCKET = '00000000';
const OWNER_FILE = /^([0-9a-f]{20})\.(lease|sock)$/;

const isWindows = () => hostProcess?.platform === 'win32';

let kernel: string | undefined;

/** The same for all processes that can reach one another's sockets, whichever container they are in. */
function kernelMark(): string {
  const bootId = () => fs().readFileSync('/proc/sys/kernel/random/boot_id', 'utf8');
  kernel ??= digest(attempt(bootId) ?? os().hostname(), 4).toString('hex');
  return kernel;
}

/** The address of an owner's socket, valid until `release`. */
function socketOf(folder: string, owner: string): { address: string; release(): void } | undefined {
  const address = isWindows() ? `\\\\.\\pipe\\spanloom-${owner}` : path().join(folder, `${owner}.sock`);
  if (Buffer.byteLength(address) <= MAX_SOCKET_PATH_BYTES) return { address, release() {} };
  if (!fs().existsSync('/proc/self/fd')) return undefined;
  const descriptor = attempt(() => fs().openSync(folder, 'r'));
  if (descriptor === undefined) return undefined;
  return { address: `/proc/self/fd/${descriptor}/${owner}.sock`, release: () => fs().closeSync(descriptor) };
}

const leaseOf = (folder: string, owner: string) => path().join(folder, `${owner}.lease`);

/** Shows others that the files named after `id` are in use. It exists only while there are such files. */
export class Ownership {
  readonly id: string;
  private readonly folder: string;
  private readonly renewal: ReturnType<typeof setInterval>;
  private readonly stopListening: (() => void) | undefined;

  constructor(folder: string) {
    const unique = crypto().randomBytes(6).toString('hex');
    this.folder = folder;
    this.stopListening = listen(folder, kernelMark() + unique);
    this.id = (this.stopListening ? kernelMark() : NO_SOCKET) + unique;
    const lease = leaseOf(folder, this.id);
    try {
      fs().writeFileSync(lease, '', { flag: 'wx', mode: 0o600 });
    } catch (error) {
      this.stopListening?.();
      throw error;
    }
    const renew = () => attempt(() => fs().utimesSync(lease, new Date(), new Date()));
    this.renewal = setInterval(renew, RENEW_MS).unref();
  }

  /** Any files that are left become free to take. */
  release(): void {
    clearInterval(this.renewal);
    attempt(() => this.stopListening?.());
    forget(this.folder, this.id);
  }
}

function listen(folder: string, owner: string): (() => void) | undefined {
  const socket = socketOf(folder, owner);
  if (!socket) return undefined;
  const server: Server = net().createServer((connection) => connection.destroy());
  // Being exclusive, it binds at once, and in this process even under `node:cluster`.
  attempt(() => server.on('error', () => {}).listen({ path: socket.address, exclusive: true }));
  if (!server.listening) return void socket.release();
  server.unref();
  if (!isWindows()) attempt(() => fs().chmodSync(socket.address, 0o600));
  return () => {
    server.close();
    socket.release();
  };
}

/** The dead among `owners` and those with a lease or socket in `names`. Their leases and sockets are removed. */
export async function findDead(
  folder: string,
  names: readonly string[],
  owners: readonly string[],
  ownId: string | undefined,
): Promise<Set<string>> {
  const known = new Set(owners);
  for (const name of names) {
    const [, owner, kind] = OWNER_FILE.exec(name) ?? [];
    // A new socket refuses connections for an instant, before its lease is written.
    if (owner && (kind === 'lease' || !isFresh(path().join(folder, name)))) known.add(owner);
  }
  const dead = new Set<string>();
  for (const owner of known) {
    if (owner === ownId || (await isAlive(folder, owner))) continue;
    dead.add(owner);
    forget(folder, owner);
  }
  return dead;
}

/** When in doubt, an owner is alive. */
async function isAlive(folder: string, owner: string): Promise<boolean> {
  const socket = owner.startsWith(kernelMark()) ? socketOf(folder, owner) : undefined;
  if (!socket) return isFresh(leaseOf(folder, owner));
  try {
    return await new Promise((resolve) => {
      const probe = net().connect(socket.address).unref();
      probe.on('error', (error) => resolve(!['ECONNREFUSED', 'ENOENT'].includes(errorCode(error))));
      probe.on('connect', () => {
        probe.destroy();
        resolve(true);
      });
    });
  } finally {
    socket.release();
  }
}

function isFresh(file: string): boolean {
  const stats = fs().statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs < LEASE_MS;
}

/** Removes an owner's lease and socket. */
function forget(folder: string, owner: string): void {
  attempt(() => fs().unlinkSync(path().join(folder, `${owner}.sock`)));
  attempt(() => fs().unlinkSync(leaseOf(folder, owner)));
}
