// What the apps have in common.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { AddressInfo, Server } from 'node:net';

/** Without a loader flag, OpenTelemetry and dd-trace patch only what is required after they have started. */
export const requireLate = createRequire(import.meta.url);

export const HOST = '127.0.0.1';

export const user = (id: unknown) => ({ id, name: 'user', active: true });

/** Counted by the `wide` app. */
export const openRequests = { now: 0, most: 0 };

export async function portOf(server: Server): Promise<number> {
  if (!server.listening) await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}
