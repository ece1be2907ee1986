import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createTracer } from '@spanloom/core';
import { shared } from '@spanloom/core/adapter';
import { memory } from '@spanloom/core/memory';
import {
  leaks,
  noise,
  PLANTED_ENVIRONMENT,
  PLANTED_REDACTION,
  SECRET_KEYS,
  SECRETS,
} from '@spanloom/testkit/planted';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { type AuditLogOptions, auditLog, verifyAuditLog } from '../audit.ts';

const KEY = noise('audit key', 48);
let folder: string;
let path: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'spanloom-audit-'));
  path = join(folder, 'audit.jsonl');
  vi.stubEnv('SPANLOOM_AUDIT_KEY', KEY);
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  fs.rmSync(folder, { recursive: true });
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const text = () => fs.readFileSync(path, 'utf8');
const records = () =>
  text()
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const kinds = () => records().map(({ kind }) => kind);
const warnings = () => vi.mocked(console.error).mock.calls.join('\n');

/** Opens the log as a new process would, and writes these kinds. */
async function run(written: string[], options?: Partial<AuditLogOptions>) {
  shared('audit logs', () => new Map()).clear();
  const audit = auditLog({ path, ...options });
  for (const kind of written) audit.record(kind);
  await audit.flush();
  return audit;
}

test('writes a private file later, with the trace ids, and is flushed with the tracer', async () => {
  path = join(folder, 'new', 'audit.jsonl');
  const tracer = createTracer({ emitters: [memory()], sampling: { ratio: 0 } });
  const audit = auditLog({ path, tracer });
  const attributes = { user: 'zoë\n\u2028\u009b\ud800', hmac: 'mine' };
  const ids = tracer.span('sign in', (span) => {
    audit.record('auth_success', attributes);
    return span.spanContext();
  });
  expect(fs.existsSync(path)).toBe(false);
  await tracer.shutdown();
  expect(records()).toMatchObject([{ v: 1, seq: 1, trace_id: ids.traceId, span_id: ids.spanId }]);
  expect(text().trimEnd()).not.toMatch(/[\n\u2028\u009b]/);
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  expect(await verifyAuditLog(path, KEY)).toEqual({ ok: true, records: 1, head: audit.head() });
});

test('goes on with one chain after a restart, and between two handles', async () => {
  const first = await run(['a']);
  first.record('b');
  auditLog({ path }).record('c');
  await first.flush();
  await run(['d']);
  expect(kinds()).toEqual(['a', 'b', 'c', 'd']);
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ ok: true, records: 4 });
});

test.each([
  ['half a line', '{"v":1,"seq":2,"time":"20'],
  ['zeros', '\0\0\0\0'],
])('moves %s at the end into a record', async (_, torn) => {
  await run(['a']);
  fs.appendFileSync(path, torn);
  await run(['b']);
  expect(kinds()).toEqual(['a', 'spanloom.torn_line', 'b']);
  expect(records()[1].attributes).toEqual({ bytes: torn.length, text: torn });
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ ok: true, records: 3, tornLine: undefined });
});

test('keeps a last line that lacks only its line break', async () => {
  await run(['a']);
  fs.writeFileSync(path, text().trimEnd());
  await run(['b']);
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ ok: true, records: 2 });
});

test('a restart neither hides a changed last line nor cuts what it did not write', async () => {
  await run(['a', 'b']);
  fs.writeFileSync(path, `${text().replace('"b"', '"x"')}notes`);
  await run(['c']);
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ problem: 'changed', line: 2 });
  expect(text()).toMatch(/\nnotes\n.*"kind":"c"/);
  expect(warnings()).toContain('was changed, or signed with another key');
});

test('lines that lost their breaks are not cut off as torn', async () => {
  await run(['a', 'b']);
  const joined = text().replaceAll('\n', '\r');
  fs.writeFileSync(path, joined.slice(0, -5));
  await run(['c']);
  expect(text().split('\n')[0]).toBe(joined.slice(0, -5));
});

test('lines cut off while it runs leave a gap', async () => {
  const audit = await run(['a', 'b']);
  fs.truncateSync(path, text().indexOf('\n') + 1);
  audit.record('c');
  await audit.flush();
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ problem: 'removed', line: 2 });
});

test('after a rotation, the new file verifies alone and names the old head', async () => {
  const audit = await run(['a']);
  const head = audit.head();
  fs.renameSync(path, `${path}.1`);
  audit.record('b');
  await audit.flush();
  expect(records()[0]).toMatchObject({ kind: 'spanloom.continued', attributes: { seq: 1, hmac: head } });
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ ok: true, records: 2 });
  expect(await verifyAuditLog(`${path}.1`, KEY, { head })).toMatchObject({ ok: true });
});

test('counts what a full queue drops, and says so in the chain', async () => {
  const audit = await run(['a', 'b', 'c', 'd', 'e'], { maxQueueSize: 2 });
  expect(audit.stats()).toEqual({ recorded: 5, written: 2, pending: 0, dropped: { queue_full: 3 } });
  expect(records()[0]).toMatchObject({ kind: 'spanloom.dropped', attributes: { count: 3 } });
});

test('counts failed writes, and recovers', async () => {
  fs.mkdirSync(path);
  const audit = await run(['a']);
  expect(warnings()).toContain('EISDIR');
  fs.rmdirSync(path);
  audit.record('b');
  await audit.flush();
  expect(audit.stats()).toEqual({ recorded: 2, written: 1, pending: 0, dropped: { write_failed: 1 } });
  expect(kinds()).toEqual(['spanloom.dropped', 'b']);
});

test('without a key, it warns and counts, and writes nothing', async () => {
  const audit = await run(['a'], { keyEnv: 'UNSET_AUDIT_KEY' });
  expect(audit.stats().dropped).toEqual({ no_key: 1 });
  expect(warnings()).toContain('UNSET_AUDIT_KEY is not set');
  expect(fs.existsSync(path)).toBe(false);
  expect(() => auditLog({ path, keyEnv: 'ab'.repeat(32) })).toThrow('not the key itself');
});

test('an oversized record keeps its short values, and a bad one never throws', async () => {
  const audit = await run([]);
  const long = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [`text${index}`, 'é '.repeat(9000)]),
  );
  audit.record('export', { ...long, user: 'u-17' });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  audit.record('bad', proxy);
  await audit.flush();
  expect(records()[1]).toMatchObject({ attributes: { user: 'u-17' }, dropped_attributes: 33 });
  expect(audit.stats().dropped).toEqual({ unreadable: 1 });
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ ok: true });
});

test.each(['inside', 'outside'])('holds no planted secret, nor its key, %s a trace', async (where) => {
  for (const [name, value] of Object.entries(PLANTED_ENVIRONMENT)) vi.stubEnv(name, value);
  const tracer = createTracer({ emitters: [memory()], redaction: PLANTED_REDACTION });
  const audit = auditLog({ path, tracer });
  const plant = () => {
    for (const { text } of [...SECRETS, { text: KEY }]) audit.record(text, { note: text, deep: [{ text }] });
    for (const key of SECRET_KEYS) audit.record('keyed', { [key]: noise(key, 20) });
  };
  if (where === 'inside') tracer.span('work', plant);
  else plant();
  await tracer.shutdown();
  const secrets = [KEY, ...SECRETS.map(({ secret }) => secret), ...SECRET_KEYS.map((key) => noise(key, 20))];
  expect(records()).toHaveLength(secrets.length);
  expect(secrets.filter((secret) => leaks(text(), secret))).toEqual([]);
});
