// Real processes on the built packages: exits, kills and a full disk.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { verifyAuditLog } from '../audit.ts';

const KEY = 'a-key-for-this-test-alone-0123456789';
const folder = mkdtempSync(join(tmpdir(), 'spanloom-audit-exit-'));
afterAll(() => rmSync(folder, { recursive: true }));

function start(path: string, body: string, limits = '') {
  const script = `
    const audit = require('@spanloom/logs/audit').auditLog({ path: ${JSON.stringify(path)} });
    const write = (count) => { for (let index = 0; index < count; index++) audit.record('step', { index }); };
    ${body}`;
  return spawn('sh', ['-c', `${limits} exec "$0" -e "$1"`, process.execPath, script], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    env: { ...process.env, SPANLOOM_AUDIT_KEY: KEY },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}

test.each([
  ['a natural exit', ''],
  ['an uncaught error', 'throw new Error()'],
  ['process.exit()', 'process.exit()'],
])('%s loses no record', async (name, ending) => {
  const path = join(folder, name);
  await once(start(path, `write(1000); ${ending}`), 'close');
  expect(await verifyAuditLog(path, KEY)).toMatchObject({ ok: true, records: 1000 });
});

test('an exit at any step of a write neither loses nor repeats a record', async () => {
  const path = join(folder, 'steps');
  for (let turns = 1; turns <= 20; turns++) {
    const body = `write(600); let left = ${turns ** 2};
      (function turn() { left-- ? setImmediate(turn) : process.exit(); })();`;
    await once(start(path, body), 'close');
    expect(await verifyAuditLog(path, KEY)).toMatchObject({ ok: true, records: 600 * turns });
  }
});

test('the chain goes on after kill -9', async () => {
  const path = join(folder, 'killed');
  for (let round = 0; round < 5; round++) {
    const child = start(
      path,
      "write(1); audit.flush().then(() => console.log('up')); setInterval(write, 1, 100);",
    );
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'close');
    const verdict = await verifyAuditLog(path, KEY);
    expect(verdict).toMatchObject({ ok: true });
    expect(verdict.records).toBeGreaterThan(round);
  }
});

test('a file that can grow no more counts exactly what it lost, and is mended at the next start', async () => {
  const path = join(folder, 'full');
  const body = 'write(100); audit.flush().then(() => console.log(JSON.stringify(audit.stats())));';
  const { written, dropped } = JSON.parse(await text(start(path, body, 'ulimit -f 8;').stdout));
  expect(dropped).toEqual({ write_failed: 100 - written });
  expect(await verifyAuditLog(path, KEY)).toMatchObject({
    ok: true,
    records: written,
    tornLine: written + 1,
  });
  await once(start(path, 'write(1)'), 'close');
  expect(await verifyAuditLog(path, KEY)).toMatchObject({
    ok: true,
    records: written + 2,
    tornLine: undefined,
  });
});
