import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { build, makeApp, serve } from './apps.ts';

// Enough spans to use up the pool of random ids.
const TRACED_PAGE = `
import { span } from '@spanloom/core';
export default async function Page() {
  for (let n = 0; n < 300; n++) span('step', () => {});
  return <h1>{await span('load title', async () => 'Cached')}</h1>;
}`;

let dir: string;
let printed: string;
let app: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  dir = makeApp('cache-components', {
    'next.config.mjs': 'export default { cacheComponents: true, partialPrefetching: true };',
    'instrumentation.js': `
      import { createRegister } from '@spanloom/next';
      const start = createRegister({ traceIdHeader: true });
      export const register = () => (!process.env.EDGE_ALONE || process.env.NEXT_RUNTIME === 'edge') && start();`,
    'middleware.js': `
      import { span } from '@spanloom/core';
      export default (request) => span('on the edge', { attributes: { runtime: process.env.NEXT_RUNTIME } }, async () => {
        if (request.nextUrl.pathname === '/call') return new Response(await (await fetch(process.env.UPSTREAM_URL)).text());
      });`,
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.js': TRACED_PAGE,
    'app/[slug]/page.js': `${TRACED_PAGE}\nexport const generateStaticParams = () => [{ slug: 'built' }];`,
  });
  printed = await build(dir);
  app = await serve(dir, 'start');
});
afterAll(() => app?.stop());

test('prerenders a traced page at build time, and keeps it static', async () => {
  expect(printed).toMatch(/○ \/\s/);
  const { headers, body } = await app.trace('/');
  expect(headers.get('x-nextjs-cache')).toBe('HIT');
  expect(body).toContain('<h1>Cached</h1>');
});

test('prerenders a traced page on demand', async () => {
  const { status, body, request, named, failed } = await app.trace('/fresh');
  expect([status, request.name, failed]).toEqual([200, 'GET /[slug]', []]);
  expect(body).toContain('<h1>Cached</h1>');
  expect(named('load title')).toBeDefined();
  expect(app.output()).not.toMatch(/Error/);
});

test('puts edge middleware in the trace of the Node request', async () => {
  const { requests, named } = await app.trace('/');
  expect(requests).toMatchObject([{ name: 'GET /' }]);
  expect(named('on the edge').attributes.runtime).toBe('edge');
});

test('traces and exports from the edge runtime where no Node process does', async () => {
  const edge = await serve(dir, 'start', { EDGE_ALONE: '1', OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip' });
  onTestFinished(edge.stop);
  const [, traceId, spanId] = (await (await edge.send('/call')).text()).split('-');
  const own = () => edge.receiver.spans.filter((span) => span.traceId === traceId);
  await edge.receiver.waitForSpans(() => own().some((span) => span.name === 'middleware GET'));
  const parent = own().find((span) => span.name === 'on the edge');
  expect(own().filter((span) => span.kind === 'client')).toMatchObject([
    { spanId, parentSpanId: parent.spanId },
  ]);
});
