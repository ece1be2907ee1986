// A Studio that lasts for one test, and plain ways to call it.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { type StudioOptions, startStudio } from '../src/server/start.ts';

export const JSON_TYPE = { 'content-type': 'application/json' };

export function temporaryFolder(): string {
  const path = mkdtempSync(join(tmpdir(), 'spanloom-studio-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

export async function startTestStudio(options: StudioOptions = {}) {
  const studio = await startStudio({ port: 0, db: ':memory:', ...options });
  onTestFinished(studio.close);

  /** Unlike `fetch`, it sends any header and leaves the path as it is. */
  async function call(path: string, { body, ...rest }: RequestOptions & { body?: string | Uint8Array } = {}) {
    const sent = request(studio.url, { path, method: body === undefined ? 'GET' : 'POST', ...rest }).end(
      body,
    );
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }

  return {
    ...studio,
    call,
    get: async (path: string) => JSON.parse((await call(path)).text),
    post: (body: string | Uint8Array, headers = {}) =>
      call('/v1/traces', { body, headers: { ...JSON_TYPE, ...headers } }),
  };
}

export const traceIdOf = (index: number) => index.toString(16).padStart(32, '0');

/** An OTLP/JSON request with one trace of one span for each number. */
export function tracesBody(...indexes: number[]): string {
  const spans = indexes.map((index) => ({
    traceId: traceIdOf(index),
    spanId: '00000000000000a1',
    name: `work ${index}`,
    startTimeUnixNano: '1700000000000000000',
    endTimeUnixNano: '1700000000005000000',
  }));
  return JSON.stringify({ resourceSpans: [{ scopeSpans: [{ spans }] }] });
}
