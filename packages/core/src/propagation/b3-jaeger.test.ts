import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  propagation,
  ROOT_CONTEXT,
  trace,
} from '@opentelemetry/api';
import { B3InjectEncoding, B3Propagator } from '@opentelemetry/propagator-b3';
import { JaegerPropagator } from '@opentelemetry/propagator-jaeger';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { captureLog, setEnv } from '../emitters/test-support.ts';
import { createTracer } from '../index.ts';
import { memory } from '../memory.ts';
import { readerOf } from './carrier.ts';
import { combinePropagators } from './propagators.ts';

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const SPAN = '00f067aa0ba902b7';

const formats = (...names) =>
  combinePropagators(names, (error) => {
    throw error;
  });
const read = (name, headers) => formats(name).extract(readerOf(headers));
function write(name, context) {
  const headers = {};
  formats(name).inject(context, (key, value) => Object.assign(headers, { [key]: value }));
  return headers;
}

const peers = {
  b3: new B3Propagator(),
  b3multi: new B3Propagator({ injectEncoding: B3InjectEncoding.MULTI_HEADER }),
  jaeger: new JaegerPropagator(),
};
const peerRead = (name, headers) => peers[name].extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
function peerWrite(name, context) {
  const headers = {};
  peers[name].inject(context, headers, defaultTextMapSetter);
  return headers;
}

const hex = (length) =>
  fc.bigInt(1n, 16n ** BigInt(length) - 1n).map((id) => id.toString(16).padStart(length, '0'));
const traceIds = fc.oneof(hex(16), hex(32));
const inbound = {
  b3: fc
    .tuple(traceIds, hex(16), fc.constantFrom('', '-0', '-1', '-d', `-1-${SPAN}`, `-d-${SPAN}`))
    .map(([traceId, spanId, rest]) => ({ b3: `${traceId}-${spanId}${rest}` })),
  b3multi: fc
    .tuple(
      traceIds,
      hex(16),
      fc.constantFrom(
        {},
        { 'x-b3-flags': '1' },
        ...['0', '1', 'true', 'false'].map((value) => ({ 'x-b3-sampled': value })),
      ),
    )
    .map(([traceId, spanId, rest]) => ({ 'x-b3-traceid': traceId, 'x-b3-spanid': spanId, ...rest })),
  jaeger: fc
    .tuple(
      traceIds,
      hex(16),
      fc.constantFrom('0', SPAN),
      fc.constantFrom('0', '1', '01', '3', '09'),
      fc.constantFrom(':', '%3A'),
    )
    .map((parts) => ({ 'uber-trace-id': parts.slice(0, 4).join(parts[4]).replace(/^0+/, '') })),
};

test.each(Object.keys(peers))("%s reads and writes what OpenTelemetry's propagator does", async (name) => {
  await fc.assert(
    fc.property(inbound[name], (headers) => {
      const { traceId, spanId, traceFlags } = trace.getSpanContext(peerRead(name, headers));
      const { spanContext } = read(name, headers);
      expect(spanContext).toEqual({ traceId, spanId, traceFlags: traceFlags & 1, isRemote: true });
      expect(write(name, { spanContext })).toEqual(
        peerWrite(name, trace.setSpanContext(ROOT_CONTEXT, spanContext)),
      );
    }),
  );
});

test("Jaeger baggage crosses to and from OpenTelemetry's propagator", async () => {
  const entries = fc.dictionary(
    fc.stringMatching(/^k[a-z0-9-]{0,8}$/),
    fc.record({ value: fc.string({ unit: 'binary', minLength: 1 }) }),
    { minKeys: 1 },
  );
  await fc.assert(
    fc.property(entries, (given) => {
      const baggage = new Map(Object.entries(given));
      const theirs = peerWrite(
        'jaeger',
        propagation.setBaggage(ROOT_CONTEXT, propagation.createBaggage(given)),
      );
      expect(write('jaeger', { baggage })).toEqual(theirs);
      expect(read('jaeger', theirs).baggage).toEqual(baggage);
    }),
  );
});

test('Jaeger baggage is bounded both ways, and survives bad text', () => {
  const lines = captureLog();
  const keys = Array.from({ length: 300 }, (_, index) => `k${index}`);
  const many = read('jaeger', Object.fromEntries(keys.map((key) => [`uberctx-${key}`, 'v'])));
  expect([many.baggage.size, many.invalid]).toEqual([180, true]);
  expect(
    read('jaeger', { 'uberctx-big': 'x'.repeat(9000), 'Uberctx-A': '%ff%', 'jaeger-baggage': 'b=1, c=2' }),
  ).toEqual({
    baggage: new Map(Object.entries({ a: { value: '\ufffd%' }, b: { value: '1' }, c: { value: '2' } })),
    invalid: true,
  });
  const baggage = new Map(
    Object.entries({ 'a b': { value: '1' }, big: { value: 'x'.repeat(9000) }, Ok: { value: '\r\n\ud800' } }),
  );
  expect(write('jaeger', { baggage })).toEqual({ 'uberctx-ok': '%0D%0A%EF%BF%BD' });
  expect(lines).toHaveLength(1);
});

