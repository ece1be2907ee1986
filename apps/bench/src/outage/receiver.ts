// A backend that can go down, and that knows which requests' spans it has had.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import protobuf from 'protobufjs';
import { expose } from '../harness/expose.ts';

/** Field numbers from an export request down to its spans: resource_spans, scope_spans, spans. */
const SPAN_PATH = [1, 2, 2];

function* spansIn(message: Uint8Array, depth = 0): Generator<Uint8Array> {
  if (depth === SPAN_PATH.length) return yield message;
  const reader = protobuf.Reader.create(message);
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (tag >>> 3 === SPAN_PATH[depth]) yield* spansIn(reader.bytes(), depth + 1);
    else reader.skipType(tag & 7);
  }
}

const arrived = new Set<number>();
let spans = 0;
let isDown = false;

const server = createServer(async (request, response) => {
  const body = await buffer(request).catch(() => undefined);
  if (!body) return;
  for (const span of spansIn(body)) {
    spans++;
    const number = /\/api\/users\/(\d+)/.exec(Buffer.from(span).toString('latin1'))?.[1];
    if (number !== undefined) arrived.add(Number(number));
  }
  response.writeHead(200, { 'content-type': 'application/x-protobuf', 'content-length': 0 }).end();
});
// The port stays ours during an outage, so that nothing else can take it and get the spans.
server.on('connection', (socket) => isDown && socket.resetAndDestroy());
await once(server.listen(0, '127.0.0.1'), 'listening');

const methods = {
  endpoint: () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  setDown(down: boolean) {
    isDown = down;
    if (down) server.closeAllConnections();
  },
  /** Of the requests numbered below `count`: how many have no span here, and the first such. */
  tally(count: number) {
    const missing = Array.from({ length: count }, (_, number) => number).filter((n) => !arrived.has(n));
    return { missing: missing.length, firstMissing: missing[0], duplicates: spans - arrived.size };
  },
};
export type Receiver = typeof methods;
expose(methods);
