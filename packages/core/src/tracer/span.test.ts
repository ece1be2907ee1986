import { inspect } from 'node:util';
import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { currentSpan, init, span, startSpan, stats } from '../index.ts';
import { memory } from '../memory.ts';

let out;
const setUp = (options = {}) => {
  out = memory();
  init({ emitters: [out], ...options });
};
const last = () => out.spans.at(-1);
const other = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };

beforeEach(() => setUp());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('a span', () => {
  it('records its name, kind, attributes, events, links and status', () => {
    startSpan('draft', {
      kind: 'producer',
      attributes: { a: 0 },
      links: [{ context: other, attributes: { why: 'x' } }],
    })
      .setAttributes({ b: '', c: [], skipped: undefined })
      .addEvent('queued', { depth: 3 })
      .setStatus({ code: 2, message: 'full' })
      .updateName('send')
      .end();
    expect(last()).toMatchObject({
      name: 'send',
      kind: 'producer',
      status: { code: 'error', message: 'full' },
      events: [{ name: 'queued', attributes: { depth: 3 } }],
      links: [{ context: other, attributes: { why: 'x' } }],
    });
    expect(last().attributes).toEqual({ a: 0, b: '', c: [] });
  });

  it('keeps an object as it was when set', () => {
    const cart = { items: [1] };
    span('s', (s) => {
      s.setAttribute('cart', cart);
      cart.items.push(2);
    });
    expect(last().attributes.cart).toEqual({ items: [1] });
  });

  it('ends once, and ignores what comes after', () => {
    const s = startSpan('s');
    s.end();
    s.setAttribute('late', 1).addEvent('late').end();
    expect(out.spans).toHaveLength(1);
    expect(last()).toMatchObject({ events: [] });
    expect(last().attributes).toEqual({});
    expect(s.isRecording()).toBe(false);
  });

  it('ends with a using block', () => {
    {
      using s = startSpan('scoped');
      expect(s.isRecording()).toBe(true);
    }
    expect(last().name).toBe('scoped');
  });

  it('keeps ok over a later error', () => {
    startSpan('s').setStatus({ code: 'ok' }).setStatus({ code: 'error' }).end();
    expect(last().status).toEqual({ code: 'ok' });
  });

  it('shows only its ids when logged', () => {
    span('s', { attributes: { password: 'hunter2-hunter2' } }, (s) => {
      expect(inspect(s, { depth: 9 }) + JSON.stringify(s)).not.toContain('hunter2');
      expect(JSON.parse(JSON.stringify(s)).traceId).toBe(s.spanContext().traceId);
    });
  });

  it('never throws, whatever it is handed', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const anything = fc.oneof(
      fc.anything({
        withBigInt: true,
        withDate: true,
        withMap: true,
        withNullPrototype: true,
        withTypedArray: true,
      }),
      fc.constantFrom(Symbol('s'), () => {}),
      fc.constant('revoked'),
    );
    await fc.assert(
      fc.property(anything, anything, anything, (...values) => {
        const [a, b, c] = values.map((value) => (value === 'revoked' ? proxy : value));
        out.clear();
        for (const options of [b, { kind: a, attributes: b, links: [c], parent: b, startTime: c }]) {
          const s = startSpan(a, options);
          s.setAttribute(a, b).setAttribute('k', b).setAttributes(c).addEvent(a, b, c).addLink(a);
          s.addLink({ context: other, attributes: a })
            .recordException(a, b)
            .setStatus(a)
            .updateName(b)
            .end(c);
          expect(last().endTime).toBeGreaterThanOrEqual(last().startTime);
        }
        expect(out.spans).toHaveLength(2);
      }),
    );
    expect(stats().spansOpen).toBe(0);
  });
});

describe('exceptions', () => {
  const recorded = (error) => {
    startSpan('s').recordException(error).end();
    return last().events[0].attributes;
  };

  it('carry their causes', () => {
    class Declined extends Error {}
    const root = new AggregateError([new RangeError('one'), 'two'], 'all failed');
    const attributes = recorded(new Declined('no', { cause: root }));
    expect(attributes['exception.type']).toBe('Declined');
    expect(attributes['exception.causes']).toEqual([
      'AggregateError: all failed',
      'RangeError: one',
      'string: two',
    ]);
    expect(attributes['exception.stacktrace']).toMatch(/\nCaused by: RangeError: one\n\s+at /);
    expect(last().status.code).toBe('unset');
  });

  it('stop at a cycle, and at ten causes', () => {
    const cyclic = new Error('a');
    cyclic.cause = new Error('b', { cause: cyclic });
    expect(recorded(cyclic)['exception.causes']).toEqual(['Error: b']);
    const endless = () => ({
      message: 'more',
      get cause() {
        return endless();
      },
    });
    expect(recorded(endless())['exception.causes']).toHaveLength(10);
  });

  it.each([
    ['text', 'text'],
    [undefined, 'undefined'],
    [{ code: 7 }, '{"code":7}'],
  ])('describe a thrown %j', (thrown, message) => {
    expect(recorded(thrown)['exception.message']).toBe(message);
  });
});

