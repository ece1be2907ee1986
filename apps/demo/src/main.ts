import { asCurl, requests } from './requests.ts';
import { startServices } from './services.ts';
import { tour } from './tour.ts';

const flags = process.argv.slice(2);
const serve = flags.includes('--serve');
if (flags.some((flag) => flag !== '--serve')) {
  console.error('The only option is --serve: npm run demo -- --serve');
  process.exit(2);
}

const { shopUrl, inventoryUrl, modelUrl } = await startServices({ keepRunning: serve });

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
