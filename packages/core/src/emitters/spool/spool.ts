import { log } from '../../runtime/log.ts';
import { errorCode } from '../delivery/backend.ts';
import type { Store, StoreContext, StoredBatch } from '../delivery/store.ts';
import { type Entry, entriesIn } from './entry.ts';
import { Folder } from './folder.ts';
import { decodeBatch, encodeBatch } from './format.ts';
import { attempt } from './node.ts';
import { findDead } from './owner.ts';

/** Files take up whole blocks, so counting in blocks also limits their number. */
const BLOCK_BYTES = 4096;
/** What other processes hold is read again after this time, or after we have written this share of the cap. */
const SURVEY_MS = 1000;
const SURVEY_SHARE = 1 / 16;

const spaceFor = (size: number) => Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
const spaceOf = (entries: readonly Entry[]) => entries.reduce((sum, { size }) => sum + spaceFor(size), 0);

/** A copy of an emitter's queue on disk: a file for each batch, named after its owner. */
export class Spool implements Store {
  private readonly context: StoreContext;
  private readonly maxBytes: number;
  private readonly folder: Folder;
  private readonly held = new Map<StoredBatch, Entry>();
  private heldBytes = 0;
  private serial = 0;
  private others = { entries: [] as Entry[], bytes: 0, seenAt: -Infinity, writtenSince: 0 };
  private dead = new Set<string>();
  private closed = false;

  constructor(root: string, context: StoreContext, maxBytes: number) {
    this.context = context;
    this.maxBytes = maxBytes;
    this.folder = new Folder(root, context.formatId, context.target);
  }

  put(batch: StoredBatch): boolean {
    if (this.closed) return false;
    try {
      const contents = encodeBatch(batch);
      const { count, failed } = batch;
      const entry = this.asOurs({ storedAt: Date.now(), count, failed, size: contents.length });
      if (!this.makeRoom(entry)) {
        this.noteNoRoom(batch, entry);
        return false;
      }
      // If the disk fills midway, the records that were written are still good.
      this.hold(batch, entry);
      this.others.writtenSince += spaceFor(entry.size);
      this.folder.write(entry, contents);
      return true;
    } catch (error) {
      this.warnUnusable(error);
      // The folder may have been removed under us: start afresh with the next batch.
      if (errorCode(error) === 'ENOENT') this.abandon();
      this.leaveIfIdle();
      return false;
    }
  }

  release(batch: StoredBatch): void {
    this.discard(batch);
    this.leaveIfIdle();
  }

  async recover(maxBytes: number): Promise<StoredBatch[]> {
    const batches: StoredBatch[] = [];
    try {
      let room = maxBytes;
      const orphans = await this.findOrphans();
      for (const orphan of this.closed ? [] : orphans) {
        if (batches.length > 0 && orphan.size > room) break;
        const batch = this.takeOver(orphan);
        if (batch) batches.push(batch);
        room -= batch?.bytes.length ?? 0;
      }
    } catch (error) {
      this.warnUnusable(error);
    }
    this.others.seenAt = -Infinity;
    this.leaveIfIdle();
    return batches;
  }

  close(): void {
    this.closed = true;
    this.abandon();
  }

  /** The files of dead owners: failed traces first, then the oldest. */
  private async findOrphans(): Promise<Entry[]> {
    const names = this.folder.names();
    const entries = entriesIn(names);
    const owners = entries.map(({ owner }) => owner);
    this.dead = await findDead(this.folder.path, names, owners, this.folder.ownId);
    const orphans = entries.filter(({ owner }) => this.dead.has(owner));
    return orphans.sort((one, other) => Number(other.failed) - Number(one.failed));
  }

