import type { LookupFunction, Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { builtin } from '../../runtime/platform.ts';
import type { HttpSettings } from '../http/client.ts';
import { keepUnreferenced, type UnsentWork } from '../http/exit-guard.ts';
import { proxyFor, serverName } from '../http/proxy.ts';

/** An unreferenced socket for HTTP/2, direct or through a proxy. It may still be connecting. */
export async function openSocket(
  settings: HttpSettings,
  unsent: UnsentWork,
  lookup: LookupFunction,
): Promise<Socket> {
  const { url, timeoutMs } = settings;
  const isSecure = url.protocol === 'https:';
  const port = Number(url.port || (isSecure ? 443 : 80));
  const target = { host: url.hostname.replace(/^\[|\]$/g, ''), port, lookup };
  const proxy = proxyFor(url, settings.proxy);
  const tunnel =
    proxy &&
    (await (
      await import('../http/tunnel.ts')
    ).openTunnel(proxy, `${url.hostname}:${port}`, { timeoutMs, unsent, lookup }));
  try {
    const socket = isSecure
      ? (builtin('tls') as typeof import('node:tls')).connect({
          ...(settings.tls as ConnectionOptions),
          ...target,
          socket: tunnel,
          servername: serverName(url),
          ALPNProtocols: ['h2'],
        })
      : (tunnel ?? (builtin('net') as typeof import('node:net')).connect(target));
    keepUnreferenced(socket);
    // A connect can fail before its user listens, and an unheard error would end the process.
    return socket.on('error', () => {});
  } catch (error) {
    tunnel?.destroy();
    throw error;
  }
}
