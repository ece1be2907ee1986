// When and how a Node response ends. Its 'close' event and `writableFinished` tell only most of it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';
import type { Socket } from 'node:net';

type NodeResponse = ServerResponse & Partial<Pick<Http2ServerResponse, 'stream'>>;

/** The request's side of a connection, read once. A test's or a host's stand-in may have no socket. */
export interface Connection {
  readonly peer: Socket | undefined;
  readonly method: string;
  readonly isHttp2: boolean;
  readonly asksToUpgrade: boolean;
}

/** What `end` is given if an upgrade was accepted. */
export const SWITCHED = Symbol('switched');

/** Calls `end` when the response is over, perhaps more than once. */
export function watchEnding(
  res: NodeResponse,
  { peer, method, isHttp2, asksToUpgrade }: Connection,
  end: (how?: typeof SWITCHED) => void,
): void {
  if (res.closed) queueMicrotask(end);
  else res.on('close', end);
  if (isHttp2) {
    // The response to HEAD closes only once the app has ended it.
    if (method === 'HEAD') res.stream?.once('close', end);
    return;
  }
  const { socket } = res;
  if (asksToUpgrade) watchHandshake(socket ?? peer, () => end(SWITCHED));
  if (socket === null && peer?.once) endWithSocket(res, peer, end);
}

/** A WebSocket library writes its answer straight to the socket, and leaves the response unused. */
function watchHandshake(socket: Socket | undefined, switched: () => void): void {
  const write = socket?.write;
  if (!socket || !write) return;
  const own = Object.getOwnPropertyDescriptor(socket, 'write');
  function first(this: Socket, ...args: unknown[]) {
    if (this.write === first) {
      if (own) Object.defineProperty(this, 'write', own);
      else Reflect.deleteProperty(this, 'write');
    }
    if (typeof args[0] === 'string' && args[0].startsWith('HTTP/1.1 101 ')) queueMicrotask(switched);
    return Reflect.apply(write as Socket['write'], this, args);
  }
  Object.defineProperty(socket, 'write', { value: first, configurable: true, writable: true });
}

const waiting = new WeakMap<Socket, Set<() => void>>();

/** A response with no socket, as one that waits behind another, may never close. They share one listener. */
function endWithSocket(res: ServerResponse, socket: Socket, end: () => void): void {
  const ends = waiting.get(socket) ?? new Set();
  if (!waiting.has(socket)) {
    waiting.set(socket, ends);
    socket.once('close', () => {
      for (const each of ends) each();
    });
  }
  ends.add(end);
  res.once('close', () => ends.delete(end));
}

/** Whether a response that is over fell short of its end. */
export function wasAborted(res: NodeResponse, { peer, method, isHttp2 }: Connection): boolean {
  // Node finishes an HTTP/2 stream that its client left.
  if (isHttp2) return method === 'HEAD' ? !res.headersSent : !(res.writableEnded && res.writableFinished);
  // Node 20 counts bytes that a broken socket dropped as written, and none that a stand-in took.
  return res.writableFinished ? Boolean(peer?.errored) : !res.writableEnded || peer?.destroyed === true;
}

const CONNECTION_LOST = /^(?:ERR_HTTP2_|ECONNRESET$|EPIPE$)/;

/** What the app destroyed a response with, as `pipeline()` does when its source fails. */
export function breakingError(req: IncomingMessage, res: NodeResponse, { isHttp2 }: Connection): unknown {
  const error: NodeJS.ErrnoException | null | undefined = isHttp2 ? res.stream?.errored : res.errored;
  // Node itself destroys these when the client leaves.
  const mayBeNodes = isHttp2 || (res.socket === null && req.destroyed);
  return mayBeNodes && CONNECTION_LOST.test(String(error?.code)) ? undefined : error;
}
