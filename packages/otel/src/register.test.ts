import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { context, propagation, ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import { getRPCMetadata, suppressTracing } from '@opentelemetry/core';
import { TracerProvider } from '@opentelemetry/sdk-trace';
import * as core from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { registerOpenTelemetry } from './index.ts';

const [TRACE, PARENT] = ['a'.repeat(32), 'b'.repeat(16)];
const traceparent = `00-${TRACE}-${PARENT}-01`;
const kept = memory();
const named = (name) => kept.spans.find((span) => span.name === name);
const lib = () => trace.getTracer('lib', '1.2.3');
let undo: () => void;

beforeEach(() => {
  kept.clear();
  core.init({ emitters: [kept] });
  undo = registerOpenTelemetry();
});
afterEach(() => {
  undo();
  vi.restoreAllMocks();
});

test('spans of either API nest, and pass the same redaction', async () => {
  await core.span('a', () =>
    lib().startActiveSpan(
      'b',
      { kind: SpanKind.PRODUCER, attributes: { password: 'hunter2hunter2' } },
      async (b) => {
        await null;
        expect(trace.getActiveSpan()).toBe(b);
        core.span('c', () => trace.getActiveSpan()?.setAttribute('seen', true));
        b.end();
      },
    ),
  );
  expect(named('b')).toMatchObject({
    parentSpanId: named('a')?.spanId,
    kind: 'producer',
    scope: { name: 'lib', version: '1.2.3' },
  });
  expect(named('c')).toMatchObject({ parentSpanId: named('b')?.spanId, attributes: { seen: true } });
  expect(JSON.stringify(kept.spans)).not.toContain('hunter2');
});

test('an unsampled trace records nothing, and says so downstream', () => {
  core.init({ emitters: [kept] });
  const parent = propagation.extract(ROOT_CONTEXT, { traceparent: `00-${TRACE}-${PARENT}-00` });
  lib().startActiveSpan('a', {}, parent, (span) => {
    expect(core.inject().traceparent).toMatch(new RegExp(`^00-${TRACE}-.*-00$`));
    span.end();
  });
  expect(kept.spans).toEqual([]);
});

test('foreign values survive span(), withSpan(), withBaggage() and bind()', () => {
  const key = Symbol('mine');
  const read = () => context.active().getValue(key);
  const bound = context.with(ROOT_CONTEXT.setValue(key, 7), () =>
    core.span('a', () =>
      core.withSpan(core.startSpan('b'), () => core.withBaggage({ x: '1' }, () => core.bind(read))),
    ),
  );
  expect([read(), bound()]).toEqual([undefined, 7]);
});

test('baggage and tracestate cross both ways, through getters and setters', () => {
  const headers = new Map([
    ['TraceParent', Buffer.from(traceparent)],
    ['tracestate', Buffer.from('v=1')],
    ['baggage', Buffer.from('user=7;p=1')],
  ]);
  const parent = propagation.extract(ROOT_CONTEXT, headers, {
    get: (map, key) => map.get(key) as never,
    keys: (map) => [...map.keys()],
  });
  expect(trace.getSpan(parent)?.setAttribute('a', 1).isRecording()).toBe(false);
  const sent = new Map();
  context.with(parent, () => {
    expect(core.getBaggage()).toEqual({ user: '7' });
    core.span('a', () =>
      core.withBaggage({ plan: 'pro' }, () => {
        expect(trace.getActiveSpan()?.spanContext().traceState?.get('v')).toBe('1');
        propagation.inject(context.active(), sent, { set: (map, key, value) => map.set(key, value) });
      }),
    );
  });
  expect(named('a')).toMatchObject({ parentSpanId: PARENT, parentIsRemote: true });
  expect(Object.fromEntries(sent)).toEqual({
    traceparent: `00-${TRACE}-${named('a')?.spanId}-01`,
    tracestate: 'v=1',
    baggage: 'user=7;p=1,plan=pro',
  });
});

test("the propagator follows core's formats", () => {
  core.init({ emitters: [kept], propagators: ['baggage'] });
  expect(propagation.fields()).toEqual(['baggage']);
  expect(trace.getSpan(propagation.extract(ROOT_CONTEXT, { traceparent }))).toBeUndefined();
});

test('every form of time is read', () => {
  const now = performance.now();
  const span = lib().startSpan('a', { startTime: [1_700_000_000, 500_000] });
  span
    .addEvent('date', new Date(1_700_000_000_001))
    .addEvent('epoch', {}, 1_700_000_000_002)
    .addEvent('hr', [1_700_000_001, 0]);
  span.end(now);
  expect(named('a')).toMatchObject({ startTime: 1_700_000_000_000.5, endTime: performance.timeOrigin + now });
  expect(named('a')?.events.map(({ time }) => time)).toEqual([
    1_700_000_000_001, 1_700_000_000_002, 1_700_000_001_000,
  ]);
});

test('root, links and setSpanContext choose the parent', () => {
  const remote = { traceId: TRACE, spanId: PARENT, traceFlags: 1 };
  lib().startActiveSpan('a', (a) => {
    lib()
      .startSpan('root', { root: true, links: [{ context: a.spanContext() }] })
      .addLinks([{ context: remote }])
      .end();
    lib().startSpan('remote', {}, trace.setSpanContext(context.active(), remote)).end();
    lib().startSpan('local', {}, trace.setSpanContext(ROOT_CONTEXT, a.spanContext())).end();
    a.end();
  });
  expect(named('root')?.parentSpanId).toBeUndefined();
  expect(named('root')?.links.map((link) => link.context.spanId)).toEqual([named('a')?.spanId, PARENT]);
  expect(named('remote')).toMatchObject({ traceId: TRACE, parentSpanId: PARENT });
  expect(named('local')).toMatchObject({ parentSpanId: named('a')?.spanId, isLocalRoot: false });
});

test('a context made by hand does not escape a sensitive span', () => {
  core.span('a', { sensitive: true }, () =>
    lib()
      .startSpan('b', { attributes: { note: 'diagnosis' } }, ROOT_CONTEXT)
      .end(),
  );
  expect(named('b')?.attributes.note).toMatch(/redacted/i);
});

test('suppressed tracing records and injects nothing', () => {
  core.span('a', () =>
    context.with(suppressTracing(context.active()), () => {
      lib().startSpan('b').end();
      expect(core.span('c', () => core.inject())).toEqual({});
      expect(getRPCMetadata(context.active())).toBeUndefined();
    }),
  );
  expect(kept.spans.map(({ name }) => name)).toEqual(['a']);
});

test('bind keeps the arity of a function, and the removal of a listener', () => {
  const active = trace.setSpan(ROOT_CONTEXT, lib().startSpan('a'));
  const bound = context.bind(active, (_a?, _b?) => context.active());
  expect(bound.length).toBe(2);
  expect(bound()).toBe(active);
  const emitter = context.bind(active, new EventEmitter());
  const listener = vi.fn(() => context.active());
  emitter.on('x', listener).emit('x');
  emitter.off('x', listener).emit('x');
  expect(listener.mock.results.map(({ value }) => value === active)).toEqual([true]);
});

test('attach holds until it is disposed of', () => {
  const span = lib().startSpan('a');
  const token = context.attach(trace.setSpan(ROOT_CONTEXT, span));
  expect(core.currentSpan().spanContext().spanId).toBe(span.spanContext().spanId);
  token.dispose();
  expect(trace.getActiveSpan()).toBeUndefined();
});

test('adaptSpan leaves out, wraps or replaces a span, and may throw', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  registerOpenTelemetry({
    adaptSpan({ name, options, parent }, start) {
      if (name === 'noise') return undefined;
      if (name === 'same') return { spanContext: () => parent?.spanContext(), end() {} } as never;
      if (name === 'broken') throw new Error('bug');
      const span = start(name.toUpperCase(), options);
      return {
        spanContext: () => span.spanContext(),
        end: () => span.setAttribute('wrapped', true).end(),
      } as never;
    },
  });
  const nest = ([name, ...rest]: string[]) =>
    name &&
    lib().startActiveSpan(name, (span) => {
      nest(rest);
      span.end();
    });
  nest(['a', 'noise', 'same', 'broken']);
  expect(kept.spans).toMatchObject([
    { name: 'broken', parentSpanId: named('A')?.spanId },
    { name: 'A', attributes: { wrapped: true } },
  ]);
});

