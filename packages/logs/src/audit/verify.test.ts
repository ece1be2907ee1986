import { createHmac } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { type VerifyAuditLogOptions, verifyAuditLog } from '../audit.ts';
import { START, writeLine } from './format.ts';

const KEY = 'fixture-key-that-guards-nothing-0123456789';
const TEXT = readFileSync(new URL('fixtures/v1.jsonl', import.meta.url), 'utf8');
const LINES = TEXT.split(/(?<=\n)/);
const hmacOf = (line: number): string => JSON.parse(LINES[line - 1] as string).hmac;
const pick = (...numbers: number[]) => numbers.map((number) => LINES[number - 1]).join('');
const folder = mkdtempSync(join(tmpdir(), 'spanloom-verify-'));
afterAll(() => rmSync(folder, { recursive: true }));

function verify(content: string | Buffer, key: string | Uint8Array = KEY, options?: VerifyAuditLogOptions) {
  writeFileSync(join(folder, 'audit.jsonl'), content);
  return verifyAuditLog(join(folder, 'audit.jsonl'), key, options);
}

test.each([
  ['as it is', TEXT],
  ['with Windows line ends and a byte-order mark', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['with blank lines and spaces', `\n${TEXT.replaceAll('\n', ' \n\n')}`],
  ['without its last line break', TEXT.trimEnd()],
])('verifies the version 1 fixture %s', async (_, content) => {
  expect(await verify(content)).toEqual({ ok: true, records: 5, head: hmacOf(5) });
});

const foreign = writeLine(KEY, { seq: 1, hmac: 'a'.repeat(64) }, '{"kind":"other"}').text;

test.each([
  ['an edit', TEXT.replace('1234.5', '1.5'), 'changed', 3],
  ['an edit of the first line', TEXT.replace('zoë', 'zoe'), 'changed', 1],
  ['an edit of an unended last line', TEXT.replace('u-99', 'u-1').trimEnd(), 'changed', 5],
  ['an edit that JSON.parse would hide', TEXT.replace('"order"', '"order":1,"order"'), 'changed', 3],
  ['an added line', `${pick(1, 2)}{"kind":"forged"}\n${pick(3, 4, 5)}`, 'changed', 3],
  ['text after the end', `${TEXT}forged`, 'changed', 6],
  ['text far after a good line', `${TEXT.trimEnd()}${' '.repeat(300_000)}x\n`, 'changed', 5],
  ['a cut in the middle', `${pick(1)}${pick(2).slice(0, 40)}\n${pick(3)}`, 'changed', 2],
  ['a line of another log', pick(1) + foreign + pick(3), 'changed', 2],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), 'changed', 1],
  ['carriage returns for line breaks', TEXT.replaceAll('\n', '\r'), 'changed', 1],
  ['lost line breaks', pick(1, 2) + pick(3, 4, 5).replaceAll('\n', ''), 'changed', 3],
  ['lines behind a zero', `${pick(1, 2)}\0${pick(3).trimEnd()}`, 'changed', 3],
  ['a removed first line', pick(2, 3, 4, 5), 'removed', 1],
  ['removed lines', pick(1, 4, 5), 'removed', 2],
  ['a swap', pick(1, 3, 2, 4, 5), 'moved', 2],
  ['a line moved to the end', pick(2, 3, 4, 5, 1), 'moved', 1],
  ['a repeat', pick(1, 2, 3, 4, 5, 2), 'moved', 6],
])('names the line of %s', async (_, content, problem, line) => {
  const message = expect.stringContaining(`Line ${line} `);
  expect(await verify(content)).toEqual({ ok: false, problem, line, records: line - 1, message });
});

test('names the line of any changed byte', async () => {
  const original = Buffer.from(TEXT);
  const at = fc.nat(original.length - 1).filter((index) => original[index] !== 10);
  await fc.assert(
    fc.asyncProperty(at, fc.integer({ min: 1, max: 255 }), async (index, mask) => {
      const changed = Buffer.from(original).fill((original[index] as number) ^ mask, index, index + 1);
      const line = original.toString('latin1', 0, index).split('\n').length;
      expect(await verify(changed)).toMatchObject({ ok: false, problem: 'changed', line });
    }),
  );
});

test('takes a cut anywhere in the last line for a torn one', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: pick(5).length - 2 }), async (length) => {
      const verdict = await verify(pick(1, 2, 3, 4) + pick(5).slice(0, length));
      expect(verdict).toEqual({ ok: true, records: 4, head: hmacOf(4), tornLine: 5 });
    }),
  );
});

test('notices a cut end only when given a head', async () => {
  expect(await verify(pick(1, 2, 3))).toMatchObject({ ok: true, records: 3 });
  expect(await verify(pick(1, 2, 3), KEY, { head: hmacOf(4) })).toMatchObject({
    problem: 'removed',
    line: 4,
  });
  expect(await verify('', KEY, { head: hmacOf(4) })).toMatchObject({ problem: 'removed', line: 1 });
  expect(await verify(TEXT, KEY, { head: hmacOf(4) })).toMatchObject({ ok: true });
});

test('tells a wrong key from a changed line, and takes a key read from a file', async () => {
  expect(await verify(TEXT, 'another')).toMatchObject({ problem: 'wrong_key', line: 1 });
  expect(await verify(TEXT, `${KEY}\n`)).toMatchObject({ ok: true });
  expect(await verify(TEXT, Buffer.from(`${KEY}\n`))).toMatchObject({ ok: true });
});

test('rejects a missing key, a missing file and a newer format', async () => {
  await expect(verifyAuditLog('audit.jsonl', undefined)).rejects.toThrow('key must be');
  await expect(verifyAuditLog(join(folder, 'none'), KEY)).rejects.toThrow('ENOENT');
  const signed = `{"v":2,"seq":1,"prev":"${START.hmac}"`;
  const hmac = createHmac('sha256', KEY).update(signed).digest('hex');
  await expect(verify(`${signed},"hmac":"${hmac}"}\n`)).rejects.toThrow('audit format 2');
});
