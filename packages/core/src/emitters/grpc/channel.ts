import type { OutgoingHttpHeaders } from 'node:http2';
import { codedError, errorCode } from '../delivery/backend.ts';
import { type HttpSettings, INTERRUPTED } from '../http/client.ts';
import { sharedLookup, UnsentWork } from '../http/exit-guard.ts';
import { Connection, REFUSED } from './connection.ts';
import { frameMessage } from './framing.ts';
import { openSocket } from './socket.ts';
import type { GrpcReply } from './status.ts';

/** The most that the eight digits of `grpc-timeout` can say in milliseconds. */
const MAX_TIMEOUT_MS = 99_999_999;
/** HTTP/2 forbids these, or gRPC gives them a meaning of its own. */
const NOT_METADATA =
  /^(connection|keep-alive|proxy-connection|transfer-encoding|upgrade|http2-settings|host|content-(length|encoding)|grpc-(encoding|timeout))$/;

/** Unary calls to one method, on a connection that is opened on demand and replaced when it fails. */
export class Channel {
  private readonly settings: HttpSettings;
  private readonly path: string;
  /** The one that takes calls, and those that are finishing theirs. */
  private readonly connections = new Set<Connection>();
  private readonly unsent = new UnsentWork();
  private readonly lookup = sharedLookup();
  private opening: Promise<Connection> | undefined;
  private closed = false;

  constructor(settings: HttpSettings, path: string) {
    this.settings = settings;
    this.path = path;
  }

  async call(message: Uint8Array, metadata: Readonly<Record<string, string>>): Promise<GrpcReply> {
    const { gzip, timeoutMs } = this.settings;
    const frame = await frameMessage(message, gzip);
    const headers = this.headersWith(metadata);
    const connection = await this.connection();
    const isReused = connection.hasWorked;
    try {
      return await connection.call(headers, frame, timeoutMs);
    } catch (error) {
      // Servers shed old connections as a matter of course, which says nothing of their health.
      const code = errorCode(error);
      if (code !== REFUSED && !(isReused && (code === 'ECONNRESET' || code === 'EPIPE'))) throw error;
      return (await this.connection()).call(headers, frame, timeoutMs);
    }
  }

  interrupt(): void {
    this.unsent.interrupt();
  }

  close(): void {
    this.closed = true;
    this.interrupt();
    for (const connection of this.connections) connection.destroy();
  }

  private async connection(): Promise<Connection> {
    if (this.closed) throw codedError(INTERRUPTED);
    for (const connection of this.connections) if (connection.takesCalls) return connection;
    this.opening ??= this.open().finally(() => {
      this.opening = undefined;
    });
    return this.opening;
  }

  private async open(): Promise<Connection> {
    const { settings, unsent, connections } = this;
    const socket = await openSocket(settings, unsent, this.lookup);
    if (this.closed) {
      socket.destroy();
      throw codedError(INTERRUPTED);
    }
    const opened: Connection = new Connection(settings.url, socket, unsent, () => connections.delete(opened));
    connections.add(opened);
    return opened;
  }

  private headersWith(metadata: Readonly<Record<string, string>>): OutgoingHttpHeaders {
    const { gzip, timeoutMs } = this.settings;
    return {
      ...Object.fromEntries(Object.entries(metadata).filter(([name]) => !NOT_METADATA.test(name))),
      ':method': 'POST',
      ':path': this.path,
      ...(metadata.host && { ':authority': metadata.host }),
      te: 'trailers',
      'content-type': 'application/grpc',
      'grpc-accept-encoding': 'identity,gzip',
      ...(gzip && { 'grpc-encoding': 'gzip' }),
      ...(timeoutMs <= MAX_TIMEOUT_MS && { 'grpc-timeout': `${timeoutMs}m` }),
    };
  }
}
