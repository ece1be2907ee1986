import { traceFetchHandler } from '@spanloom/core/http';
import { leaks, noise, PLANTED_ENVIRONMENT, PLANTED_REDACTION, SECRETS } from '@spanloom/testkit/planted';
import { everyOutput } from '@spanloom/testkit/planted-outputs';
import { SpanKind, trace } from 'bullmq';
import { afterEach, expect, test, vi } from 'vitest';
import { bullmqTelemetry } from './bullmq.ts';
import { jobTracer, transaction } from './index.ts';

afterEach(() => vi.unstubAllEnvs());

test('no planted secret leaves in the span of a job', async () => {
  for (const [name, value] of Object.entries(PLANTED_ENVIRONMENT)) vi.stubEnv(name, value);
  const { outputs, spans } = await everyOutput({ redaction: PLANTED_REDACTION }, async (tracer) => {
    const jobs = jobTracer({ tracer });
    const telemetry = bullmqTelemetry({ tracer });
    for (const { text } of SECRETS) {
      const type = `a ${text}`;
      const blocker = { chainType: type, chainId: text };
      const job = { type, id: text, ...blocker, attributes: { note: text }, blockers: [blocker] };
      const fail = () => Promise.reject(new Error(text));
      transaction(() => {
        jobs.createChain(job, (created) => created.deduplicated(blocker));
        jobs.continueWith(job, job, (created) => created.setId(text));
        jobs.completeJob(job, ({ completeChain }) => completeChain());
        jobs.resolveBlocker(blocker);
      });
      await Promise.allSettled([
        jobs.attempt(job, fail),
        trace(telemetry, SpanKind.CONSUMER, text, 'process', text, (span) => {
          span?.setAttributes({ 'bullmq.job.id': text, 'bullmq.job.name': text });
          span?.addEvent('job failed', { 'bullmq.job.failed.reason': text });
          return fail();
        }),
      ]);
    }
  });

  expect(spans).toHaveLength(SECRETS.length * 8);
  for (const [name, output] of Object.entries(outputs)) {
    if (name !== 'request listener') expect(output, name).toContain('job-attempt');
    expect(
      SECRETS.filter(({ secret }) => leaks(output, secret)).map(({ kind }) => kind),
      name,
    ).toEqual([]);
  }
});

test("a job of another trace, completed in a request, hides that request's secrets", async () => {
  const secret = noise('session', 24);
  const { spans } = await everyOutput({}, async (tracer) => {
    const jobs = jobTracer({ tracer });
    const handler = () => {
      jobs.completeJob({ type: 'approve', attributes: { note: `by ${secret}` } }, () => {});
      return new Response(null, { status: 204 });
    };
    const request = new Request('http://127.0.0.1/approve', { headers: { 'x-api-key': secret } });
    await traceFetchHandler(handler, { tracer })(request);
  });
  expect(spans[0]).toMatchObject({ name: 'complete job.approve', attributes: { note: 'by [REDACTED]' } });
});
