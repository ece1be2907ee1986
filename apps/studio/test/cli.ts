// Runs command lines in this process, against servers and folders that the test owns.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { run } from '../src/cli/run.ts';
import type { Batch } from '../src/model.ts';
import { startStudio } from '../src/server/start.ts';

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'studio-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function studioWith(batch: Partial<Batch> = {}, token?: string) {
  const db = join(temporaryFolder(), 'studio.db');
  const studio = await startStudio({ port: 0, host: '127.0.0.1', db, token });
  onTestFinished(() => studio.close());
  studio.store.insert({ spans: [], logs: [], ...batch });
  return { ...studio, db, port: new URL(studio.url).port };
}

/** For a command that runs until `stop()`. `output` grows meanwhile. */
export function startCli(...args: string[]) {
  const output = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof output) =>
    new Writable({
      write(chunk, _encoding, done) {
        output[name] += chunk;
        done();
      },
    });
  const stopper = new AbortController();
  const ended = run(args, {
    stdout: stream('stdout'),
    stderr: stream('stderr'),
    stopSignal: () => stopper.signal,
  }).then((code) => ({ code, ...output }));
  const stop = () => {
    stopper.abort();
    return ended;
  };
  onTestFinished(async () => void (await stop()));
  return { output, ended, stop };
}

export const cli = (...args: string[]) => startCli(...args).ended;

export const cliJson = async (...args: string[]) => JSON.parse((await cli(...args, '--json')).stdout);

export const PATIENTLY = { timeout: 20_000 };

/** Would clear the screen, set the title, start a line of its own and turn the text round. */
export const HOSTILE = 'a\x1b[2J\x1b]0;title\x07\r\nb\x9b31m\u202ec\u2066\u200f\u{e0041}';
export const ACTIVE_CHARACTER = /[^\P{C}\n]/u;
