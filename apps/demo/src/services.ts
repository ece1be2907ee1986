import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inventory } from './inventory.ts';
import { scriptedModel } from './scripted-model.ts';
import { createShop } from './shop.ts';

/** Starts the demo's three servers on free ports. Without `keepRunning`, they don't keep the process alive. */
export async function startServices({ keepRunning }: { keepRunning: boolean }) {
  async function listen(app: RequestListener): Promise<string> {
    const server = createServer(app).listen(0, '127.0.0.1');
    await once(server, 'listening');
    if (!keepRunning) server.unref();
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  const inventoryUrl = await listen(inventory.callback());
  const modelUrl = await listen(scriptedModel);
  const shopUrl = await listen(createShop(inventoryUrl, modelUrl));
  return { shopUrl, inventoryUrl, modelUrl };
}
