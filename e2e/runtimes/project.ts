// A user's project, made of the built packages without an install.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type ReceivedSpan, startReceiver } from '@spanloom/testkit/receiver';
import { afterAll, onTestFinished, vi } from 'vitest';
import { publishedPackages, root } from '../../scripts/lib/workspace.ts';

const RUN_LIMIT_MS = 120_000;

/** Copies a package's build to `target`. */
export function copyBuild(folder: string, target: string): void {
  for (const part of ['package.json', 'dist']) {
    cpSync(join(root, 'packages', folder, part), join(target, part), { recursive: true });
  }
}

/**
 * Makes a folder that holds a fixture's files, our packages, and each of `libraries`: its name, then the
 * workspace folder that has it, or that and its alias there. It is removed after the suite.
 */
export function project(fixture: string, libraries: Record<string, string | [string, string]>): string {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'spanloom-runtimes-')));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  cpSync(join(import.meta.dirname, 'fixtures', fixture), path, { recursive: true });
  for (const { folder, manifest } of publishedPackages()) {
    copyBuild(folder, join(path, 'node_modules', manifest.name));
  }
  for (const [name, source] of Object.entries(libraries)) {
    const [folder, alias] = typeof source === 'string' ? [source, name] : source;
    const link = join(path, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, folder, 'node_modules', alias)), link, 'junction');
  }
  return path;
}

/** A backend and a service for the app to call, until the test ends, and the variables that name them. */
export async function surroundings() {
  const receiver = await startReceiver();
  const calls: { url: string | undefined; headers: IncomingHttpHeaders }[] = [];
  const upstream = createServer(({ url, headers }, response) => {
    calls.push({ url, headers });
    response.setHeader('connection', 'close').end('stocked');
  });
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(async () => {
    upstream.close();
    await receiver.close();
  });
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
    // Batches wait for ever, so whatever arrives was flushed.
    OTEL_BSP_SCHEDULE_DELAY: '600000',
    UPSTREAM: `http://127.0.0.1:${(upstream.address() as AddressInfo).port}`,
  };
  return { receiver, calls, env };
}

/** Starts a process with only these variables. It is killed if it hangs, or outlives the test. */
export function launch(cwd: string, [command = '', ...args]: string[], env: object = {}) {
  const quiet = { NO_COLOR: '1', DO_NOT_TRACK: '1', NEXT_TELEMETRY_DISABLED: '1' };
  const child = spawn(command, args, {
    cwd,
    env: { PATH: process.env.PATH, ...quiet, ...env },
    timeout: RUN_LIMIT_MS,
    killSignal: 'SIGKILL',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  let isRunning = true;
  const ended = once(child, 'close').then(([code, signal]) => {
    isRunning = false;
    return { code: code ?? signal, ...output };
  });

  /** The first loopback URL that the process prints. */
  async function url(): Promise<string> {
    const find = () => /http:\/\/127\.0\.0\.1:\d+/.exec(output.stdout)?.[0];
    await vi.waitUntil(() => find() || !isRunning, { timeout: RUN_LIMIT_MS, interval: 10 });
    const found = find();
    if (!found) throw new Error(`The app ended before it listened:\n${output.stdout}${output.stderr}`);
    return found;
  }
  return { child, ended, url };
}

/** Each span as the names on the way down to it, sorted. */
export function pathsOf(spans: readonly ReceivedSpan[]): string[] {
  const pathOf = (span: ReceivedSpan): string => {
    const parent = spans.find((each) => each.spanId === span.parentSpanId && each.traceId === span.traceId);
    return parent ? `${pathOf(parent)} > ${span.name}` : span.name;
  };
  return spans.map(pathOf).sort();
}
