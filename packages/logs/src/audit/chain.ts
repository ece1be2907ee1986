import { ftruncateSync, type Stats } from 'node:fs';
import { log } from '@spanloom/core/adapter';
import { type Frame, readTail } from '../lines/file.ts';
import { jsonLine } from '../lines/json.ts';
import { bare, isTorn, type Link, MAX_LINE_BYTES, readLine, START, writeLine } from './format.ts';

const MAX_TORN_TEXT = 8192;

const note = (kind: string, attributes: object) =>
  jsonLine({ time: new Date().toISOString(), kind: `spanloom.${kind}`, attributes });

/** Signs records onto the end of one file, whatever a crash or a rotation left there. */
export class Chain {
  /** The last line that is known to be in the file. */
  last: Link = START;
  private readonly path: string;
  private readonly key: string;
  private readonly countDrops: () => number;
  private file: { ino: number; size: number } | undefined;
  private notes: string[] = [];
  private notedDrops = 0;

  constructor(path: string, key: string, countDrops: () => number) {
    this.path = path;
    this.key = key;
    this.countDrops = countDrops;
  }

  frame(records: readonly string[], descriptor: number, { ino, size }: Stats): Frame {
    const isAsLeft = this.file?.ino === ino && this.file.size === size;
    const { startsAt, lineBreak } = isAsLeft
      ? { startsAt: size, lineBreak: '' }
      : this.resume(descriptor, size);
    const drops = this.countDrops();
    const notes = [...this.notes];
    if (drops > this.notedDrops) notes.push(note('dropped', { count: drops - this.notedDrops }));

    let { last } = this;
    const sign = (record: string) => {
      const { text, ...link } = writeLine(this.key, last, record);
      last = link;
      return text;
    };
    const preamble = lineBreak + notes.map(sign).join('');
    const lines = records.map(sign);
    const commit = () => {
      this.last = last;
      this.notes = [];
      this.notedDrops = drops;
      this.file = { ino, size: startsAt + Buffer.byteLength(preamble + lines.join('')) };
    };
    return { preamble, lines, startsAt, commit };
  }

  /** Finds the chain's end. Synchronous, so that an exit can't interrupt it; it is rare, and reads little. */
  private resume(descriptor: number, size: number): { startsAt: number; lineBreak: string } {
    this.file = undefined;
    if (size === 0) {
      if (this.last !== START) this.notes.push(note('continued', { ...this.last }));
      this.last = START;
      return { startsAt: 0, lineBreak: '' };
    }
    const lines = readTail(descriptor, size, 2 * MAX_LINE_BYTES)
      .toString('latin1')
      .split('\n');
    const found = this.lastLinkIn(lines);
    // If lines that we wrote are gone, going on from them makes the gap show.
    if (found.seq >= this.last.seq) this.last = found;

    const unended = lines.at(-1) ?? '';
    if (isTorn(unended, found) && this.cut(descriptor, size, unended)) {
      return { startsAt: size - unended.length, lineBreak: '' };
    }
    return { startsAt: size, lineBreak: unended === '' ? '' : '\n' };
  }

  /** A bad line is followed too: no record is lost, and the verifier still names it. */
  private lastLinkIn(lines: readonly string[]): Link {
    for (const bytes of [...lines].reverse()) {
      const line = readLine(this.key, bare(bytes));
      if (!line) continue;
      if (!line.isAuthentic) {
        log.warnOnce(
          `The last line of the audit log ${this.path} was changed, or signed with another key. ` +
            'Records are still added. Start a new file when you change the key.',
        );
      }
      return { seq: line.seq, hmac: line.hmac };
    }
    return START;
  }

  /** Moves a torn line into a record, so that the file stays JSON Lines. */
  private cut(descriptor: number, size: number, torn: string): boolean {
    try {
      ftruncateSync(descriptor, size - torn.length);
    } catch {
      log.warnOnce(`The audit log ${this.path} ends in a torn line that can't be cut off. Start a new file.`);
      return false;
    }
    const text = Buffer.from(torn.slice(0, MAX_TORN_TEXT), 'latin1').toString();
    this.notes.push(note('torn_line', { bytes: torn.length, text }));
    return true;
  }
}
