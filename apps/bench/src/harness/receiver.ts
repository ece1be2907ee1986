// The receiver process: takes OTLP, Sentry and Datadog spans on loopback, and counts those of each sender.
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expose } from './expose.ts';
import { datadogSpanNames, otlpSpanNames, sentrySpanNames } from './span-names.ts';

export interface Tally {
  spans: number;
  bytes: number;
  /** How many spans had each name. */
  names: Record<string, number>;
}

const protocols = [
  { path: /\/v1\/traces$/, read: otlpSpanNames, type: 'application/x-protobuf', reply: '' },
  { path: /\/envelope\//, read: sentrySpanNames, type: 'application/json', reply: '{}' },
  { path: /\/v0\.4\/traces$/, read: datadogSpanNames, type: 'application/json', reply: '{}' },
];

const tallies = new Map<string, Tally>();
const tallyOf = (sender: string): Tally => tallies.get(sender) ?? { spans: 0, bytes: 0, names: {} };

async function listen(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  // A connection closed while its sender waits for its turn could cost that sender a batch.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const methods = {
  /** Opens a port for one sender, as not every tracer keeps the path of its endpoint. */
  endpoint: (sender: string) =>
    listen(async (request, response) => {
      // A sender is killed at the end of its round, perhaps in the middle of a request.
      const body = await buffer(request).catch(() => undefined);
      const protocol = protocols.find(({ path }) => path.test(request.url ?? ''));
      if (!body || !protocol) return void response.writeHead(404).end();

      const tally = tallyOf(sender);
      const names = protocol.read(request.headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body);
      for (const name of names) tally.names[name] = (tally.names[name] ?? 0) + 1;
      tally.spans += names.length;
      tally.bytes += body.length;
      tallies.set(sender, tally);
      response.setHeader('content-type', protocol.type).end(protocol.reply);
    }),

  /** Opens a port that answers an app's outgoing calls. */
  upstream: () => listen((_request, response) => response.end('ok')),

  /** How many spans `take` would report. */
  count: (sender: string) => tallyOf(sender).spans,

  /** What has come from that sender since the last call. */
  take(sender: string): Tally {
    const tally = tallyOf(sender);
    tallies.delete(sender);
    return tally;
  },
};
export type Receiver = typeof methods;
expose(methods);
