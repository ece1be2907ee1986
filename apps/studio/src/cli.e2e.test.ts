// The built bin, as a process.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { studioWith, temporaryFolder } from '../test/cli.ts';
import { spanOf, traceIdOf, VERSION_1 } from './store/fixtures/records.ts';

const BIN = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

function start(...args: string[]) {
  const child = spawn(process.execPath, [BIN, ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, closed: once(child, 'close') };
}

test('serves until a signal, and then exits with 0', async () => {
  const { child, closed } = start('--port', '0', '--db', join(temporaryFolder(), 'studio.db'), '--json');
  const { url } = JSON.parse(String(await once(child.stdout, 'data')));
  const doctor = spawnSync(process.execPath, [BIN, 'doctor', '--url', url, '--json'], { encoding: 'utf8' });
  expect(doctor).toMatchObject({ status: 0, stderr: '' });
  expect((await fetch(`${url}/api/traces/${JSON.parse(doctor.stdout).traceId}`)).status).toBe(200);
  child.kill('SIGTERM');
  expect(await closed).toEqual([0, null]);
});

test('a reader that leaves early is no failure', async () => {
  const { db } = await studioWith({ spans: Array.from({ length: 5000 }, (_, span) => spanOf(1, span + 1)) });
  const { child, closed } = start('export', '--db', db);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await closed).toEqual([0, null]);
});

test.each(['url', 'db'] as const)('mcp --%s speaks MCP on stdio, and ends with its input', async (flag) => {
  const args = ['mcp', `--${flag}`, (await studioWith(VERSION_1))[flag]];
  const client = new Client({ name: 'test', version: '1' });
  onTestFinished(() => client.close());
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [BIN, ...args] }));
  const { content } = await client.callTool({ name: 'find_traces', arguments: { model: 'small' } });
  expect(content).toEqual([{ type: 'text', text: expect.stringContaining(traceIdOf(1)) }]);

  const { child, closed } = start(...args);
  child.stdin.end();
  expect(await closed).toEqual([0, null]);
});