  private takeOver(orphan: Entry): StoredBatch | undefined {
    const entry = this.asOurs(orphan);
    if (!this.folder.rename(orphan, entry)) return undefined;
    let batch: StoredBatch | undefined;
    try {
      batch = decodeBatch(this.folder.read(entry));
    } catch (error) {
      // It may be readable later, and mustn't hold up the files behind it.
      this.warnUnusable(error);
      this.folder.rename(entry, orphan);
      return undefined;
    }
    const lost = entry.count - (batch?.count ?? 0);
    if (lost > 0) this.reportLost(lost, entry.size === 0 ? 'spool_full' : 'spool_corrupt');
    if (!batch) {
      this.folder.remove(entry);
      return undefined;
    }
    // The name forgets what has been counted as lost, or the next owner would count it again.
    const counted = { ...entry, count: batch.count };
    this.hold(batch, lost > 0 && attempt(() => this.folder.rename(entry, counted)) ? counted : entry);
    return batch;
  }

  /** Only failed traces push others out: first our copies of what is still in memory, then orphans. */
  private makeRoom({ size, failed }: Entry): boolean {
    this.survey();
    const excess = () => this.heldBytes + this.others.bytes + spaceFor(size) - this.maxBytes;
    if (excess() <= 0) return true;
    this.warn(
      'full',
      `is at its cap of ${this.maxBytes} bytes. Records are still sent from memory, but not all would survive a restart.`,
    );
    if (!failed) return false;

    const canGo = (entry: Entry) => !entry.failed && entry.size > 0;
    const copies = [...this.held].filter(([, entry]) => canGo(entry));
    const orphans = this.others.entries.filter((entry) => canGo(entry) && this.dead.has(entry.owner));
    if (spaceOf(copies.map(([, entry]) => entry)) + spaceOf(orphans) < excess()) return false;
    for (const [batch, entry] of copies) {
      if (excess() <= 0) break;
      this.discard(batch);
      this.noteNoRoom(batch, entry);
    }
    for (const orphan of orphans) {
      if (excess() <= 0) break;
      if (this.folder.remove(orphan)) this.reportLost(orphan.count, 'spool_full');
      this.survey(true);
    }
    return excess() <= 0;
  }

  private survey(now = false): void {
    const { seenAt, writtenSince } = this.others;
    if (!now && performance.now() - seenAt < SURVEY_MS && writtenSince < this.maxBytes * SURVEY_SHARE) return;
    const entries = entriesIn(this.folder.names()).filter(({ owner }) => owner !== this.folder.ownId);
    this.others = { entries, bytes: spaceOf(entries), seenAt: performance.now(), writtenSince: 0 };
  }

  /** An empty file, by which the next process counts these records if they die with this one. */
  private noteNoRoom(batch: StoredBatch, entry: Entry): void {
    const note = { ...entry, size: 0 };
    this.hold(batch, note);
    this.folder.write(note, new Uint8Array());
  }

  private asOurs(entry: Omit<Entry, 'owner' | 'serial'>): Entry {
    return { ...entry, owner: this.folder.claim(), serial: ++this.serial };
  }

  private hold(batch: StoredBatch, entry: Entry): void {
    this.held.set(batch, entry);
    this.heldBytes += spaceFor(entry.size);
  }

  private discard(batch: StoredBatch): void {
    const entry = this.held.get(batch);
    if (!entry) return;
    this.held.delete(batch);
    this.heldBytes -= spaceFor(entry.size);
    this.folder.remove(entry);
  }

  private leaveIfIdle(): void {
    if (this.held.size === 0) this.folder.leave();
  }

  private abandon(): void {
    this.held.clear();
    this.heldBytes = 0;
    this.folder.leave();
  }

  private reportLost(count: number, reason: 'spool_full' | 'spool_corrupt'): void {
    this.context.lost(count, reason);
    this.warn(reason, `lost records of an earlier process; stats() counts them as ${reason}.`);
  }

  private warnUnusable(error: unknown): void {
    this.warn(
      'unusable',
      `can't be used (${errorCode(error)}). Check its permissions and the free space. ` +
        'Records are still sent from memory, but may not survive a restart.',
    );
  }

  private warn(key: string, message: string): void {
    const { path } = this.folder;
    log.warnOnce(`spool ${path} ${key}`, `${this.context.name}: the spool at ${path} ${message}`);
  }
}