describe('limits', () => {
  it('are 128 by default, count what they drop, and let a key be overwritten', () => {
    const s = startSpan('s');
    for (let i = 0; i < 130; i++) s.setAttribute(`k${i}`, i).addEvent(`e${i}`).addLink({ context: other });
    s.setAttribute('k0', 'new').end();
    expect(last()).toMatchObject({ droppedAttributesCount: 2, droppedEventsCount: 2, droppedLinksCount: 2 });
    expect(Object.keys(last().attributes)).toHaveLength(128);
    expect(last().attributes.k0).toBe('new');
    expect(last().events.at(-1).name).toBe('e129');
  });

  it('send a span that stays open for 30 minutes as unfinished', () => {
    vi.useFakeTimers();
    setUp();
    const leaked = startSpan('leaked');
    vi.advanceTimersByTime(60_000);
    startSpan('younger');
    vi.advanceTimersByTime(29 * 60_000 - 1);
    expect(out.spans).toEqual([]);
    vi.advanceTimersByTime(1);
    leaked.end();
    expect(out.spans).toMatchObject([{ name: 'leaked', attributes: { 'spanloom.unfinished': true } }]);
    vi.advanceTimersByTime(60_000);
    expect(stats()).toMatchObject({ spansUnfinished: 2, spansOpen: 0 });
  });

  it('send the oldest span when too many are open', () => {
    setUp({ limits: { openSpans: 2 } });
    const spans = ['a', 'b', 'c'].map((name) => startSpan(name));
    expect(out.spans).toMatchObject([{ name: 'a', attributes: { 'spanloom.unfinished': true } }]);
    for (const each of spans) each.end();
    expect(out.spans).toHaveLength(3);
  });
});

describe('clocks', () => {
  it('follow the wall clock between traces, and not within one', () => {
    const hour = 3_600_000;
    const realNow = Date.now;
    const now = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + hour);
    span('root', () => {
      now.mockImplementation(() => realNow() - hour);
      span('child', () => {});
    });
    const [child, root] = out.spans;
    expect(Math.abs(root.startTime - (realNow() + hour))).toBeLessThan(10_000);
    expect(child.startTime).toBeGreaterThanOrEqual(root.startTime);
    expect(child.endTime).toBeLessThanOrEqual(root.endTime);
    expect(root.endTime - root.startTime).toBeLessThan(10_000);
  });

  it('take explicit times, and never run backwards', () => {
    startSpan('s', { startTime: new Date(5000) }).end(7000);
    expect(last()).toMatchObject({ startTime: 5000, endTime: 7000 });
    startSpan('s', { startTime: 5000 }).end(1000);
    expect(last().endTime).toBe(5000);
  });
});

describe('span()', () => {
  it('returns the result and rethrows the error, sync or async', async () => {
    const error = new TypeError('boom');
    const fail = () => {
      throw error;
    };
    expect(span('a', () => 1)).toBe(1);
    expect(await span('b', async () => 2)).toBe(2);
    expect(() => span('c', fail)).toThrow(error);
    await expect(span('d', async () => fail())).rejects.toBe(error);
    expect(out.spans.map((s) => s.status.code)).toEqual(['unset', 'unset', 'error', 'error']);
    expect(last()).toMatchObject({
      attributes: { 'error.type': 'TypeError' },
      events: [{ name: 'exception' }],
    });
  });

  it("keeps a promise's extra methods", async () => {
    const result = span('s', () => Object.assign(Promise.resolve(1), { cancel: () => 'cancelled' }));
    expect(result.cancel()).toBe('cancelled');
    expect(await result).toBe(1);
  });

  class Query {
    runs = 0;
    // biome-ignore lint/suspicious/noThenProperty: a lazy query builder is the case under test
    then(resolve) {
      this.runs++;
      this.ranIn = currentSpan();
      setTimeout(resolve, 5, 'rows');
    }
  }

  it('returns a lazy thenable itself, and runs it once, inside the span', async () => {
    const query = new Query();
    const result = span('query', () => query);
    expect(result).toBe(query);
    expect(await result).toBe('rows');
    expect(query.runs).toBe(1);
    expect(query.ranIn.spanContext().spanId).toBe(last().spanId);
    expect(Object.hasOwn(query, 'then')).toBe(false);
  });

  it('never runs a lazy thenable that nobody awaits', async () => {
    const query = span('build', () => new Query());
    await vi.waitFor(() => expect(out.spans).toHaveLength(1));
    expect(query.runs).toBe(0);
  });
});
