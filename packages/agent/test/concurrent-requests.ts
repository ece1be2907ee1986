import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { expectConversation } from './conversation.ts';
import type { recording } from './recording.ts';

const REQUESTS = 4;

/** Holds the conversation in several HTTP requests at once, and checks that each trace has its own, whole. */
export async function expectRunPerRequest(
  { tracer, spans }: ReturnType<typeof recording>,
  converse: () => Promise<unknown>,
): Promise<void> {
  const everyoneArrived = Promise.withResolvers<void>();
  let arrived = 0;
  const server = createServer(async (_request, response) => {
    const served = tracer.span('request', async () => {
      if (++arrived === REQUESTS) everyoneArrived.resolve();
      await everyoneArrived.promise;
      await converse();
    });
    response.end(await served.then(() => 'ok', String));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const ask = async () => (await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)).text();
  expect(await Promise.all(Array.from({ length: REQUESTS }, ask))).toEqual(Array(REQUESTS).fill('ok'));

  const traceIds = new Set(spans.map((span) => span.traceId));
  expect(traceIds.size).toBe(REQUESTS);
  for (const traceId of traceIds) {
    const trace = spans.filter((span) => span.traceId === traceId);
    expect(trace.filter((span) => !span.parentSpanId).map((span) => span.name)).toEqual(['request']);
    expectConversation(trace, { run: true, tools: true, modelCalls: 2 });
  }
}
