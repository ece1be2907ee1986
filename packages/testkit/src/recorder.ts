import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { gunzipSync } from 'node:zlib';

/** One request, whatever its protocol. */
export interface RecordedRequest {
  method: string;
  /** With its query. */
  path: string;
  headers: http.IncomingHttpHeaders;
  /** After decompression. */
  body: string;
}

/** An answer. What it leaves out is that of an empty 200. */
export type Answer = { status?: number; headers?: Record<string, string>; body?: string } | undefined;

/** Starts a loopback server that keeps every request. `answer` is given each, counted from 0. */
export async function startRecorder(answer?: (request: RecordedRequest, index: number) => Answer) {
  const requests: RecordedRequest[] = [];
  const server = http.createServer((incoming, response) => {
    const chunks: Buffer[] = [];
    incoming.on('data', (chunk) => chunks.push(chunk));
    incoming.on('end', () => {
      const { method = '', url: path = '', headers } = incoming;
      const raw = Buffer.concat(chunks);
      const body = String(headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw);
      const request = { method, path, headers, body };
      const index = requests.push(request) - 1;
      const reply = answer?.(request, index);
      response.writeHead(reply?.status ?? 200, reply?.headers).end(reply?.body);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

/** Honeycomb's answer when it takes every event of a batch. */
export function acceptRows({ body }: RecordedRequest): Answer {
  const statuses = (JSON.parse(body) as unknown[]).map(() => ({ status: 202 }));
  return { headers: { 'content-type': 'application/json' }, body: JSON.stringify(statuses) };
}
