// A backend of any protocol that fails in a chosen way, and remembers what it really took.
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { listen } from './loopback.ts';

/** A number is the status of every reply. */
export type Fault =
  | 'refuses'
  | 'hangs'
  | 'resets mid-request'
  | 'resets mid-reply'
  | 'answers slowly'
  | 'answers garbage'
  | 'answers 413 to several records'
  | number;

/** What the backend must know of a protocol. */
export interface Protocol {
  /** An id for each record in a request's body. */
  idsIn(body: Buffer): string[];
  /** The body of a reply that accepts this many records. Default: none. */
  acceptance?(count: number): string;
}

/** Starts the backend for one test. It has the fault until `recover` is called. */
export async function startFaultyBackend(protocol: Protocol, initial: Fault) {
  let fault: Fault | undefined = initial;
  /** The ids of the records that it answered with 200, repeats included. */
  const stored: string[] = [];

  async function handle(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    const now = fault;
    if (now === 'resets mid-request') {
      await once(request, 'readable');
      return void request.socket.resetAndDestroy();
    }
    const raw = Buffer.concat(await request.toArray());
    const ids = protocol.idsIn(request.headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw);
    if (now === 'hangs') return;
    if (now === 'answers garbage') return void request.socket.end('\x00\xffnot HTTP\r\n\r\n');
    if (now === 'resets mid-reply') {
      return void response
        .writeHead(503, { 'content-length': 100 })
        .write('{"mess', () => response.destroy());
    }
    if (now === 'answers 413 to several records' && ids.length > 1) return void response.writeHead(413).end();
    if (typeof now === 'number') {
      const headers = { 'content-type': 'text/html', ...(now === 429 && { 'retry-after': '0.05' }) };
      return void response.writeHead(now, headers).end('<html>No.</html>');
    }
    if (now === 'answers slowly') await sleep(100);
    stored.push(...ids);
    response.writeHead(200, { 'content-type': 'application/json' }).flushHeaders();
    if (now === 'answers slowly') await sleep(50);
    response.end(protocol.acceptance?.(ids.length));
  }

  const create = () =>
    http.createServer((request, response) => handle(request, response).catch(() => response.destroy()));
  const server = create();
  const port = await listen(server);
  if (fault === 'refuses') await once(server.close(), 'close');

  return {
    url: `http://127.0.0.1:${port}`,
    stored,
    async recover(): Promise<void> {
      if (fault === 'refuses') await listen(create(), port);
      fault = undefined;
    },
  };
}
