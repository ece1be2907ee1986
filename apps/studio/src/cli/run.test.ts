import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTracer } from '@spanloom/core';
import { auditLog } from '@spanloom/logs/audit';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  ACTIVE_CHARACTER,
  cli,
  cliJson,
  HOSTILE,
  PATIENTLY,
  startCli,
  studioWith,
  temporaryFolder,
} from '../../test/cli.ts';
import { StudioClient } from '../client.ts';
import { toOtlpJson } from '../ingest/encode.ts';
import type { StoredSpan, TraceSummary } from '../model.ts';
import { logOf, spanIdOf, spanOf, T0, traceIdOf, VERSION_1 } from '../store/fixtures/records.ts';

let dataFolder: string;
beforeEach(() => {
  dataFolder = temporaryFolder();
  vi.stubEnv('XDG_DATA_HOME', dataFolder);
});
afterEach(() => vi.unstubAllEnvs());

const idsOf = (traces: TraceSummary[]) => traces.map(({ traceId }) => traceId);
const otlpOf = (spans: StoredSpan[]) => JSON.stringify(toOtlpJson({ spans, logs: [] })[0]);
const send = (url: string, ...spans: StoredSpan[]) => new StudioClient(url).send('traces', otlpOf(spans));

function fileWith(text: string): string {
  const path = join(temporaryFolder(), 'traces.jsonl');
  writeFileSync(path, text);
  return path;
}

describe('serving', () => {
  test('prints an address that works, keeps the token to itself, and stops cleanly', async () => {
    vi.stubEnv('SPANLOOM_STUDIO_TOKEN', 'open-sesame');
    const server = startCli('--port', '0', '--max-age', '2d', '--max-size', '50MB');
    await expect
      .poll(() => server.output.stdout, PATIENTLY)
      .toContain(join(dataFolder, 'spanloom', 'studio.db'));
    const url = /is at (\S+)/.exec(server.output.stdout)?.[1] as string;

    expect(await cli('list', '--url', url)).toEqual({ code: 0, stdout: '', stderr: 'No traces yet.\n' });
    expect((await cli('list', '--url', url, '--token', 'wrong')).stderr).toContain('refused the token');
    vi.stubEnv('SPANLOOM_STUDIO_TOKEN', '');
    expect(await cli('list', '--url', url)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('needs a token'),
    });
    expect((await cli('list', '--url', `${url}/overview?token=open-sesame`)).code).toBe(0);

    const { code, stdout } = await server.stop();
    expect(code).toBe(0);
    expect(stdout).not.toContain('open-sesame');
    expect(await cli('list', '--url', url)).toMatchObject({
      code: 3,
      stderr: expect.stringContaining(`No Studio is running at ${url}`),
    });
  });

  test('applies the age limit to what is stored', async () => {
    const { db, close } = await studioWith(VERSION_1);
    await close();
    const server = startCli('--port', '0', '--db', db, '--max-age', '1ms', '--json');
    await expect.poll(() => server.output.stdout, PATIENTLY).not.toBe('');
    const { url } = JSON.parse(server.output.stdout);
    expect((await cliJson('list', '--url', url)).traces).toEqual([]);
  });

  test('names a port that is taken', async () => {
    const { port } = await studioWith();
    const result = await cli('--port', port, '--host', '127.0.0.1', '--db', ':memory:');
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(port) });
  });
});

describe('a wrong command line', () => {
  test.each([
    ['--max-age 7', 'a duration with a unit'],
    ['--max-size 0MB', 'a size with a unit'],
    ['--port 65536', 'from 0 to 65535'],
    ['lsit', 'no command "lsit"'],
    ['list --limit 1e2', 'from 1 to 500'],
    ['list --status bad', 'ok, error'],
    ['list --since 2026-02-30', 'a time such as'],
    ['list --since 1m --until 2m', 'later than --until'],
    ['list --min-duration 2s --max-duration 50', 'above --max-duration'],
    ['list --db other.db', 'cannot be used with'],
    ['list stray', 'too many arguments'],
    ['show ../status', 'a trace id'],
    ['--db other.db list', 'Put --db after the command'],
  ])('%s', async (line, message) => {
    const { port } = await studioWith();
    const result = await cli(...line.split(' '), '--port', port);
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test.each(['tail', 'list', 'show', 'stats', 'import', 'export', 'verify-audit', 'doctor'])(
    '%s has help, which offers --json',
    async (name) => {
      const { code, stdout } = await cli(name, '--help');
      expect(code).toBe(0);
      expect(stdout).toMatch(new RegExp(`^Usage: spanloom-studio ${name}.*--json`, 's'));
    },
  );

  test('a mistyped database is not made, and another file is left alone', async () => {
    const missing = join(dataFolder, 'typo.db');
    expect(await cli('list', '--db', missing)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(missing),
    });
    expect(existsSync(missing)).toBe(false);
    const notes = fileWith('my notes');
    expect(await cli('list', '--db', notes)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(notes),
    });
    expect(readFileSync(notes, 'utf8')).toBe('my notes');
  });
});

