// Runs the samples of docs/architecture.md, as they stand on the page.
import { EventEmitter } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createTracer } from '../packages/core/src/index.ts';
import { memory } from '../packages/core/src/memory.ts';
import { listen } from '../packages/testkit/src/loopback.ts';
import { findSamples } from './lib/samples.ts';
import { root } from './lib/workspace.ts';

const samples = findSamples('architecture.md', readFileSync(join(root, 'docs/architecture.md'), 'utf8'));

async function importSample(exported: string) {
  const folder = mkdtempSync(join(tmpdir(), 'spanloom-sample-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'sample.ts');
  writeFileSync(file, samples.find(({ code }) => code.includes(exported))?.code ?? '');
  return import(file);
}

const serve = async (listener: RequestListener) => `http://127.0.0.1:${await listen(createServer(listener))}`;

function tracerWith(emitter) {
  const tracer = createTracer({ emitters: [emitter] });
  onTestFinished(async () => void (await tracer.shutdown()));
  return tracer;
}

test('the adapter names the span for its route, and records the error', async () => {
  const { tracingMiddleware, onError } = await importSample('tracingMiddleware');
  const recorded = memory();
  const middleware = tracingMiddleware({ tracer: tracerWith(recorded) });
  const url = await serve((req, res) =>
    middleware(req, res, () => {
      onError(new RangeError('no such user'), Object.assign(req, { pattern: '/users/:id' }));
      res.writeHead(500).end();
    }),
  );

  await fetch(`${url}/users/7`);

  await vi.waitFor(() => expect(recorded.spans).toHaveLength(1), { timeout: 10_000 });
  expect(recorded.spans[0]).toMatchObject({
    name: 'GET /users/:id',
    attributes: { 'error.type': 'RangeError' },
  });
});

test('the emitter sends redacted spans, and tries again after a failure', async () => {
  const { warehouse } = await importSample('warehouse');
  const bodies: unknown[] = [];
  const url = await serve(async (req, res) => {
    bodies.push(await json(req));
    res.writeHead(bodies.length === 1 ? 503 : 200).end();
  });
  const tracer = tracerWith(warehouse(url));

  tracer.span('log in', { attributes: { password: 'swordfish' } }, () => {});

  expect(await tracer.flush()).toEqual({ delivered: 1, dropped: 0, pending: 0 });
  expect(bodies[1]).toMatchObject([{ name: 'log in', attributes: { password: '[REDACTED]' } }]);
});

test('the source gives a run, with its model call and tokens', async () => {
  const { traceMyAgent } = await importSample('traceMyAgent');
  const recorded = memory();
  const tracer = tracerWith(recorded);
  const agent = new EventEmitter();
  traceMyAgent(agent, { tracer });

  agent.emit('start', { runId: 'r', name: 'support' });
  agent.emit('ask', { runId: 'r', stepId: 's', model: 'small' });
  agent.emit('answer', { runId: 'r', stepId: 's', usage: { inputTokens: 12, outputTokens: 3 } });
  agent.emit('end', { runId: 'r' });
  await tracer.flush();

  expect(recorded.spans).toMatchObject([
    { name: 'chat small', attributes: { 'gen_ai.usage.input_tokens': 12 } },
    { name: 'invoke_agent support' },
  ]);
});
