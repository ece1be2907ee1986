// CONNECT tunnels. Import this module lazily: most processes have no proxy.
import type { Agent } from 'node:http';
import type { LookupFunction, Socket } from 'node:net';
import { backgroundTimeout, builtin } from '../../runtime/platform.ts';
import { codedError } from '../delivery/backend.ts';
import { INTERRUPTED, TIMED_OUT } from './client.ts';
import { keepUnreferenced, type UnsentWork } from './exit-guard.ts';
import { type HttpProxy, moduleFor, proxyRefusal, serverName } from './proxy.ts';

export interface TunnelOptions {
  readonly timeoutMs: number;
  /** Interrupting it gives up the tunnel while that is still being opened. */
  readonly unsent: UnsentWork;
  readonly lookup?: LookupFunction | undefined;
}

/** An unreferenced socket to `authority` (`host:port`). It rejects with an error for `failureOutcome`. */
export function openTunnel(proxy: HttpProxy, authority: string, options: TunnelOptions): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const request = moduleFor(proxy.url).request(proxy.url, {
      method: 'CONNECT',
      path: authority,
      headers: { host: authority, connection: 'keep-alive', ...proxy.headers },
      agent: false,
      servername: serverName(proxy.url),
      lookup: options.lookup,
    });
    const timer = backgroundTimeout(() => request.destroy(codedError(TIMED_OUT)), options.timeoutMs);
    const opened = options.unsent.add(() => request.destroy(codedError(INTERRUPTED)));
    request.on('socket', keepUnreferenced);
    request.on('connect', ({ statusCode = 0 }, socket, head) => {
      if (statusCode < 200 || statusCode >= 300) {
        socket.destroy();
        return reject(proxyRefusal(statusCode));
      }
      // The socket has no listener until its user adds one, and an unheard error would end the process.
      socket.on('error', () => {});
      if (head.length > 0) socket.unshift(head);
      resolve(socket);
    });
    request.on('error', reject);
    request.on('close', () => {
      opened();
      clearTimeout(timer);
      reject(codedError('ECONNRESET'));
    });
    request.end();
  });
}

/** Makes an HTTPS agent open each of its connections inside a tunnel. */
export function connectThrough(agent: Agent, proxy: HttpProxy, options: TunnelOptions): void {
  const tls = builtin('tls') as typeof import('node:tls');
  agent.createConnection = (target, done) => {
    const host = String(target.host);
    openTunnel(proxy, `${host.includes(':') ? `[${host}]` : host}:${target.port}`, options)
      .then((socket) => {
        try {
          return tls.connect({ ...(target as object), socket });
        } catch (error) {
          socket.destroy();
          throw error;
        }
      })
      .then(
        (secure) => done?.(null, secure),
        (error) => done?.(error, undefined as never),
      );
    return undefined;
  };
}
