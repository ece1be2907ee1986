// Builds and starts real Next apps, each in a folder of its own under .apps/.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startReceiver } from '@spanloom/testkit/receiver';
import { vi } from 'vitest';

const demo = fileURLToPath(new URL('..', import.meta.url));
const NEXT = 'node_modules/next/dist/bin/next';
const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

export function makeApp(name: string, files: Record<string, string>, nextPackage = 'next'): string {
  const dir = join(demo, '.apps', name);
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(join(dir, 'node_modules'), { recursive: true });
  symlinkSync(realpathSync(join(demo, 'node_modules', nextPackage)), join(dir, 'node_modules/next'));
  for (const [path, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  return dir;
}

/** In Next 15 the proxy is called middleware, and runs on the edge runtime. */
export function copyDemo(name: string, major: 15 | 16): string {
  const dir = makeApp(name, {}, major === 15 ? 'next15' : 'next');
  for (const path of ['app', 'pages', 'instrumentation.ts', 'proxy.ts', 'next.config.mjs', 'tsconfig.json'])
    cpSync(join(demo, path), join(dir, path), { recursive: true });
  if (major === 15) renameSync(join(dir, 'proxy.ts'), join(dir, 'middleware.ts'));
  return dir;
}

/** Resolves with what the build printed. */
export async function build(dir: string): Promise<string> {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd: dir, env });
  return stdout + stderr;
}

/** Runs a script of the app's, with a receiver for its spans and a service for it to call. */
export async function run(dir: string, args: string[], extraEnv: Record<string, string> = {}) {
  const receiver = await startReceiver();
  const upstream = createServer((req, res) => res.end(req.headers.traceparent));
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  const child = spawn(process.execPath, args, {
    cwd: dir,
    env: {
      ...env,
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
      OTEL_BSP_SCHEDULE_DELAY: '20',
      UPSTREAM_URL: `http://127.0.0.1:${(upstream.address() as AddressInfo).port}/`,
      ...extraEnv,
    },
  });
  const exited = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => {
      output += chunk;
    });
  async function stop() {
    child.kill();
    await exited;
    upstream.close();
    await receiver.close();
  }
  return { receiver, exited, stop, output: () => output };
}

export async function serve(dir: string, command: 'start' | 'dev', extraEnv?: Record<string, string>) {
  const app = await run(dir, [NEXT, command, '--port', '0', '--hostname', '127.0.0.1'], extraEnv);
  const url = await vi.waitFor(
    () => {
      const found = /(http:\/\/127\.0\.0\.1:\d+)[\s\S]*Ready/.exec(app.output())?.[1];
      if (!found) throw new Error(`Next is not ready: ${app.output()}`);
      return found;
    },
    { timeout: 90_000 },
  );
  const send = (path: string, init?: RequestInit) => fetch(url + path, { redirect: 'manual', ...init });

  /** The spans of a trace, once its request and every parent have arrived. */
  async function spansOf(traceId: string | null | undefined, callerId?: string) {
    const own = () => app.receiver.spans.filter((span) => span.traceId === traceId);
    const hasParent = (id: string | undefined) => own().some((span) => span.spanId === id);
    await app.receiver.waitForSpans(
      // A redirect's inner request can arrive a batch ahead of the request that made it.
      () =>
        own().some((span) => span.kind === 'server') &&
        own().every((span) => span.parentSpanId === callerId || hasParent(span.parentSpanId)),
    );
    const spans = own();
    const named = (name: string) => spans.find((span) => span.name === name);
    const requests = spans.filter((span) => span.kind === 'server');
    const failed = spans.filter((span) => span.status.code === 'error').map((span) => span.name);
    return { spans, named, requests, request: requests[0], failed };
  }

  async function trace(path: string, init?: RequestInit) {
    const response = await send(path, init);
    const body = await response.text();
    const { status, headers } = response;
    const callerId = new Headers(init?.headers).get('traceparent')?.split('-')[2];
    return { status, headers, body, ...(await spansOf(headers.get('x-trace-id'), callerId)) };
  }

  // Next says that it is ready before it has loaded the instrumentation file.
  await (await send('/api/health')).text();
  return { ...app, url, send, spansOf, trace };
}
