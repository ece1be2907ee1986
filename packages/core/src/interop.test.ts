import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { traceHandler } from './http.ts';
import { createTracer, getBaggage, withBaggage } from './index.ts';
import { memory } from './memory.ts';

const emitter = memory();
const tracer = createTracer({ emitters: [emitter] });

let peer: ChildProcess;
let peerSpans: { traceId: string; spanId: string; parentSpanId?: string; traceState?: string }[] = [];
let arrived: { baggage: unknown; traceparent: unknown } | undefined;
/** The OpenTelemetry service, told to call ours. */
let roundTrip = '';

const server = createServer(
  traceHandler(
    (request, response) => {
      arrived = { baggage: getBaggage(), traceparent: request.headers.traceparent };
      response.end();
    },
    { tracer },
  ),
);

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  peer = fork(new URL('../fixtures/opentelemetry-service.cjs', import.meta.url), { execArgv: [] });
  const [peerPort] = await once(peer, 'message');
  peer.on('message', (span) => peerSpans.push(span as (typeof peerSpans)[number]));
  roundTrip = `http://127.0.0.1:${peerPort}/?next=http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
});
beforeEach(() => {
  emitter.clear();
  peerSpans = [];
  arrived = undefined;
});
afterAll(() => {
  peer.kill();
  server.close().closeAllConnections();
});

const ours = (kind: string) => emitter.spans.find((span) => span.kind === kind);
const allEnded = () => vi.waitFor(() => expect(ours('server') && peerSpans).toHaveLength(2), 10_000);
const peerChildOf = (spanId: string | undefined) => peerSpans.find((span) => span.parentSpanId === spanId);

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const parentWith = (flags: string) =>
  tracer.extract({ traceparent: `00-${TRACE}-00f067aa0ba902b7-${flags}`, tracestate: 'shop=a1,edge=b2' });

test('a trace goes to OpenTelemetry and back, with its tracestate and baggage', async () => {
  const user = 'Amélie, a+b=c';
  const response = await tracer.span('job', { parent: parentWith('01') }, () =>
    withBaggage({ user }, () => fetch(roundTrip)),
  );
  expect(await response.json()).toEqual({ user });
  await allEnded();

  const peerServer = peerChildOf(ours('client')?.spanId);
  const peerClient = peerChildOf(peerServer?.spanId);
  const sameTrace = { traceId: TRACE, traceState: 'shop=a1,edge=b2' };
  expect([peerServer, peerClient]).toMatchObject([sameTrace, sameTrace]);
  expect(ours('server')).toMatchObject({
    ...sameTrace,
    parentSpanId: peerClient?.spanId,
    parentIsRemote: true,
  });
  expect(arrived?.baggage).toEqual({ user, region: 'Zürich; 100%' });
  expect(tracer.stats().invalidHeaders).toBe(0);
});

test('OpenTelemetry continues a trace that we start', async () => {
  await tracer.span('job', () => fetch(roundTrip));
  await allEnded();
  expect(peerChildOf(ours('client')?.spanId)?.traceId).toBe(ours('internal')?.traceId);
});

test('we continue a trace that OpenTelemetry starts', async () => {
  await fetch(roundTrip);
  await allEnded();
  const peerClient = peerChildOf(peerChildOf(undefined)?.spanId);
  expect(ours('server')).toMatchObject({ traceId: peerClient?.traceId, parentSpanId: peerClient?.spanId });
});

test('an unsampled trace comes back unsampled', async () => {
  await tracer.span('job', { parent: parentWith('00') }, () => fetch(roundTrip));
  expect(arrived?.traceparent).toMatch(new RegExp(`^00-${TRACE}-[0-9a-f]{16}-00$`));
  expect([...emitter.spans, ...peerSpans]).toEqual([]);
});
