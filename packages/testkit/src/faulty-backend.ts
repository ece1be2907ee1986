// A backend of any protocol that fails in a chosen way, and remembers what it really took.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import type { Server, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { listen } from './loopback.ts';

/** A number is the status of every reply. Over gRPC, the code that means the same is sent if there is one. */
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
  isGrpc?: boolean;
}

const GRPC_TYPE = { 'content-type': 'application/grpc' };
const GRPC_REFUSALS: Record<number, object> = {
  400: { 'grpc-status': 3 },
  401: { 'grpc-status': 16 },
  413: { 'grpc-status': 8, 'grpc-message': 'received message larger than max' },
  503: { 'grpc-status': 14 },
};
/** A frame that holds a message with no fields. */
const GRPC_ACCEPTANCE = Buffer.alloc(5);

/** Starts the backend for one test. It has the fault until `recover` is called. */
export async function startFaultyBackend(protocol: Protocol, initial: Fault) {
  let fault: Fault | undefined = initial;
  /** The ids of the records that it answered with 200, repeats included. */
  const stored: string[] = [];

  /** By the client's port, since HTTP/2 hides a request's socket. */
  const sockets = new Map<number | undefined, Socket>();
  const { isGrpc } = protocol;

  function refuse(response: http.ServerResponse, status: number): void {
    const refusal = isGrpc && GRPC_REFUSALS[status];
    if (refusal) return void response.writeHead(200, { ...GRPC_TYPE, ...refusal }).end();
    const headers = { 'content-type': 'text/html', ...(status === 429 && { 'retry-after': '0.05' }) };
    response.writeHead(status, headers).end('<html>No.</html>');
  }

  async function handle(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    const now = fault;
    const socket = sockets.get(request.socket.remotePort) as Socket;
    if (now === 'resets mid-request') {
      await once(request, 'readable');
      return void socket.resetAndDestroy();
    }
    const raw = Buffer.concat(await request.toArray());
    const ids = protocol.idsIn(request.headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw);
    if (now === 'hangs') return;
    if (now === 'answers garbage') return void socket.end('\x00\xffnot HTTP\r\n\r\n');
    if (now === 'resets mid-reply') {
      if (isGrpc) response.writeHead(200, GRPC_TYPE);
      else response.writeHead(503, { 'content-length': 100 });
      return void response.write('{"mess', () => socket.destroy());
    }
    if (now === 'answers 413 to several records' && ids.length > 1) return refuse(response, 413);
    if (typeof now === 'number') return refuse(response, now);
    if (now === 'answers slowly') await sleep(100);
    stored.push(...ids);
    response.writeHead(200, isGrpc ? GRPC_TYPE : { 'content-type': 'application/json' }).flushHeaders();
    if (now === 'answers slowly') await sleep(50);
    if (isGrpc) response.addTrailers({ 'grpc-status': 0 });
    response.end(isGrpc ? GRPC_ACCEPTANCE : protocol.acceptance?.(ids.length));
  }

  const create = (): Server =>
    ((isGrpc ? http2.createServer() : http.createServer()) as http.Server)
      .prependListener('connection', (socket: Socket) => sockets.set(socket.remotePort, socket))
      .on('request', (request, response) => handle(request, response).catch(() => response.destroy()));
  const server = create();
  const port = await listen(server);
  if (fault === 'refuses') await new Promise((resolve) => server.close(resolve));

  return {
    url: `http://127.0.0.1:${port}`,
    stored,
    async recover(): Promise<void> {
      if (fault === 'refuses') await listen(create(), port);
      fault = undefined;
    },
  };
}
