import { createRequire } from 'node:module';
import { onTestFinished } from 'vitest';

const require = createRequire(import.meta.url);

/** Elastic's OTLP server, on a loopback port until the test ends. `traces` holds each request, normalized. */
export async function startElasticServer(service: 'http' | 'grpc') {
  const { MockOtlpServer, normalizeTrace } = require('@elastic/mockotlpserver');
  const traces: unknown[] = [];
  const server = new MockOtlpServer({
    services: [service],
    [`${service}Hostname`]: '127.0.0.1',
    [`${service}Port`]: 0,
    logLevel: 'warn',
    onTrace: (trace: unknown) => traces.push(normalizeTrace(trace)),
  });
  await server.start();
  onTestFinished(() => server.close());
  return { url: server[`${service}Url`] as URL, traces };
}
