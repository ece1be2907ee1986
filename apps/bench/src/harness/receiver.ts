// The receiver process: takes OTLP/HTTP protobuf on loopback and counts the spans and bytes of each sender.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import protobuf from 'protobufjs';
import { expose } from './expose.ts';

/** Field numbers from an export request down to its spans: resource_spans, scope_spans, spans. */
const SPAN_PATH = [1, 2, 2];

function countSpans(message: Uint8Array, depth = 0): number {
  if (depth === SPAN_PATH.length) return 1;
  const reader = protobuf.Reader.create(message);
  let count = 0;
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (tag >>> 3 === SPAN_PATH[depth]) count += countSpans(reader.bytes(), depth + 1);
    else reader.skipType(tag & 7);
  }
  return count;
}

const tallies = new Map<string, { spans: number; bytes: number }>();
const tallyOf = (sender: string) => tallies.get(sender) ?? { spans: 0, bytes: 0 };

const server = createServer(async (request, response) => {
  const body = await buffer(request);
  const [, sender] = /^\/([^/]+)\/v1\/traces$/.exec(request.url ?? '') ?? [];
  if (sender !== undefined) {
    const { spans, bytes } = tallyOf(sender);
    const message = request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body;
    tallies.set(sender, { spans: spans + countSpans(message), bytes: bytes + body.length });
  }
  response.writeHead(200, { 'content-type': 'application/x-protobuf', 'content-length': 0 }).end();
});
// A connection closed while its sender waits for its turn could cost that sender a batch.
server.keepAliveTimeout = 0;
await once(server.listen(0, '127.0.0.1'), 'listening');

const methods = {
  /** The `OTEL_EXPORTER_OTLP_ENDPOINT` for one sender. */
  endpoint: (sender: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/${sender}`,
  /** What has come from that sender since the last call. */
  take(sender: string) {
    const tally = tallyOf(sender);
    tallies.delete(sender);
    return tally;
  },
};
export type Receiver = typeof methods;
expose(methods);