test.each([
  ['b3', { b3: `${TRACE}-${SPAN}-x` }],
  ['b3', { b3: `${TRACE.slice(1)}-${SPAN}-1` }],
  ['b3', { b3: `${'0'.repeat(16)}-${SPAN}-1` }],
  ['b3multi', { 'x-b3-traceid': TRACE }],
  ['b3multi', { 'x-b3-traceid': TRACE, 'x-b3-spanid': SPAN, 'x-b3-sampled': 'yes' }],
  ['jaeger', { 'uber-trace-id': `0:${SPAN}:0:1` }],
  ['jaeger', { 'uber-trace-id': `${TRACE}:${SPAN}:1%` }],
])('%s counts %o as malformed', (name, headers) => {
  expect(read(name, headers)).toEqual({ invalid: true });
});

test('a damaged header gives a valid parent or none', async () => {
  const damaged = fc.tuple(
    fc.oneof(...Object.values(inbound)),
    fc.nat(60),
    fc.nat(2),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  await fc.assert(
    fc.property(damaged, ([headers, at, cut, text]) => {
      const [[name, value]] = Object.entries<string>(headers);
      const carrier = { ...headers, [name]: value.slice(0, at) + text + value.slice(at + cut) };
      const { spanContext, invalid, sampling } = formats('b3', 'jaeger').extract(readerOf(carrier));
      if (spanContext)
        expect(`${spanContext.traceId}-${spanContext.spanId}`).toMatch(/^[\da-f]{32}-[\da-f]{16}$/);
      else expect(invalid || sampling).toBeTruthy();
    }),
  );
});

/** The headers that a service passes on when it is called with `headers`. */
function relay(headers, options = {}) {
  const tracer = createTracer({
    emitters: [memory()],
    propagators: ['tracecontext', 'b3', 'b3multi', 'jaeger'],
    ...options,
  });
  onTestFinished(async () => void (await tracer.shutdown()));
  return tracer.span('work', { parent: tracer.extract(headers) }, () => tracer.inject());
}

test.each([
  [{ b3: `${TRACE}-${SPAN}` }, 1, '1'],
  [{ b3: `${TRACE}-${SPAN}` }, 0, '0'],
  [{ 'X-B3-TraceId': TRACE, 'X-B3-SpanId': SPAN }, 1, '1'],
  [{ b3: `${TRACE}-${SPAN}-0` }, 1, '0'],
  [{ b3: `${TRACE}-${SPAN}-1, ${TRACE}-${SPAN}-0` }, 0, '1'],
  [{ b3: '0' }, 1, '0'],
  [{ b3: '1' }, 0, '1'],
  [{ b3: 'd' }, 0, 'd'],
  [{ 'x-b3-sampled': '0' }, 1, '0'],
  [{ 'jaeger-debug-id': 'mine' }, 0, 'd'],
  [{ b3: '0', traceparent: `00-${TRACE}-${SPAN}-01` }, 0, '1'],
  [{ b3: `${TRACE}-${SPAN}`, traceparent: `00-${TRACE}-${SPAN}-00` }, 1, '0'],
  [{ b3: `${TRACE}-${SPAN}-d`, 'uber-trace-id': `${TRACE}:${SPAN}:0:1` }, 0, 'd'],
])('%o at ratio %d goes on as %s', (headers, ratio, state) => {
  const [traceId, , sent] = relay(headers, { sampling: { ratio } }).b3.split('-');
  expect([traceId === TRACE, sent]).toEqual([JSON.stringify(headers).includes(TRACE), state]);
});

test('a sampler function with no opinion leaves an undecided trace to the ratio', () => {
  expect(relay({ b3: `${TRACE}-${SPAN}` }, { sampling: { sampler: () => undefined } }).b3).toMatch(/-1$/);
});

test("debug goes on in every format, and is not taken for W3C's random flag", () => {
  const sent = relay({ 'uber-trace-id': 'abc:1:0:2' });
  const [traceId, spanId] = ['abc'.padStart(32, '0'), sent['x-b3-spanid']];
  expect(sent).toEqual({
    traceparent: `00-${traceId}-${spanId}-01`,
    b3: `${traceId}-${spanId}-d`,
    'x-b3-traceid': traceId,
    'x-b3-spanid': spanId,
    'x-b3-flags': '1',
    'uber-trace-id': `${traceId}:${spanId}:0:03`,
  });
});

test('a later format keeps the tracestate and random flag of the same trace', () => {
  const sent = relay({ traceparent: `00-${TRACE}-${SPAN}-03`, tracestate: 'a=1', b3: `${TRACE}-${SPAN}-1` });
  expect(sent).toMatchObject({ traceparent: expect.stringMatching(/-03$/), tracestate: 'a=1' });
});

test('OTEL_PROPAGATORS takes any set, and a disabled tracer leaves a trace undecided', () => {
  setEnv({ OTEL_PROPAGATORS: 'B3, jaeger', OTEL_SDK_DISABLED: 'true' });
  expect(relay({ b3: `${TRACE}-${SPAN}` }, { propagators: undefined })).toEqual({
    b3: expect.stringMatching(`^${TRACE}-\\w{16}$`),
    'uber-trace-id': expect.stringContaining(TRACE),
  });
});

test.each(['sentry,baggage', 'baggage,sentry'])('%s writes the baggage header once', (names) => {
  const written = [];
  const context = {
    spanContext: { traceId: TRACE, spanId: SPAN, traceFlags: 1 },
    baggage: new Map([['a', { value: '1' }]]),
  };
  formats(...names.split(',')).inject(context, (name) => written.push(name));
  expect(written).toEqual(['sentry-trace', 'baggage']);
});
