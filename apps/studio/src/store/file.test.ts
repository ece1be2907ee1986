import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { Database } from './database.ts';
import { spanOf, traceIdOf, VERSION_1 } from './fixtures/records.ts';
import { openStore } from './open.ts';
import { MIGRATIONS, migrate, versionOf } from './schema.ts';

const fixture = (name: string) => fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url));
let folder: string;
let path: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'spanloom-store-'));
  path = join(folder, 'studio.db');
});
afterEach(() => rmSync(folder, { recursive: true }));

function open(at = path) {
  const store = openStore(at);
  onTestFinished(() => store.close());
  return store;
}

function startWriter(...args: string[]) {
  const child = spawn(process.execPath, [fixture('writer.ts'), path, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
  });
  const acknowledged = () => output.split('\n').reduce((sum, line) => sum + Number(line), 0);
  return { child, acknowledged, closed: once(child, 'close') };
}

test('a database of version 1 answers as a new one with the same records does', () => {
  copyFileSync(fixture('version-1.db'), path);
  const [old, fresh] = [open(), open(':memory:')];
  fresh.insert(VERSION_1);

  expect([...old.export()].flatMap((batch) => [...batch.spans, ...batch.logs])).toEqual([
    ...VERSION_1.spans,
    ...VERSION_1.logs,
  ]);
  expect(old.trace(traceIdOf(1))).toEqual(fresh.trace(traceIdOf(1)));
  expect(old.stats({})).toEqual(fresh.stats({}));
  const query = {
    service: 'agent',
    route: '/users/:id',
    model: 'small',
    session: 's1',
    attribute: ['user.id=7'],
  };
  expect(old.list(query).traces).toHaveLength(1);
  expect(old.insert(VERSION_1)).toMatchObject({ spans: 0, logs: 0, duplicates: 5 });
  expect(old.prune({ maxAgeMs: Number.POSITIVE_INFINITY, maxBytes: 0 })).toBe(2);
});

test('migrations run from the version of the file, all or none', () => {
  copyFileSync(fixture('version-1.db'), path);
  const database = new Database(path);
  onTestFinished(() => database.close());
  const next = [...MIGRATIONS, 'ALTER TABLE traces ADD COLUMN starred INTEGER DEFAULT 1'];

  expect(() => migrate(database, [...next, 'DROP TABLE missing'])).toThrow('missing');
  expect(versionOf(database)).toBe(1);
  migrate(database, next);
  expect(versionOf(database, next)).toBe(next.length);
  expect(database.number('SELECT sum(starred) FROM traces')).toBe(2);
});

function change(sql: string) {
  const database = new Database(path);
  database.exec(sql);
  database.close();
}

test.each([
  ['a newer Studio', () => change(`PRAGMA application_id = ${0x53504c4d}; PRAGMA user_version = 99`)],
  ["another program's", () => change('CREATE TABLE notes (text)')],
  ['not a database', () => writeFileSync(path, '{"resourceSpans":[]}\n'.repeat(20))],
  ['not a database', () => writeFileSync(path, 'x')],
])('refuses a file, and leaves it as it was: %s', (cause, make) => {
  make();
  const before = readFileSync(path);
  expect(() => openStore(path)).toThrow(new RegExp(`cannot open .*studio.db: .*${cause}`));
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('refuses a folder, and any use once closed', () => {
  expect(() => openStore(folder)).toThrow('not a file');
  const store = open();
  store.close();
  expect(() => store.totals()).toThrow('closed');
});

test.skipIf(process.platform === 'win32')('only the owner can read the files and a new folder', () => {
  const nested = join(folder, 'data', 'a b?.db');
  open(nested).insert(VERSION_1);
  const modes = [join(folder, 'data'), nested, `${nested}-wal`, `${nested}-shm`].map(
    (at) => statSync(at).mode,
  );
  expect(modes.map((mode) => mode & 0o777)).toEqual([0o700, 0o600, 0o600, 0o600]);
});

test('retention gives space back to the disk', () => {
  const store = open();
  const attributes = { text: 'x'.repeat(20_000) };
  store.insert({ spans: Array.from({ length: 200 }, (_, at) => spanOf(at, 1, { attributes })), logs: [] });
  store.prune({ maxAgeMs: 60_000, maxBytes: 1_000_000 });
  store.close();
  expect(statSync(path).size).toBeLessThan(1_100_000);
  expect(statSync(path).size).toBeGreaterThan(800_000);
});

test('what was acknowledged survives kill -9, and no batch is half stored', async () => {
  const writer = startWriter();
  await expect.poll(writer.acknowledged, { timeout: 25_000, interval: 5 }).toBeGreaterThan(400);
  writer.child.kill('SIGKILL');
  expect(await writer.closed).toEqual([null, 'SIGKILL']);

  const store = open();
  const stored = [...store.export()].flatMap((batch) => batch.spans).length;
  expect([writer.acknowledged(), writer.acknowledged() + 20]).toContain(stored);
  expect(store.totals()).toMatchObject({ spans: stored, traces: stored / 20 });
  expect(store.stats({}).operations[0]?.count).toBe(stored);
}, 30_000);

test('processes that create one file and write the same spans at once store each once', async () => {
  const writers = [startWriter('60'), startWriter('60'), startWriter('60')];
  for (const { closed } of writers) expect(await closed).toEqual([0, null]);

  expect(writers.reduce((sum, writer) => sum + writer.acknowledged(), 0)).toBe(1200);
  expect(open().totals()).toMatchObject({ traces: 60, spans: 1200 });
}, 30_000);

test('a store sees what another wrote and removed', () => {
  const [server, importer] = [open(), open()];
  server.insert(VERSION_1);
  importer.prune({ maxAgeMs: 0, maxBytes: 0 });
  importer.insert({ spans: [spanOf(3, 2)], logs: [] });
  server.insert({ spans: [spanOf(3, 1)], logs: [] });
  expect(importer.list({ service: 'shop' }).traces).toMatchObject([{ traceId: traceIdOf(3), spanCount: 2 }]);
});
