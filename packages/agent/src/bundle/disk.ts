import { awaitOnFlush, builtin, log, shared } from '@spanloom/core/adapter';
import { randomHex } from './format.ts';

const MAX_BUNDLE_BYTES = 256 * 2 ** 20;
const MAX_QUEUED_BYTES = 64 * 2 ** 20;
/** A file takes a block however small it is. */
const BLOCK_BYTES = 4096;
const MAX_NUMBERED_TWINS = 20;
const MAX_NAME_LENGTH = 80;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;
const PRIVATE_FOLDER = { mode: 0o700 };
const NEW_PRIVATE_FILE = { mode: 0o600, flag: 'wx' };
const MANIFEST = 'manifest.json';

type Data = string | Uint8Array;

// Looked up on use, since an edge runtime has neither.
const fs = () => builtin('fs') as typeof import('node:fs');
const paths = () => builtin('path') as typeof import('node:path');

const backlog = () =>
  shared('bundle backlog', () => {
    const state = { bytes: 0, folders: new Set<{ finishSync(): void }>() };
    process.on('exit', () => {
      for (const folder of state.folders) folder.finishSync();
    });
    return state;
  });

/** Any text as one harmless part of a path, with no dot in it. */
export function safeName(text: string): string {
  const name = text
    .slice(0, MAX_NAME_LENGTH)
    .replace(/[^\w-]+/g, '_')
    .replace(/^-/, '_');
  return name === '' || WINDOWS_DEVICE.test(name) ? `_${name}` : name;
}

export function warnOfFailure(error: unknown): void {
  // Only the code: a message may quote what was being written.
  const cause = (error as NodeJS.ErrnoException | undefined)?.code ?? 'an unexpected value';
  log.warnOnce(`A run's bundle could not be written in full (${cause}). Check bundleDir and its disk.`);
}

const temporaryFor = (path: string) => `${path}.${randomHex(4)}.tmp`;

/** Writes a file that appears whole or not at all. Its folder is made if need be, but not the one above. */
export async function writeAtomically(path: string, data: Data): Promise<void> {
  const { mkdir, rename, rm, writeFile } = fs().promises;
  const temporary = temporaryFor(path);
  try {
    await writeFile(temporary, data, NEW_PRIVATE_FILE).catch(async (error) => {
      if (error.code !== 'ENOENT') throw error;
      await mkdir(paths().dirname(path), PRIVATE_FOLDER).catch(() => {});
      await writeFile(temporary, data, NEW_PRIVATE_FILE);
    });
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
}

function writeAtomicallySync(path: string, data: Data): void {
  const temporary = temporaryFor(path);
  fs().mkdirSync(paths().dirname(path), { ...PRIVATE_FOLDER, recursive: true });
  fs().writeFileSync(temporary, data, NEW_PRIVATE_FILE);
  fs().renameSync(temporary, path);
}

/** The folder appears with its manifest in it. A rename can't replace a folder that holds anything. */
function claimFolder(root: string, name: string, manifest: string): string {
  const { join, resolve } = paths();
  fs().mkdirSync(root, { ...PRIVATE_FOLDER, recursive: true });
  const draft = temporaryFor(resolve(root, `.${name}`));
  fs().mkdirSync(draft, PRIVATE_FOLDER);
  try {
    fs().writeFileSync(join(draft, MANIFEST), manifest, NEW_PRIVATE_FILE);
    for (let twin = 1; ; twin++) {
      const suffix = twin > MAX_NUMBERED_TWINS ? randomHex(6) : twin;
      const path = resolve(root, twin === 1 ? name : `${name}.${suffix}`);
      try {
        fs().renameSync(draft, path);
        return path;
      } catch (error) {
        if (!fs().existsSync(path)) throw error;
      }
    }
  } catch (error) {
    fs().rmSync(draft, { recursive: true, force: true });
    throw error;
  }
}

interface Write {
  readonly file: string;
  readonly data: Data;
  readonly bytes: number;
}

/** One bundle's folder. Files are written in the background and in order, so none names a missing one. */
export class BundleFolder {
  private readonly path: string;
  private readonly manifest: (dropped: number) => string;
  private readonly queue = new Set<Write>();
  private bytes = 0;
  private dropped = 0;
  private isManifestStale = false;
  private isDraining = false;
  private hasFailed = false;

  constructor(root: string, runId: string, manifest: (dropped: number) => string) {
    this.manifest = manifest;
    this.path = claimFolder(root, safeName(runId), manifest(0));
  }

  /** Queues a file, and says whether there was room. */
  add(file: string, data: Data): boolean {
    const bytes = Math.max(Buffer.byteLength(data), BLOCK_BYTES);
    if (this.hasFailed) return this.drop();
    if (this.bytes + bytes > MAX_BUNDLE_BYTES) return this.drop('a bundle reached its limit of 256 MiB');
    if (backlog().bytes + bytes > MAX_QUEUED_BYTES) return this.drop('64 MiB were waiting for the disk');
    this.bytes += bytes;
    backlog().bytes += bytes;
    this.queue.add({ file, data, bytes });
    this.wake();
    return true;
  }

  drop(reason?: string): false {
    if (reason) log.warnOnce(`Files were left out of a run's bundle: ${reason}. Its manifest counts them.`);
    this.dropped++;
    this.updateManifest();
    return false;
  }

  /** The manifest is written after all that is queued, and whatever the limits. */
  updateManifest(): void {
    this.isManifestStale = true;
    this.wake();
  }

  /** For a process that is exiting. */
  finishSync(): void {
    try {
      for (const { file, data } of this.hasFailed ? [] : this.queue)
        writeAtomicallySync(paths().join(this.path, file), data);
      writeAtomicallySync(paths().join(this.path, MANIFEST), this.manifest(this.dropped));
    } catch (error) {
      warnOfFailure(error);
    }
  }

  private wake(): void {
    if (this.isDraining) return;
    this.isDraining = true;
    backlog().folders.add(this);
    awaitOnFlush(this.drain());
  }

  private async drain(): Promise<void> {
    while (this.queue.size > 0 || this.isManifestStale) {
      for (const write of this.queue) {
        // Later files may name the one that failed.
        this.hasFailed ||= !(await this.write(write.file, () => write.data));
        if (this.hasFailed) this.drop();
        this.queue.delete(write);
        backlog().bytes -= write.bytes;
      }
      if (!this.isManifestStale) continue;
      this.isManifestStale = false;
      await this.write(MANIFEST, () => this.manifest(this.dropped));
    }
    this.isDraining = false;
    backlog().folders.delete(this);
  }

  private async write(file: string, data: () => Data): Promise<boolean> {
    try {
      await writeAtomically(paths().join(this.path, file), data());
      return true;
    } catch (error) {
      warnOfFailure(error);
      return false;
    }
  }
}
