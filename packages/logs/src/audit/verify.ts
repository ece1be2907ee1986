import { createReadStream } from 'node:fs';
import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import { absolutePath } from '../lines/file.ts';
import { bare, isTorn, type Line, type Link, MAX_LINE_BYTES, readLine, START, VERSION } from './format.ts';

/** Options of {@link verifyAuditLog}. */
export interface VerifyAuditLogOptions {
  /** An earlier `head` of this file, kept somewhere else. With it, lines cut off the end are noticed too. */
  head?: string | undefined;
}

/** The first thing that is wrong with an audit log. */
export interface AuditProblem {
  /** `wrong_key` means that no line at all fits the key. */
  readonly problem: 'changed' | 'removed' | 'moved' | 'wrong_key';
  /** Counted from 1. For `removed`, the line before which the gap is. */
  readonly line: number;
  /** A sentence for people. It quotes nothing from the file. */
  readonly message: string;
}

/** What {@link verifyAuditLog} found. `records` counts the good lines, up to the first problem. */
export type AuditVerdict =
  | {
      readonly ok: true;
      readonly records: number;
      /** The last line's HMAC, if there is a line. */
      readonly head: string | undefined;
      /** The number of a last line that a crash, or a write still under way, left unfinished. */
      readonly tornLine: number | undefined;
    }
  | ({ readonly ok: false; readonly records: number } & AuditProblem);

interface RawLine {
  readonly number: number;
  readonly bytes: string;
  readonly isEnded: boolean;
}

const IS_KEY = is.rule(
  'the key that the log was written with, as a string or bytes',
  (key) => (typeof key === 'string' || ArrayBuffer.isView(key)) && (key as string | Uint8Array).length > 0,
);
const IS_HEAD = is.rule('64 hex digits', (head) => typeof head === 'string' && /^[0-9a-f]{64}$/.test(head));
// biome-ignore lint/suspicious/noControlCharactersInRegex: UTF-16 shows by its zero bytes.
const UTF_16 = /^(?:\xff\xfe|\xfe\xff|\{\x00|\x00\{)/;

/**
 * Checks an audit log from its first line, and names the first one that was changed, removed or moved.
 * It rejects if the file can't be read, or the key is missing.
 */
export async function verifyAuditLog(
  path: string,
  key: string | Uint8Array | undefined,
  options?: VerifyAuditLogOptions,
): Promise<AuditVerdict> {
  checkArgument('verifyAuditLog', 'path', path, is.text);
  checkArgument('verifyAuditLog', 'key', key, IS_KEY);
  checkOptions('verifyAuditLog', options, { head: IS_HEAD });
  const secret = Buffer.from(key ?? '')
    .toString()
    .trim();
  const read = (raw: RawLine) => readLine(secret, raw.bytes);
  const lines = linesOf(absolutePath(path));
  const findLater = async (matches: (line: Line) => boolean) => {
    for await (const raw of lines) {
      const line = read(raw);
      if (line?.isAuthentic && matches(line)) return raw.number;
    }
    return undefined;
  };

  let last = START;
  let lastNumber = 0;
  let tornLine: number | undefined;
  let hasMetHead = options?.head === undefined;
  for await (const raw of lines) {
    const line = read(raw);
    if (line?.isAuthentic && line.version !== VERSION) {
      throw new Error(
        `spanloom: line ${raw.number} has audit format ${line.version}. Upgrade @spanloom/logs.`,
      );
    }
    if (line?.isAuthentic && line.prev === last.hmac) {
      last = line;
      lastNumber = raw.number;
      hasMetHead ||= line.hmac === options?.head;
    } else if (!raw.isEnded && isTorn(raw.bytes, last)) tornLine = raw.number;
    else return { ok: false, records: last.seq, ...(await diagnose(raw, line, last, findLater)) };
  }
  if (hasMetHead)
    return { ok: true, records: last.seq, head: last === START ? undefined : last.hmac, tornLine };
  const line = lastNumber + 1;
  const message = `Lines from ${line} on were removed, or this is another file: the given head is not in it.`;
  return { ok: false, records: last.seq, problem: 'removed', line, message };
}

/** Every line is signed by itself, so a good signature in the wrong place tells a move from a change. */
async function diagnose(
  raw: RawLine,
  line: Line | undefined,
  last: Link,
  findLater: (matches: (line: Line) => boolean) => Promise<number | undefined>,
): Promise<AuditProblem> {
  const found = (problem: AuditProblem['problem'], what: string) => ({
    problem,
    line: raw.number,
    message: `Line ${raw.number} ${what}.`,
  });
  if (last === START && UTF_16.test(raw.bytes)) {
    return found(
      'changed',
      'was changed: the file was saved as UTF-16. Verify the original, or convert it to UTF-8',
    );
  }
  if (raw.bytes.includes('}\r{')) {
    return found(
      'changed',
      'was changed: its line breaks became carriage returns. Convert them to line feeds',
    );
  }
  if (!line) return found('changed', 'was changed or added: it is not laid out as an audit record');
  if (!line.isAuthentic) {
    return last === START && !(await findLater(() => true))
      ? found('wrong_key', 'does not fit the key, nor does any other: the key is wrong, or all were changed')
      : found('changed', 'was changed, or signed with another key: its HMAC does not match');
  }
  const due = last.seq + 1;
  const dueAt = await findLater(({ prev }) => prev === last.hmac);
  if (dueAt) return found('moved', `is out of place: record ${due} belongs there, and is on line ${dueAt}`);
  if (line.seq < due) {
    return found(
      'moved',
      `repeats record number ${line.seq}: it was copied, or two processes share the file`,
    );
  }
  if (line.seq === due) return found('changed', 'was replaced by a line of another log with the same key');
  const gap = line.seq === due + 1 ? `record ${due} was` : `records ${due} to ${line.seq - 1} were`;
  return found('removed', `follows a gap: ${gap} removed`);
}

/** The lines that aren't blank, in bounded memory: one that is too long to be ours is cut. */
async function* linesOf(path: string): AsyncGenerator<RawLine> {
  let number = 0;
  let unended = '';
  for await (const chunk of createReadStream(path, 'latin1')) {
    const parts = (unended + chunk).split('\n');
    unended = parts.pop() ?? '';
    // The mark keeps a cut line from passing as a good one with spaces after it.
    if (unended.length > MAX_LINE_BYTES) unended = `${unended.slice(0, MAX_LINE_BYTES)}!`;
    for (const part of parts) {
      number++;
      const bytes = bare(part);
      if (bytes) yield { number, bytes, isEnded: true };
    }
  }
  if (bare(unended)) yield { number: number + 1, bytes: bare(unended), isEnded: false };
}
