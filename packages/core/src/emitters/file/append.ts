import { builtin } from '../../runtime/platform.ts';
import { codedError, errorCode } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { NEWLINE } from './lines.ts';

type Fs = typeof import('node:fs');

export const NOT_A_FILE = 'not a regular file';

/**
 * Appends a line in one write, so that lines from several processes don't mix. The file is opened each
 * time, so it may be rotated or deleted. Being synchronous, no write is ever half done at exit.
 */
export function appendLine(path: string, line: Uint8Array): void {
  const fs = builtin('fs');
  if (!fs) throw codedError('this runtime has no file system');
  const descriptor = openForAppend(fs, path);
  try {
    const stats = fs.fstatSync(descriptor);
    if (stats.isFIFO()) throw codedError(NOT_A_FILE);
    const bytes = endsMidLine(fs, descriptor, stats.size) ? concatBytes([NEWLINE, line]) : line;
    // Writing the rest could land after another process's line; the retry starts a new one.
    if (fs.writeSync(descriptor, bytes) < bytes.length) throw codedError('ENOSPC');
  } finally {
    fs.closeSync(descriptor);
  }
}

function openForAppend(fs: Fs, path: string): number {
  try {
    return fs.openSync(path, 'a+', 0o600);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    fs.mkdirSync(builtin('path')?.dirname(path) ?? '.', { recursive: true, mode: 0o700 });
    return fs.openSync(path, 'a+', 0o600);
  }
}

/** True if a crash or a full disk cut the last line short. */
function endsMidLine(fs: Fs, descriptor: number, size: number): boolean {
  const last = new Uint8Array(1);
  return size > 0 && fs.readSync(descriptor, last, 0, 1, size - 1) === 1 && last[0] !== NEWLINE[0];
}
