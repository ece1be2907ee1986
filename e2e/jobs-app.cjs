// A web app that enqueues, or with ROLE=worker the process that works the jobs off.
const { setTimeout: sleep } = require('node:timers/promises');
const { span, withBaggage, getBaggage } = require('@spanloom/core');
const { tracingMiddleware } = require('@spanloom/express');
const { bullmqTelemetry, traceFlows } = require('@spanloom/jobs/bullmq');
const express = require('express');

const { BULLMQ, REDIS_PORT, ROLE, RESULT } = process.env;
const { FlowProducer, Queue, Worker } = require(BULLMQ);
const connection = { host: '127.0.0.1', port: Number(REDIS_PORT) };
const options = { connection, prefix: BULLMQ, telemetry: bullmqTelemetry() };

async function processJob(job) {
  await sleep(1);
  span(`work on ${job.name}`, { attributes: { tenant: getBaggage().tenant } }, () => {});
  if (job.attemptsMade < (job.data.failures ?? 0)) throw new RangeError('the mail server is busy');
  return RESULT;
}

function work() {
  // Started in a span, which no job and no timer may join.
  const worker = span('start up', () => new Worker('mail', processJob, { ...options, stalledInterval: 50 }));
  worker.waitUntilReady().then(() => console.log(0));
}

function serve() {
  const queue = new Queue('mail', options);
  const flows = traceFlows(new FlowProducer(options));
  const node = (name, children) => ({ name, queueName: 'mail', children });
  const actions = {
    retry: () =>
      withBaggage({ tenant: 'acme' }, () => queue.add('welcome', { failures: 1 }, { attempts: 2 })),
    backoff: () => queue.add('reminder', { failures: 1 }, { attempts: 2, backoff: 20 }),
    flow: () => flows.add(node('digest', [node('news'), node('offers', [node('prices')])])),
    flows: () => flows.addBulk([node('invoice', [node('total')])]),
    bulk: () => queue.addBulk(['first', 'second'].map((name) => ({ name, data: {} }))),
    corrupt: () => queue.addBulk([{ name: 'stray', data: {}, opts: { telemetry: { metadata: '{"trace' } } }]),
    schedule: () => queue.upsertJobScheduler('tick', { every: 100, limit: 3 }),
  };
  const app = express();
  app.use(tracingMiddleware());
  app.get('/:action', async (request, response) => {
    await actions[request.params.action]();
    response.end();
  });
  const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));
}

if (ROLE === 'worker') work();
else serve();
