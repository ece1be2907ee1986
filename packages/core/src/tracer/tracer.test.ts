import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import {
  addSpanListener,
  bind,
  createTracer,
  currentSpan,
  extract,
  flush,
  getBaggage,
  getTracer,
  init,
  inject,
  requestSpan,
  shutdown,
  span,
  startSpan,
  stats,
  withBaggage,
  withSpan,
} from '../index.ts';
import { memory } from '../memory.ts';

const TRACE = '0af7651916cd43dd8448eb211c80319c';
const traceparent = (flags) => `00-${TRACE}-b7ad6b7169203331-${flags}`;
let out;
const named = (name) => out.spans.find((s) => s.name === name);

beforeEach(() => {
  out = memory();
  init({ emitters: [out] });
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

describe('context', () => {
  it('keeps concurrent traces apart', async () => {
    await Promise.all(
      [9, 1, 5].map((wait) =>
        span(`root ${wait}`, () => sleep(wait).then(() => span(`child ${wait}`, () => {}))),
      ),
    );
    for (const wait of [9, 1, 5])
      expect(named(`child ${wait}`).parentSpanId).toBe(named(`root ${wait}`).spanId);
    expect(new Set(out.spans.map((s) => s.traceId)).size).toBe(3);
  });

  it('gives a span that does nothing outside a trace', () => {
    currentSpan().setAttribute('a', 1).end();
    expect(requestSpan().isRecording()).toBe(false);
    expect(inject()).toEqual({});
    expect(out.spans).toEqual([]);
  });

  it('takes an explicit parent, or none', () => {
    const first = startSpan('first');
    withSpan(first, () => {
      span('inside', () => {});
      span('apart', { parent: null }, () => span('adopted', { parent: first }, () => {}));
    });
    first.end();
    expect(named('inside').parentSpanId).toBe(named('first').spanId);
    expect(named('adopted').parentSpanId).toBe(named('first').spanId);
    expect(named('apart').traceId).not.toBe(named('first').traceId);
  });

  it('binds a callback, keeping its this, arguments and length', () => {
    const [bound, owner] = span('owner', (s) => [
      bind(function (a, b) {
        return [this, a, b, currentSpan()];
      }),
      s,
    ]);
    const [self, a, b, inside] = span('other', () => bound.call('self', 1, 2));
    expect([self, a, b, bound.length]).toEqual(['self', 1, 2, 2]);
    expect(inside).toBe(owner);
  });

  it('carries baggage in from a parent and out again', () => {
    const job = startSpan('job', {
      parent: extract({ traceparent: traceparent('01'), baggage: 'tenant=a,old=1' }),
    });
    withSpan(job, () => {
      withBaggage({ plan: 'pro plus', old: undefined }, () =>
        span('step', () => expect(inject().baggage).toBe('tenant=a,plan=pro%20plus')),
      );
      expect(getBaggage()).toEqual({ tenant: 'a', old: '1' });
    });
    job.end();
    expect(named('job')).toMatchObject({ traceId: TRACE, parentIsRemote: true, isLocalRoot: true });
  });

  it('counts a malformed header and starts a new trace', () => {
    span('s', { parent: extract({ traceparent: traceparent('0x') }) }, () => {});
    expect(named('s').parentSpanId).toBeUndefined();
    expect(stats().invalidHeaders).toBe(1);
  });
});

describe('sampling', () => {
  it('keeps the share asked for, whole traces at a time', () => {
    init({ emitters: [out], sampling: { ratio: 0.25 } });
    for (let i = 0; i < 4000; i++) span('root', () => span('child', () => {}));
    const roots = out.spans.filter((s) => s.name === 'root').length;
    expect(Math.abs(roots - 1000)).toBeLessThan(170);
    expect(out.spans).toHaveLength(2 * roots);
    expect(stats()).toMatchObject({ spansStarted: 8000, spansSampledOut: 8000 - 2 * roots });
  });

  it("follows the caller's decision, and still propagates a no", () => {
    init({ emitters: [out], sampling: { ratio: 0 } });
    span('yes', { parent: extract({ traceparent: traceparent('01') }) }, () => {});
    init({ emitters: [out] });
    const headers = span(
      'no',
      { parent: extract({ traceparent: traceparent('02'), tracestate: 'a=1' }) },
      () => inject(),
    );
    expect(out.spans.map((s) => s.name)).toEqual(['yes']);
    expect(headers).toEqual({
      traceparent: expect.stringMatching(`^00-${TRACE}-\\w{16}-02$`),
      tracestate: 'a=1',
    });
  });
});

describe('tracers', () => {
  it('are independent, found by name, and keep their own children', async () => {
    const own = memory();
    const tracer = createTracer({ name: 'billing', service: 'billing', emitters: [own] });
    span('outer', () => getTracer('billing').span('inner', () => span('library', () => {})));
    expect(out.spans.map((s) => s.name)).toEqual(['outer']);
    expect(own.spans.map((s) => s.name)).toEqual(['library', 'inner']);
    expect(own.spans[1]).toMatchObject({
      parentSpanId: named('outer').spanId,
      resource: { 'service.name': 'billing' },
    });
    expect(() => getTracer('biling')).toThrow(/no tracer is named "biling".*"billing"/);
    await tracer.shutdown();
  });
});

describe('listeners', () => {
  it('get a redacted copy at each moment, until removed', () => {
    const seen = [];
    const note = (moment) => (record) => {
      seen.push([moment, { ...record.attributes }]);
      record.attributes.tampered = true;
    };
    const remove = addSpanListener({ open: note('open'), update: note('update'), close: note('close') });
    span('s', { attributes: { a: 1 } }, (s) => s.setAttribute('password', 'hunter2'));
    remove();
    span('unheard', () => {});
    const full = { a: 1, password: '[REDACTED]' };
    expect(seen).toEqual([
      ['open', { a: 1 }],
      ['update', full],
      ['close', full],
    ]);
    expect(named('s').attributes).toEqual(full);
  });

  it('harm nothing by throwing, rejecting or making spans', async () => {
    const close = vi.fn();
    const removers = [
      addSpanListener({ close: () => JSON.parse('{') }),
      addSpanListener({ close: () => Promise.reject(new Error('later')) }),
      addSpanListener({ close: () => span('from listener', () => {}) }),
      addSpanListener({ close }),
    ];
    expect(span('s', () => 7)).toBe(7);
    for (const remove of removers) remove();
    expect(close).toHaveBeenCalledOnce();
    expect(out.spans).toHaveLength(2);
    await vi.waitFor(() => expect(stats().callbackErrors).toBe(2));
  });
});

describe('delivery', () => {
  const stuck = { name: 'stuck', start: () => ({ span() {}, flush: () => new Promise(() => {}) }) };

  it('isolates an emitter that throws, and counts its spans', async () => {
    const broken = {
      name: 'broken',
      start: () => ({ span: () => JSON.parse('{'), flush: () => Promise.reject(1) }),
    };
    const unstartable = { name: 'unstartable', start: () => JSON.parse('{') };
    init({ emitters: [broken, unstartable, out] });
    span('s', () => {});
    expect(await flush()).toEqual({ delivered: 1, dropped: 2, pending: 0 });
    expect(stats().droppedByReason).toEqual({ emitter_error: 2 });
  });

  it('keeps to the deadline, and reports what is left', async () => {
    init({ emitters: [stuck] });
    span('s', () => {});
    expect(await flush({ timeoutMs: 10 })).toEqual({ delivered: 0, dropped: 0, pending: 1 });
    expect(await shutdown({ timeoutMs: 10 })).toEqual({ delivered: 0, dropped: 1, pending: 0 });
    expect(console.error).toHaveBeenCalledWith(
      '%s',
      '[spanloom] stuck: closed with 1 record not delivered. If the backend is up, await shutdown() before process.exit().',
    );
  });

  it('sends open spans at shutdown, and counts those that come after it', async () => {
    startSpan('open');
    await shutdown();
    span('late', () => {});
    expect(out.spans).toMatchObject([{ name: 'open', attributes: { 'spanloom.unfinished': true } }]);
    expect(stats().droppedByReason).toEqual({ shutdown: 1 });
  });

  it('flushes and closes the emitters that a second init() replaces', async () => {
    const calls = [];
    const sink = { span() {}, flush: async () => calls.push('flush'), close: () => calls.push('close') };
    init({ emitters: [{ name: 'old', start: () => sink }] });
    init({ emitters: [out] });
    await vi.waitFor(() => expect(calls).toEqual(['flush', 'close']));
  });
});
