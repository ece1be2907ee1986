import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sendSample } from '../../test/sample.ts';
import { JSON_TYPE, startTestStudio, traceIdOf, tracesBody } from '../../test/server.ts';

test("what spanloom's packages send can be listed, filtered, read and summed", async () => {
  const { url, get, call } = await startTestStudio();
  const sample = await sendSample(url, { requests: 0 });
  const ids = async (query) => (await get(`/api/traces?${query}`)).traces.map(({ traceId }) => traceId);

  expect(await ids('limit=1&q=')).toEqual([sample.agent]);
  expect(await ids('status=error&service=payments')).toEqual([sample.failure]);
  expect(await ids('session=session-loop')).toEqual([sample.findings]);
  expect(await ids('attribute=user.id%3Du_1042&attribute=fraud.score&maxMs=400')).toEqual([sample.checkout]);
  expect(await ids(`limit=1&cursor=${(await get('/api/traces?limit=1')).next}`)).toEqual([sample.job]);

  const checkout = await get(`/api/traces/${sample.checkout.slice(0, 12).toUpperCase()}`);
  expect(checkout.summary.services.toSorted()).toEqual(['inventory', 'payments', 'storefront']);
  expect(checkout.logs.map(({ body }) => body)).toEqual(['stock is low', 'order placed']);
  expect((await get(`/api/traces/${sample.job}`)).spans[0].links[0].traceId).toBe(sample.checkout);
  expect((await get(`/api/traces/${sample.agent}`)).summary.cost).toBeGreaterThan(0);
  expect((await call(`/api/traces/${sample.findings}`)).text).toContain('repeated_tool_call');

  const { routes } = await get('/api/stats?service=payments');
  expect(routes).toMatchObject([{ route: 'POST /charges', count: 2, errors: 1 }]);
  expect((await get('/api/facets')).models).toContain('gpt-4o');
});

test('an export is OTLP, which another Studio takes', async () => {
  const [first, second] = [await startTestStudio(), await startTestStudio()];
  await first.post(tracesBody(1, 2));
  for (const line of (await first.call('/api/export?q=work+2')).text.trim().split('\n'))
    await second.post(line);
  expect(second.store.totals().spans).toBe(1);
  expect(second.store.trace(traceIdOf(2))).toEqual(first.store.trace(traceIdOf(2)));
});

test.each([
  ['/api/traces?servce=shop', 400, 'There is no parameter "servce"'],
  ['/api/traces?status=bad', 400, 'status must be ok or error, not "bad".'],
  ['/api/traces?limit=501', 400, 'from 1 to 500'],
  ['/api/traces?minMs=fast', 400, 'minMs must be a number'],
  ['/api/traces?service=a&service=b', 400, 'only once'],
  ['/api/traces?cursor=nonsense', 400, 'cursor'],
  ['/api/stats?since=yesterday', 400, 'since must be milliseconds'],
  ['/api/export?until=-1', 400, 'until must be'],
  ['/api/traces/xyz', 400, 'hexadecimal'],
  ['/api/traces/abc', 404, 'starts with abc'],
  ['/api/spans', 404, '/api/spans'],
  ['/api/recording', 405, 'takes PUT'],
])('%s gets %i and the cause', async (path, status, cause) => {
  const answer = await (await startTestStudio()).call(path);
  expect([answer.status, JSON.parse(answer.text).error]).toEqual([status, expect.stringContaining(cause)]);
});

test('no query makes the server fail', async () => {
  const { call, post } = await startTestStudio();
  await post(tracesBody(1));
  const names = ['q', 'route', 'minMs', 'attribute', 'since', 'until', 'limit', 'cursor', '__proto__'];
  const value = fc.oneof(fc.string({ unit: 'binary' }), fc.double().map(String), fc.maxSafeNat().map(String));
  const query = fc.array(fc.tuple(fc.constantFrom(...names), value), { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('traces', 'stats', 'export'), query, async (path, pairs) => {
      expect([200, 400]).toContain((await call(`/api/${path}?${new URLSearchParams(pairs)}`)).status);
    }),
    { numRuns: 200 },
  );
});

test('while paused, spans are acknowledged and counted but not stored', async () => {
  const { call, post, get } = await startTestStudio();
  const put = (body, headers = JSON_TYPE) => call('/api/recording', { method: 'PUT', headers, body });
  expect(JSON.parse((await put('{"recording":false}')).text).recording).toBe(false);
  expect((await post(tracesBody(1, 2))).status).toBe(200);

  for (const body of ['{"recording":"true"}', 'null', '{']) expect((await put(body)).status).toBe(400);
  expect((await put('{"recording":true}', {})).status).toBe(415);
  expect(await get('/api/status')).toMatchObject({ recording: false, discarded: 2, spans: 0 });

  await put('{"recording":true}');
  await post(tracesBody(3));
  expect(await get('/api/status')).toMatchObject({ recording: true, discarded: 2, spans: 1 });
});
