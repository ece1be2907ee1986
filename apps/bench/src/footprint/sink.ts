// A backend for every tracer that keeps what it is sent. Their formats all carry text as it is, so one search fits all.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';

const ACCEPTED = /\/v1\/traces$|\/envelope\/|\/v0\.4\/traces$/;

/** The path of a numbered request. Its last letter keeps the next byte on the wire from reading as a digit. */
export const numberedPath = (number: number) => `/api/users/n${number}x`;

export async function startSink() {
  const bodies: string[] = [];
  const arrived = new Set<number>();
  let isDown = false;
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const text = (request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body).toString(
      'latin1',
    );
    bodies.push(text);
    if (!ACCEPTED.test(request.url ?? '')) return void response.writeHead(404).end();
    for (const [, number] of text.matchAll(/\/api\/users\/n(\d+)x/g)) arrived.add(Number(number));
    const type = request.headers['content-type'];
    if (type === 'application/x-protobuf') response.setHeader('content-type', type).end();
    else response.setHeader('content-type', 'application/json').end('{}');
  });
  // The port stays ours during an outage, so that nothing else can take it and get the spans.
  server.on('connection', (socket) => isDown && socket.resetAndDestroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** The numbered requests of which a span has come. */
    arrived: arrived as ReadonlySet<number>,
    has: (text: string) => bodies.some((body) => body.includes(text)),
    /** Whether an `http.route` has the whole template as its value. */
    hasRoute: () => bodies.some((body) => /http\.route[^/]{1,16}\/api\/users\/:id/.test(body)),
    setDown(down: boolean) {
      isDown = down;
      if (down) server.closeAllConnections();
    },
    [Symbol.dispose]() {
      server.close();
      server.closeAllConnections();
    },
  };
}