test('tracers and spans that record nothing are not shared', () => {
  const suppressed = suppressTracing(ROOT_CONTEXT);
  const [first, second] = [1, 2].map(() => lib().startSpan('a', {}, suppressed));
  Object.assign(first as object, { end: 'overwritten' });
  expect(second?.end).toBeTypeOf('function');
  expect(lib()).not.toBe(lib());
});

test('a copy of the oldest API joins the trace', () => {
  const old = createRequire(import.meta.url)('otel-api-1.0');
  core.span('a', () => old.trace.getTracer('old').startActiveSpan('b', (span) => span.end()));
  expect(named('b')?.parentSpanId).toBe(named('a')?.spanId);
  expect(kept.spans).toHaveLength(2);
});

test('it is undone once, and a tracer that a library kept follows the next registration', () => {
  const tracer = lib();
  registerOpenTelemetry()();
  tracer.startSpan('off').end();
  const other = memory();
  const stale = undo;
  undo = registerOpenTelemetry({ tracer: core.createTracer({ emitters: [other] }) });
  stale();
  tracer.startSpan('on').end();
  expect([kept.spans, other.spans]).toMatchObject([[], [{ name: 'on' }]]);
});

test('another provider is left alone, with one warning', () => {
  undo();
  const warned = vi.spyOn(console, 'error').mockImplementation(() => {});
  trace.setGlobalTracerProvider(new TracerProvider());
  registerOpenTelemetry();
  registerOpenTelemetry()();
  expect(lib().startSpan('a').isRecording()).toBe(true);
  expect(core.stats().spansStarted).toBe(0);
  expect(warned.mock.calls).toEqual([
    ['%s', expect.stringContaining('another OpenTelemetry tracer provider')],
  ]);
  trace.disable();
});

test('an older copy that was set up first is served, with a warning', () => {
  undo();
  const globals = Symbol.for('opentelemetry.js.api.1');
  Reflect.deleteProperty(globalThis, globals);
  const warned = vi.spyOn(console, 'error').mockImplementation(() => {});
  const old = createRequire(import.meta.url)('otel-api-1.0');
  old.diag.setLogger({}, old.DiagLogLevel.NONE);
  undo = registerOpenTelemetry();
  old.trace.getTracer('old').startSpan('a').end();
  Reflect.deleteProperty(globalThis, globals);
  expect(kept.spans).toHaveLength(1);
  expect(warned.mock.calls.join()).toContain('older copy of @opentelemetry/api (1.0.4)');
});

test('an exception that is only a code keeps that as its type', () => {
  const span = lib().startSpan('call');
  span.recordException({ code: 14, message: 'unavailable' });
  span.end();
  expect(named('call').events[0].attributes).toMatchObject({
    'exception.type': '14',
    'exception.message': 'unavailable',
  });
});
