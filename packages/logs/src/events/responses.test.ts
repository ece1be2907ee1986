import { createTracer, currentSpan } from '@spanloom/core';
import { honeycomb } from '@spanloom/core/honeycomb';
import { otlp } from '@spanloom/core/otlp';
import { startReceiver } from '@spanloom/testkit/receiver';
import { acceptRows } from '@spanloom/testkit/recorder';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createEvents } from '../events.ts';
import { captureLog, serve, start } from './test-support.ts';

const apiKey = 'test-key-0123456789';
const fates = (responses) =>
  Object.fromEntries(responses.map(({ metadata, outcome, reason }) => [metadata, reason ?? outcome]));

test('whatever befalls events, each has one response, and they agree with the backend and stats()', async () => {
  captureLog();
  let script: string[] = [];
  let stored: number[] = [];
  const { url } = await serve((request) => {
    const step = script.shift();
    if (step === '413' || step === '400' || step === '503') return { status: Number(step) };
    const statuses = JSON.parse(request.body).map(({ data }, index) => {
      const status = step === 'mixed' ? [429, 202, 400][index % 3] : 202;
      if (status === 202) stored.push(data.id);
      return { status };
    });
    return { body: JSON.stringify(statuses) };
  });
  const settings = fc.constantFrom(
    {},
    {},
    { dataset: 'b' },
    { writeKey: 'other-key-01234' },
    { sampleRate: 1e15 },
  );
  const steps = fc.array(fc.constantFrom('413', '400', '503', 'mixed'), { maxLength: 3 });
  const limits = fc.record({
    maxQueueSize: fc.integer({ min: 1, max: 30 }),
    maxBatchSize: fc.integer({ min: 1, max: 8 }),
    retryForMs: fc.constantFrom(0, Infinity),
  });
  const property = fc.asyncProperty(
    fc.array(settings, { maxLength: 30, size: 'max' }),
    steps,
    limits,
    async (all, faults, options) => {
      script = [...faults];
      stored = [];
      const { tracer, event, responses } = start([honeycomb({ url, apiKey, ...options })]);
      for (const [index, each] of all.entries()) event(index, each).send();
      await tracer.shutdown();

      const ids = (outcome?: string) =>
        responses.filter((each) => !outcome || each.outcome === outcome).map((each) => each.metadata);
      expect(ids().sort()).toEqual([...all.keys()].sort());
      expect(ids('delivered').sort()).toEqual(stored.sort());
      const reasons = {};
      for (const { reason } of responses) if (reason) reasons[reason] = (reasons[reason] ?? 0) + 1;
      expect(tracer.stats().emitters[0]).toMatchObject({ delivered: stored.length, pending: 0 });
      expect(tracer.stats().emitters[0]?.droppedByReason).toEqual(reasons);
    },
  );
  await fc.assert(property, { numRuns: 15 });
}, 30_000);

test("a refused row has Honeycomb's status and words, beside spans in its batch", async () => {
  captureLog();
  const { url } = await serve(() => ({
    body: '[{"status":202},{"status":400,"error":"too wide"},{"status":202}]',
  }));
  const { tracer, event, responses } = start([honeycomb({ url, apiKey })]);
  const metadata = { callback() {} };
  tracer.span('first', () => {});
  event(1, { metadata }).send();
  event(2).send();
  await tracer.flush();
  expect(responses).toMatchObject([
    {
      outcome: 'dropped',
      reason: 'rejected',
      status: 400,
      error: 'too wide',
      durationMs: expect.any(Number),
    },
    { outcome: 'delivered', status: 202, error: undefined },
  ]);
  expect(responses[0]?.metadata).toBe(metadata);
});

