import { hostProcess } from '../../runtime/platform.ts';
import { codedError, errorCode } from '../delivery/backend.ts';
import { type Entry, nameOf } from './entry.ts';
import { VERSION } from './format.ts';
import { attempt, digest, fs, path } from './node.ts';
import { Ownership } from './owner.ts';

/** Another process may remove the empty folder between our making it and our first file. */
const CLAIM_ATTEMPTS = 5;

/** The part of a spool for one version, format and destination. It exists only while it holds something. */
export class Folder {
  readonly path: string;
  private ownership: Ownership | undefined;

  constructor(root: string, formatId: string, target: string) {
    // A restart may change the route to the backend, perhaps to end the outage.
    const [address] = target.split(' through the proxy ');
    const key = digest(JSON.stringify([formatId, address]), 16).toString('hex');
    this.path = path().resolve(root, `v${VERSION}-${key}`);
  }

  get ownId(): string | undefined {
    return this.ownership?.id;
  }

  /** Becomes an owner here, and returns the id for our files. */
  claim(): string {
    for (let attempts = 1; !this.ownership; attempts++) {
      try {
        fs().mkdirSync(this.path, { recursive: true, mode: 0o700 });
        this.ensurePrivate();
        this.ownership = new Ownership(this.path);
      } catch (error) {
        if (errorCode(error) !== 'ENOENT' || attempts === CLAIM_ATTEMPTS) throw error;
      }
    }
    return this.ownership.id;
  }

  leave(): void {
    this.ownership?.release();
    this.ownership = undefined;
    attempt(() => fs().rmdirSync(this.path));
  }

  names(): string[] {
    try {
      this.ensurePrivate();
      return fs().readdirSync(this.path);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return [];
      throw error;
    }
  }

  write(entry: Entry, contents: Uint8Array): void {
    fs().writeFileSync(this.pathOf(entry), contents, { flag: 'wx', mode: 0o600 });
  }

  /** Reads no more than the entry's size, whatever has happened to the file. */
  read(entry: Entry): Uint8Array {
    const descriptor = fs().openSync(this.pathOf(entry), 'r');
    try {
      const contents = new Uint8Array(Math.min(entry.size, fs().fstatSync(descriptor).size));
      return contents.subarray(0, fs().readSync(descriptor, contents));
    } finally {
      fs().closeSync(descriptor);
    }
  }

  /** Of all who try to rename one file, exactly one gets `true`. */
  rename(from: Entry, to: Entry): boolean {
    try {
      fs().renameSync(this.pathOf(from), this.pathOf(to));
      return true;
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return false;
      throw error;
    }
  }

  /** Whether it was this call that removed the file. */
  remove(entry: Entry): boolean {
    try {
      fs().unlinkSync(this.pathOf(entry));
      return true;
    } catch {
      return false;
    }
  }

  private pathOf(entry: Entry): string {
    return path().join(this.path, nameOf(entry));
  }

  /** Under a shared folder such as /tmp, someone else could have made ours first. */
  private ensurePrivate(): void {
    const stats = fs().lstatSync(this.path);
    const user = hostProcess?.geteuid?.();
    if (!stats.isDirectory()) throw codedError('ENOTDIR');
    if (user === undefined) return;
    if (stats.uid !== user) throw codedError('it belongs to another user');
    if (stats.mode & 0o077) fs().chmodSync(this.path, 0o700);
  }
}
