import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from 'node:http2';
import type { Socket } from 'node:net';
import { backgroundTimeout, builtin } from '../../runtime/platform.ts';
import { codedError, errorCode } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { INTERRUPTED, MAX_REPLY_BYTES, TIMED_OUT } from '../http/client.ts';
import type { UnsentWork } from '../http/exit-guard.ts';
import type { GrpcReply } from './status.ts';

/** The error code of a call that the server turned away unread, as it does after a GOAWAY. */
export const REFUSED = 'REFUSED_STREAM';
const REFUSED_STREAM_RESET = 7;

/** One HTTP/2 connection, which doesn't keep the process alive. It is not reopened: make another. */
export class Connection {
  /** Whether the server has answered any call on it. */
  hasWorked = false;
  /** Ours and not the session's, whose `destroy` waits for a connect or a write that may never finish. */
  private readonly socket: Socket;
  private readonly session: ClientHttp2Session;
  private readonly calls = new Map<ClientHttp2Stream, (error: unknown) => void>();
  private readonly unsent: UnsentWork;
  private readonly onEnd: () => void;
  private retired = false;

  constructor(url: URL, socket: Socket, unsent: UnsentWork, onEnd: () => void) {
    const http2 = builtin('http2') as typeof import('node:http2');
    this.onEnd = onEnd;
    this.socket = socket;
    this.unsent = unsent;
    this.socket.on('error', (error) => this.destroy(error));
    this.session = http2.connect(url.origin, {
      createConnection: () => this.socket,
      settings: { enablePush: false },
    });
    this.session.on('error', (error) => this.destroy(error));
    this.session.on('close', () => this.destroy(codedError('ECONNRESET')));
    this.session.on('goaway', () => this.retire());
  }

  get takesCalls(): boolean {
    return !this.retired && !this.session.closed && !this.session.destroyed;
  }

  /** Makes a unary call. It rejects if neither a gRPC status nor a whole HTTP answer arrives. */
  call(headers: OutgoingHttpHeaders, frame: Uint8Array, timeoutMs: number): Promise<GrpcReply> {
    return new Promise((resolve, reject) => {
      const stream = this.request(headers);
      const metadata: Record<string, unknown> = {};
      const chunks: Uint8Array[] = [];
      let size = 0;

      const settle = (error?: unknown) => {
        if (!this.calls.delete(stream)) return;
        clearTimeout(timer);
        written();
        if (error) reject(error);
        else resolve({ metadata, body: concatBytes(chunks) });
        // Silence may be a connection that a firewall has forgotten, so the next call gets a new one.
        if (error) this.retired = true;
        else this.hasWorked = true;
        stream.destroy();
        if (this.retired) this.retire();
      };
      const timer = backgroundTimeout(() => settle(codedError(TIMED_OUT)), timeoutMs);
      const written = this.unsent.add(() => this.destroy());
      this.calls.set(stream, settle);
      stream.on('finish', written);

      const broke = (error: unknown) => {
        if ('grpc-status' in metadata) settle();
        else settle(stream.rstCode === REFUSED_STREAM_RESET ? codedError(REFUSED) : error);
      };
      stream.on('response', (received) => {
        Object.assign(metadata, received);
        const isGrpc =
          received[':status'] === 200 && received['content-type']?.startsWith('application/grpc');
        if (!isGrpc || 'grpc-status' in received) settle();
      });
      stream.on('trailers', (received) => Object.assign(metadata, received));
      stream.on('data', (chunk: Uint8Array) => {
        if (size <= MAX_REPLY_BYTES) chunks.push(chunk);
        size += chunk.length;
      });
      stream.on('error', (error) =>
        broke(errorCode(error) === 'ERR_HTTP2_STREAM_CANCEL' ? (error.cause ?? error) : error),
      );
      stream.on('end', () => 'grpc-status' in metadata && settle());
      stream.on('close', () => broke(codedError('ECONNRESET')));
      stream.end(frame);
    });
  }

  destroy(error: unknown = codedError(INTERRUPTED)): void {
    this.retired = true;
    for (const fail of this.calls.values()) fail(error);
    this.session.destroy();
    this.socket.destroy();
    this.onEnd();
  }

  private request(headers: OutgoingHttpHeaders): ClientHttp2Stream {
    try {
      return this.session.request(headers);
    } catch (error) {
      this.retire();
      throw error;
    }
  }

  /** Takes no more calls, and ends once those under way have. */
  private retire(): void {
    this.retired = true;
    // Not from inside one of the session's own callbacks.
    if (this.calls.size === 0) queueMicrotask(() => this.destroy());
  }
}
