import { cpuSuite } from '../request/cpu-suite.ts';
import type { AppName } from '../request/server/spec.ts';
import { basics, type Comparison, WARMUP } from '../request/setups.ts';

const compare = (app: AppName, title: string, label: string, spansPerRequest: number): Comparison => ({
  setups: [...basics(app, title), { name: 'otel', label, app, tracer: 'otel', spansPerRequest }],
  contests: [{ measure: `CPU added to a ${title} request`, peer: 'otel', target: { oneIn: 4 } }],
});

export default cpuSuite({
  title: 'A request on Koa, Nest, Fastify and Hono',
  defaults: { rounds: 3, requests: 6_000, warmup: WARMUP, slice: 500 },
  // Nest is 11 and Hono 4: on the next majors OpenTelemetry's instrumentations give no spans, or no route.
  comparisons: [
    compare('koa', 'Koa', 'OpenTelemetry http + koa', 2),
    compare('nest', 'Nest', 'OpenTelemetry http + express + nestjs-core', 7),
    compare('fastify', 'Fastify', 'OpenTelemetry http + @fastify/otel', 3),
    compare('hono', 'Hono', '@hono/otel', 1),
  ],
});
