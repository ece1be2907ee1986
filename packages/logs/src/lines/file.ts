import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Destination, Written } from './queue.ts';

/** The text to append for some lines. */
export interface Frame {
  /** Comes first, and is not counted. */
  readonly preamble: string;
  /** One for each line, with its line break. */
  readonly lines: readonly string[];
  /** The size of the file, if the framer shortened it. */
  readonly startsAt?: number;
  /** Called once all of it is in the file. */
  commit?(): void;
}

/** Turns lines into text, given the open file. It may shorten the file. */
export type Framer = (lines: readonly string[], descriptor: number, stats: fs.Stats) => Frame;

const EXIT_WAIT_MS = 500;
const FILE_MODE = 0o600;
const FOLDERS = { recursive: true, mode: 0o700 };

/** Fixed at set-up, so that `chdir` doesn't move the file. No shell expands a `~` in an env file. */
export const absolutePath = (path: string) => resolve(path.replace(/^~(?=[/\\])/, () => homedir()));

const failure = (code: string) => Object.assign(new Error(code), { code });

/** Appends off the event loop. The file is opened for each batch, so it may be rotated. */
export function fileDestination(path: string, framer: Framer, { durable = false } = {}): Destination {
  let underWay: { descriptor: number; endsAt: number; frame: Frame } | undefined;

  async function write(lines: readonly string[]): Promise<Written> {
    let file: fs.promises.FileHandle | undefined;
    try {
      file = await fs.promises.open(path, 'a+', FILE_MODE).catch(async () => {
        await fs.promises.mkdir(dirname(path), FOLDERS);
        return fs.promises.open(path, 'a+', FILE_MODE);
      });
      const stats = await file.stat();
      const frame = frameFor(lines, file.fd, stats);
      const bytes = bytesOf(frame);
      underWay = { descriptor: file.fd, endsAt: (frame.startsAt ?? stats.size) + bytes.length, frame };
      const { bytesWritten } = await promisify(fs.write)(file.fd, bytes);
      // Some file systems can't; the lines are written all the same.
      if (durable) await file.datasync().catch(() => {});
      return outcomeOf(frame, bytesWritten);
    } catch (error) {
      return { count: 0, error };
    } finally {
      // Closing is not awaited: an exit meanwhile would take these lines for unwritten.
      underWay = undefined;
      file?.close().catch(() => {});
    }
  }

  function frameFor(lines: readonly string[], descriptor: number, stats: fs.Stats): Frame {
    if (!stats.isFile()) throw failure('not a regular file');
    return framer(lines, descriptor, stats);
  }

  function writeSync(lines: readonly string[]): Written {
    let descriptor: number | undefined;
    try {
      fs.mkdirSync(dirname(path), FOLDERS);
      descriptor = fs.openSync(path, 'a+', FILE_MODE);
      const frame = frameFor(lines, descriptor, fs.fstatSync(descriptor));
      return outcomeOf(frame, fs.writeSync(descriptor, bytesOf(frame)));
    } catch (error) {
      return { count: 0, error };
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  return {
    write,
    writeAtExit(unsettled, queued) {
      if (!underWay) return writeSync([...unsettled, ...queued]);
      // Another thread has that write, and what follows must not overtake it.
      if (!growsTo(underWay.descriptor, underWay.endsAt)) return { count: 0, error: failure('ETIMEDOUT') };
      underWay.frame.commit?.();
      const { count, error } = writeSync(queued);
      return { count: unsettled.length + count, error };
    },
  };
}

const bytesOf = ({ preamble, lines }: Frame) => Buffer.from(preamble + lines.join(''));

function outcomeOf(frame: Frame, bytesWritten: number): Written {
  let left = bytesWritten - Buffer.byteLength(frame.preamble);
  const firstLost = frame.lines.findIndex((line) => {
    left -= Buffer.byteLength(line);
    return left < 0;
  });
  if (firstLost >= 0) return { count: firstLost, error: failure('ENOSPC') };
  frame.commit?.();
  return { count: frame.lines.length };
}

function growsTo(descriptor: number, size: number): boolean {
  const deadline = performance.now() + EXIT_WAIT_MS;
  const nothing = new Int32Array(new SharedArrayBuffer(4));
  while (fs.fstatSync(descriptor).size < size) {
    if (performance.now() > deadline) return false;
    Atomics.wait(nothing, 0, 0, 1);
  }
  return true;
}

/** Up to `length` bytes from the end of a file of `size` bytes. */
export function readTail(descriptor: number, size: number, length: number): Buffer {
  const tail = Buffer.alloc(Math.min(size, length));
  return tail.subarray(0, fs.readSync(descriptor, tail, 0, tail.length, size - tail.length));
}
