// The built packages on the oldest Node that they support: a web app, a real Redis, and a worker process.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { type ReceivedSpan, type Receiver, startReceiver } from '@spanloom/testkit/receiver';
import { type Service, startRedis } from '@spanloom/testkit/services';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { NODE } from './runtimes/nodes.ts';

// A plain word, which no rule for secrets would catch.
const RESULT = 'marmalade';

let redis: Service;

beforeAll(async () => {
  redis = await startRedis();
});

afterAll(() => redis?.stop());

describe.each(['bullmq', 'bullmq5'])('%s', (BULLMQ) => {
  const processes: ChildProcess[] = [];
  let receiver: Receiver;
  let port: number;

  function start(ROLE: string): Promise<number> {
    const here = import.meta.dirname;
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, OTEL_SERVICE_NAME: ROLE };
    const child = spawn(NODE[20].path, [join(here, 'jobs-app.cjs')], {
      env: { ...env, BULLMQ, ROLE, RESULT, REDIS_PORT: String(redis.port) },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    processes.push(child);
    return new Promise((resolve, reject) => {
      child.stdout.once('data', (line) => resolve(Number(String(line))));
      child.once('exit', (code) => reject(new Error(`The ${ROLE} ended with code ${code}.`)));
    });
  }

  beforeAll(async () => {
    receiver = await startReceiver();
    [port] = await Promise.all([start('web'), start('worker')]);
  });

  afterAll(async () => {
    await Promise.all(processes.map((child) => child.kill() && once(child, 'exit')));
    await receiver?.close();
  });

  const parentOf = (span?: ReceivedSpan) =>
    receiver.spans.find(({ spanId }) => spanId === span?.parentSpanId);
  const attemptsAt = (name: string) =>
    receiver.spans.filter((span) => span.kind === 'consumer' && span.attributes['bullmq.job.name'] === name);

  /** Makes the request, and waits for its span and for so many attempts at each job. */
  async function request(path: string, attempts: Record<string, number>): Promise<ReceivedSpan> {
    expect((await fetch(`http://127.0.0.1:${port}${path}`)).status).toBe(200);
    const served = () => receiver.spans.find((span) => span.attributes['url.path'] === path);
    const isDone = ([name, count]: [string, number]) => attemptsAt(name).length >= count;
    await receiver.waitForSpans(() => Boolean(served()) && Object.entries(attempts).every(isDone));
    return served() as ReceivedSpan;
  }

  test.each([
    ['/retry', 'welcome', 'retry mail'],
    ['/backoff', 'reminder', 'delay mail'],
  ])('%s: a request, a failed attempt and a good one are one trace', async (path, name, retry) => {
    const served = await request(path, { [name]: 2 });

    const [failed, passed] = attemptsAt(name);
    const added = parentOf(failed);
    expect(added).toMatchObject({
      name: `add mail.${name}`,
      kind: 'producer',
      parentSpanId: served.spanId,
      resource: { 'service.name': 'web' },
    });
    const attempt = {
      name: 'process mail',
      traceId: served.traceId,
      parentSpanId: added?.spanId,
      resource: { 'service.name': 'worker' },
      attributes: {
        'messaging.system': 'bullmq',
        'messaging.destination.name': 'mail',
        'messaging.message.id': added?.attributes['bullmq.job.id'],
      },
    };
    expect([failed, passed]).toMatchObject([attempt, attempt]);
    expect(failed?.status).toMatchObject({ code: 'error', message: 'the mail server is busy' });
    // BullMQ 5 hands over only the error's message.
    expect(failed?.attributes['error.type']).toBe(BULLMQ === 'bullmq' ? 'RangeError' : undefined);
    expect(passed?.status.code).toBe('unset');
    const beneath = (span?: ReceivedSpan) => receiver.spans.filter((each) => parentOf(each) === span);
    expect(beneath(failed).map((span) => span.name)).toEqual([`work on ${name}`, retry]);
    expect(beneath(passed).map((span) => span.name)).toEqual([`work on ${name}`, 'complete mail']);
    expect(beneath(passed)[0]?.attributes.tenant).toBe(path === '/retry' ? 'acme' : undefined);
  });

  test.each([
    ['/flow', { digest: 'addFlow mail', news: 'digest', offers: 'digest', prices: 'offers' }],
    ['/flows', { invoice: 'addBulkFlows', total: 'invoice' }],
  ])('%s: the trace has the shape of the flow', async (path, parents) => {
    const served = await request(path, Object.fromEntries(Object.keys(parents).map((name) => [name, 1])));

    for (const [name, parent] of Object.entries(parents)) {
      const [attempt] = attemptsAt(name);
      expect(attempt?.traceId, name).toBe(served.traceId);
      expect(parentOf(attempt)?.attributes['bullmq.job.name']).toBe(name);
      const above = parentOf(parentOf(attempt));
      expect(above?.attributes['bullmq.job.name'] ?? above?.name).toBe(parent);
    }
  });

  test('jobs added in bulk join the request', async () => {
    const { traceId } = await request('/bulk', { first: 1, second: 1 });
    expect([...attemptsAt('first'), ...attemptsAt('second')]).toMatchObject([{ traceId }, { traceId }]);
  });

  test('a job with a corrupt context runs in a new trace', async () => {
    const served = await request('/corrupt', { stray: 1 });
    const [attempt] = attemptsAt('stray');
    expect(attempt?.traceId).not.toBe(served.traceId);
    expect(attempt?.parentSpanId).toBeFalsy();
    expect(attempt?.status.code).toBe('unset');
  });

  test("each of a scheduler's runs is a trace of its own", async () => {
    const served = await request('/schedule', { tick: 3 });
    const runs = attemptsAt('tick');
    expect(new Set([served, ...runs].map((span) => span.traceId)).size).toBe(4);
    expect(runs[0]?.links).toMatchObject([{ traceId: served.traceId }]);
    expect(receiver.spans.filter((span) => span.name === 'work on tick').map(parentOf)).toEqual(runs);
  });

  test("a worker's timers make no span, and what a job returns is not sent", async () => {
    await request('/bulk', { first: 1 });
    const started = receiver.spans.find(({ name }) => name === 'start up');
    expect(receiver.spans.filter((span) => span.traceId === started?.traceId)).toEqual([started]);
    expect(receiver.spans.filter(({ name }) => /Stalled|extendLocks/.test(name))).toEqual([]);
    const bytes = Buffer.concat(receiver.requests.map(({ body }) => body)).toString('latin1');
    expect(bytes).toContain('job completed');
    expect(bytes).not.toContain(RESULT);
  });
});