describe.each(['url', 'db'] as const)('reading with --%s', (flag) => {
  const sourceWith = async (batch: Parameters<typeof studioWith>[0]) => {
    const studio = await studioWith(batch);
    return { ...studio, from: [`--${flag}`, studio[flag]] };
  };

  test('list filters and pages', async () => {
    const { from } = await sourceWith(VERSION_1);
    const found = async (...flags: string[]) => idsOf((await cliJson('list', ...from, ...flags)).traces);
    for (const [trace, ...flags] of [
      [2, '--status', 'error'],
      [2, '-q', 'card'],
      [1, '--route', 'GET /users/:id'],
      [1, '--service', 'agent'],
      [1, '--model', 'small'],
      [1, '--session', 's1'],
      [1, '--min-duration', '0.2s'],
      [2, '--max-duration', '100'],
      [1, '--attribute', 'http.method=GET', '--attribute', 'session.id'],
      [2, '--since', new Date(T0 + 1500).toISOString()],
      [1, '--until', new Date(T0 + 1500).toISOString()],
    ] as const) {
      expect(await found(...flags), flags.join(' ')).toEqual([traceIdOf(trace)]);
    }
    const { stdout, stderr } = await cli('list', ...from, '-n', '1');
    expect(stdout).toMatch(/^TRACE .*\n\w{31}2 .* error +10 ms +1 +shop +work\n$/);
    expect(await found('--cursor', /--cursor (\S+)/.exec(stderr)?.[1] as string)).toEqual([traceIdOf(1)]);
  });

  test('show prints a tree, or one span in full', async () => {
    const { from } = await sourceWith(VERSION_1);
    const { stdout } = await cli('show', traceIdOf(1).toUpperCase(), ...from);
    expect(stdout.split('\n').slice(3)).toEqual([
      'SPAN                  START   DURATION  NAME',
      '0000000000000001       0 ms     251 ms  GET /users/:id  [shop]',
      '                                          | log INFO: found',
      '0000000000000002       1 ms      10 ms    chat  [agent]  (small, 30 in, 5 out)',
      '',
    ]);
    const span = await cli('show', traceIdOf(2), '--span', spanIdOf(1), ...from);
    expect(span.stdout).toContain('status: error: Card ÜBERZOGEN');
    expect(span.stdout).toContain('tags: ["a","b"]');
    expect(span.stdout).toContain(`Link to trace ${traceIdOf(1)}`);
    expect(await cli('show', traceIdOf(9), ...from)).toMatchObject({
      code: 1,
      stderr: `error: No trace has the id ${traceIdOf(9)}.\n`,
    });
    expect((await cli('show', traceIdOf(1).slice(0, 8), ...from)).stderr).toContain('or several do');
  });

  test('stats prints routes, operations and models', async () => {
    const { from } = await sourceWith(VERSION_1);
    const { stdout } = await cli('stats', ...from);
    expect(stdout).toContain('1 request, 0 failed');
    expect(stdout).toMatch(/^work +shop +1 +1 \(100%\)/m);
    expect(stdout).toMatch(/^small +1 +0 +30 +5 +\$0\.25$/m);
    expect((await cliJson('stats', ...from, '--service', 'agent')).operations).toMatchObject([
      { name: 'chat' },
    ]);
  });

  test('what export writes, import reads back', async () => {
    const { from, store } = await sourceWith(VERSION_1);
    const path = join(dataFolder, 'all.jsonl');
    expect((await cliJson('export', ...from, '-o', path)).bytes).toBe(readFileSync(path).length);
    expect((await cli('export', ...from)).stdout).toBe(readFileSync(path, 'utf8'));
    expect((await cli('export', ...from, '--model', 'small')).stdout).not.toContain(traceIdOf(2));
    expect((await cli('export', ...from, '-o', path)).stderr).toContain('exists already');

    const copy = await sourceWith({});
    expect((await cliJson('import', path, ...copy.from)).files).toEqual([
      { path, traces: 2, spans: 3, logs: 2 },
    ]);
    expect(copy.store.trace(traceIdOf(1))).toEqual(store.trace(traceIdOf(1)));
  });

  test('tail prints earlier traces, then new ones that match', async () => {
    const failed = { status: { code: 'error' } } as const;
    const { from, url } = await sourceWith({ spans: [spanOf(1, 1, failed), spanOf(2, 1, failed)] });
    const tail = startCli('tail', ...from, '--status', 'error', '-n', '1', '--json');
    await expect.poll(() => tail.output.stdout, PATIENTLY).not.toBe('');
    await send(url, spanOf(3), spanOf(4, 1, failed), spanOf(4, 2));
    await expect.poll(() => tail.output.stdout, PATIENTLY).toContain(traceIdOf(4));
    const { code, stdout } = await tail.stop();
    expect(code).toBe(0);
    expect(idsOf(JSON.parse(`[${stdout.trim().replaceAll('\n', ',')}]`))).toEqual([2, 4].map(traceIdOf));
  });

  test('span text is only ever text', async () => {
    const attributes = { [HOSTILE]: HOSTILE, 'http.route': HOSTILE, 'llm.model_name': HOSTILE };
    const span = spanOf(1, 1, {
      name: HOSTILE,
      kind: 'server',
      attributes,
      status: { code: 'error', message: HOSTILE },
      resource: { 'service.name': HOSTILE },
      events: [{ name: HOSTILE, time: T0, attributes, droppedAttributesCount: 0 }],
    });
    const { traceId, spanId } = span;
    const { from } = await sourceWith({ spans: [span], logs: [logOf(HOSTILE, { traceId, spanId })] });
    for (const args of [
      ['list'],
      ['stats'],
      ['export'],
      ['show', traceId],
      ['show', traceId, '--span', spanId],
    ]) {
      for (const json of [[], ['--json']]) {
        const { stdout } = await cli(...args, ...from, ...json);
        expect(stdout).toContain('\\u001b[2J');
        expect(stdout).not.toMatch(ACTIVE_CHARACTER);
        expect(stdout).not.toMatch(/^b/m);
      }
    }
    expect((await cliJson('show', traceId, ...from)).spans[0].name).toBe(HOSTILE);
  });
});

