import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { messageOf } from './exchange.ts';

const MAX_CONNECTIONS = 1024;
const REQUEST_TIMEOUT_MS = 60_000;
// Longer than the five seconds between an SDK's batches, or a batch would meet a socket just as it closes.
const KEEP_ALIVE_MS = 65_000;
const FREE_PORT_ATTEMPTS = 5;

export interface Listener {
  readonly url: string;
  close(): Promise<void>;
}

/** Listens on `host`. A failure says what to do about it. */
export async function listen(handler: RequestListener, host: string, port: number): Promise<Listener> {
  try {
    const servers =
      host === 'localhost' ? await bindLocalhost(handler, port) : [await bind(handler, host, port)];
    const name = host === '0.0.0.0' || host === '::' ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
    return {
      url: `http://${name}:${portOf(servers[0] as Server)}`,
      close: async () => void (await Promise.all(servers.map(close))),
    };
  } catch (cause) {
    const message = isInUse(cause)
      ? `Port ${port} is in use, perhaps by another Studio or a Collector. Stop that, or choose another with --port.`
      : `Studio can't listen on ${host}, port ${port}: ${messageOf(cause)}`;
    throw new Error(message, { cause });
  }
}

/** Clients differ in which address they take `localhost` for, so Studio has both. */
async function bindLocalhost(handler: RequestListener, port: number): Promise<Server[]> {
  for (let attempt = 1; ; attempt++) {
    const ipv4 = await bind(handler, '127.0.0.1', port);
    try {
      return [ipv4, await bind(handler, '::1', portOf(ipv4))];
    } catch (error) {
      // Any other failure means a machine without IPv6.
      if (!isInUse(error)) return [ipv4];
      await close(ipv4);
      if (port !== 0 || attempt === FREE_PORT_ATTEMPTS) throw error;
    }
  }
}

async function bind(handler: RequestListener, host: string, port: number): Promise<Server> {
  const server = createServer(
    { requestTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: KEEP_ALIVE_MS },
    handler,
  );
  server.maxConnections = MAX_CONNECTIONS;
  // So that a client that asks first is refused before it sends its body.
  server.on('checkContinue', handler);
  await once(server.listen(port, host), 'listening');
  return server;
}

async function close(server: Server): Promise<void> {
  server.close().closeAllConnections();
  await once(server, 'close');
}

const portOf = (server: Server) => (server.address() as AddressInfo).port;

const isInUse = (error: unknown) => (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