test('with two emitters there is one response, which tells of the one that failed', async () => {
  captureLog();
  const receiver = await startReceiver({ reply: () => ({ status: 400 }) });
  onTestFinished(() => receiver.close());
  const { url } = await serve();
  const { tracer, event, responses } = start([honeycomb({ url, apiKey }), otlp({ url: receiver.url })]);
  event(1).send();
  await tracer.flush();
  const emitters = [
    { name: 'honeycomb', outcome: 'delivered' },
    { name: 'otlp', outcome: 'dropped' },
  ];
  expect(responses).toMatchObject([{ reason: 'rejected', status: 400, emitters }]);
});

test('bad, oversized and late events are answered, and nothing throws', async () => {
  const lines = captureLog();
  const { url } = await serve(() => ({ status: 503 }));
  const { tracer, events, event, responses } = start([honeycomb({ url, apiKey, maxQueueBytes: 2000 })]);
  const bad = {
    dataset: 'a/b',
    writeKey: 'a b',
    apiHost: 'not a url',
    sampleRate: '2',
    timestamp: 'x',
    schema: 'y',
  };
  for (const [name, value] of Object.entries(bad)) event(name, { [name]: value }).send();
  event('symbol', { timestamp: Symbol() }).send();
  events.newEvent().addMetadata('empty').send();
  event('large').addField('text', 'word '.repeat(1000)).send();
  event('stuck').send();
  expect(responses).toEqual([]);
  await tracer.shutdown({ timeoutMs: 50 });
  event('late').send();
  await vi.waitFor(() => expect(responses).toHaveLength(11));

  const invalid = Object.fromEntries(
    [...Object.keys(bad), 'symbol', 'empty'].map((name) => [name, 'invalid']),
  );
  expect(fates(responses)).toEqual({ ...invalid, large: 'too_large', stuck: 'shutdown', late: 'no_emitter' });
  for (const name of Object.keys(bad)) expect(lines.join('\n')).toContain(`${name} must be`);
});

test('a disabled builder sends nothing, and still answers', async () => {
  const server = await serve();
  const { tracer } = start([honeycomb({ url: server.url, apiKey })]);
  const onResponse = vi.fn();
  createEvents({ tracer, disabled: true, onResponse }).sendNow({ a: 1 });
  await tracer.flush();
  expect(onResponse).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ reason: 'disabled' }));
  expect(server.requests).toEqual([]);
});

test('a callback runs outside the trace, and one that throws or sends again stops nothing', async () => {
  captureLog();
  const tracer = createTracer({ emitters: [] });
  const inTrace: boolean[] = [];
  let resends = true;
  const events = createEvents({
    tracer,
    onResponse() {
      inTrace.push(currentSpan().isRecording());
      if (resends) events.sendNow({ a: 1 });
      throw new Error('mine');
    },
  });
  await tracer.span('request', async () => {
    events.sendNow({ a: 1 });
    await vi.waitFor(() => expect(inTrace.length).toBeGreaterThan(2));
  });
  resends = false;
  await tracer.shutdown();
  expect(inTrace).not.toContain(true);
});

test('only so many hosts have events waiting, and an idle one makes room', async () => {
  captureLog();
  const { url } = await serve(acceptRows);
  const { tracer, event, responses } = start([honeycomb({ url, apiKey })]);
  for (let index = 0; index <= 16; index++) event(index, { apiHost: `${url}/${index}` }).send();
  await tracer.flush();
  event('again', { apiHost: `${url}/16` }).send();
  await tracer.flush();
  expect(fates(responses)).toMatchObject({
    0: 'delivered',
    15: 'delivered',
    16: 'queue_full',
    again: 'delivered',
  });
});

test('an event that is sent while the emitter from the environment loads is answered', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  vi.stubEnv('OTEL_EXPORTER_OTLP_ENDPOINT', receiver.url);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { tracer, event, responses } = start(undefined as never);
  event('early').send();
  await tracer.flush();
  expect(responses).toMatchObject([{ metadata: 'early', outcome: 'delivered', status: 200 }]);
  expect(receiver.logs).toMatchObject([{ attributes: { id: 'early', 'event.name': 'event' } }]);
});