test('tail keeps up with a burst of more than a page, and ends when Studio does', async () => {
  const { url, close } = await studioWith();
  const tail = startCli('tail', '--url', url);
  await expect.poll(() => tail.output.stdout, PATIENTLY).toContain('TRACE');
  await send(url, ...Array.from({ length: 600 }, (_, trace) => spanOf(trace + 0x1000)));
  await expect.poll(() => tail.output.stdout.match(/work$/gm)?.length, PATIENTLY).toBe(600);
  await close();
  expect(await tail.ended).toMatchObject({ code: 3, stderr: expect.stringContaining(url) });
});

describe('import', () => {
  test('with no server on the port it goes to the default database, but a URL must answer', async () => {
    const { port, url, close } = await studioWith();
    await close();
    const path = fileWith(otlpOf([spanOf(1)]));
    const db = join(dataFolder, 'spanloom', 'studio.db');
    expect((await cli('import', path, '--url', url)).code).toBe(3);
    expect(existsSync(db)).toBe(false);
    expect(await cli('import', path, '--port', port)).toEqual({
      code: 0,
      stdout: `Imported 1 trace, 1 span and 0 logs from ${path} into ${db}\n`,
      stderr: expect.stringContaining('default database'),
    });
    expect(idsOf((await cliJson('list', '--db', db)).traces)).toEqual([traceIdOf(1)]);
  });

  test('a bad path or line fails the command, and the rest is kept', async () => {
    const { url, store } = await studioWith();
    const missing = join(dataFolder, 'missing.json');
    const torn = fileWith(`${otlpOf([spanOf(1)])}\n{"resourceSpans":[`);
    const { code, stderr } = await cli('import', missing, torn, fileWith(otlpOf([spanOf(2)])), '--url', url);
    expect(code).toBe(1);
    expect(stderr).toContain(missing);
    expect(stderr).toContain(`${torn}, line 2`);
    expect(store.totals().traces).toBe(2);
  });

  test('a paused Studio, which would discard it all, is refused', async () => {
    const { url } = await studioWith();
    await new StudioClient(url).setRecording(false);
    const result = await cli('import', fileWith(otlpOf([spanOf(1)])), '--url', url);
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('paused') });
  });
});

test('verify-audit passes a whole log, and names a removed line', async () => {
  const path = join(dataFolder, 'audit.jsonl');
  expect((await cli('verify-audit', path)).code).toBe(2);
  vi.stubEnv('SPANLOOM_AUDIT_KEY', 'k'.repeat(32));
  expect((await cli('verify-audit', path)).stderr).toContain('no such file');

  const audit = auditLog({ path, tracer: createTracer({ emitters: [] }) });
  for (const order of [1, 2, 3]) audit.record('refund', { order });
  await audit.flush();
  const { ok, records, head } = await cliJson('verify-audit', path);
  expect({ ok, records }).toEqual({ ok: true, records: 3 });

  const [first, second, third] = readFileSync(path, 'utf8').split('\n');
  writeFileSync(path, `${first}\n${third}\n`);
  expect(await cli('verify-audit', path)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Line 2 follows a gap'),
  });
  writeFileSync(path, `${first}\n${second}\n`);
  expect((await cli('verify-audit', path)).code).toBe(0);
  expect((await cli('verify-audit', path, '--head', head)).code).toBe(1);
});
