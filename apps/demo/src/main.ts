import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inventory } from './inventory.ts';
import { asCurl, requests } from './requests.ts';
import { scriptedModel } from './scripted-model.ts';
import { createShop } from './shop.ts';
import { tour } from './tour.ts';

const flags = process.argv.slice(2);
const serve = flags.includes('--serve');
if (flags.some((flag) => flag !== '--serve')) {
  console.error('The only option is --serve: npm run demo -- --serve');
  process.exit(2);
}

async function listen(app: RequestListener): Promise<string> {
  const server = createServer(app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  if (!serve) server.unref();
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const inventoryUrl = await listen(inventory.callback());
const modelUrl = await listen(scriptedModel);
const shopUrl = await listen(createShop(inventoryUrl, modelUrl));

console.log(`
spanloom demo
   shop       ${shopUrl}  Express, with an agent on the real openai client
   inventory  ${inventoryUrl}  Koa
   model      ${modelUrl}  a script that stands in for a model: no key, no network`);

await tour(shopUrl);

if (serve) {
  console.log('\nStill serving, until Ctrl+C. Each request prints its trace here:\n');
  for (const request of requests) console.log(`   ${asCurl(shopUrl, request)}`);
  console.log(`\nThe shop's metrics, for Prometheus:\n\n   curl '${shopUrl}/metrics'`);
} else {
  console.log(`
In your own app:    app.use(tracingMiddleware())
To a backend:       OTEL_EXPORTER_OTLP_ENDPOINT=http://localhost:4318 npm run demo
Your own requests:  npm run demo -- --serve`);
}
