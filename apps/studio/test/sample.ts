// A quarter of an hour in the life of a small shop, recorded by the real packages. Only the clock is scripted.
import { createTracer, type Tracer } from '@spanloom/core';
import { otlp } from '@spanloom/core/otlp';
import { agentRuns } from './sample-agent.ts';
import { browse, checkout, type Shop, sendReceipt } from './sample-shop.ts';

const PERIOD_MS = 15 * 60_000;

/** The ids of the traces worth opening. */
export interface Sample {
  /** `POST /checkout`: three services, logs and redacted values. */
  readonly checkout: string;
  /** `POST /checkout` with status 502: an exception with its stack, and an error log. */
  readonly failure: string;
  /** `process receipts`: a job with a link to `checkout`. */
  readonly job: string;
  /** `POST /support/chat` in session `session-ada`: a conversation with tools and cost. It is the newest. */
  readonly agent: string;
  /** `POST /support/chat` in session `session-loop`: an agent run with findings. */
  readonly findings: string;
}

/** Sends the sample to the Studio at `url`, with `requests` ordinary requests around the traces of note. */
export async function sendSample(url: string, { requests = 120 } = {}): Promise<Sample> {
  const tracer = (service: string): Tracer =>
    createTracer({ service, version: '2.4.1', environment: 'development', emitters: [otlp({ url })] });
  const shop: Shop = {
    storefront: tracer('storefront'),
    inventory: tracer('inventory'),
    payments: tracer('payments'),
    mailer: tracer('mailer'),
  };

  const now = Date.now();
  for (let index = 0; index < requests; index++) {
    // Traffic comes in waves, and the same ones each time.
    const share = index / requests;
    const time = now - 60_000 - (PERIOD_MS - 60_000) * (1 - share - 0.04 * Math.sin(share * 6 * Math.PI));
    const pace = 0.6 + ((index * 37) % 23) / 20 + (index % 17 === 5 ? 3 : 0);
    if (index % 6 === 4) checkout(shop, time, { pace, fails: index % 30 === 22 });
    else browse(shop, time, pace, index);
  }
  const failure = checkout(shop, now - 41_000, { pace: 1.3, fails: true });
  const order = checkout(shop, now - 24_000, { pace: 1, fails: false });
  const job = sendReceipt(shop, now - 23_000, order);
  const runs = agentRuns(shop, now);

  const results = await Promise.all(Object.values(shop).map((each: Tracer) => each.shutdown()));
  if (results.some(({ dropped, pending }) => dropped + pending > 0)) {
    throw new Error(`Studio did not take the whole sample: ${JSON.stringify(results)}`);
  }
  return { checkout: order.traceId, failure: failure.traceId, job: job.traceId, ...runs };
}
