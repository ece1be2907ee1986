import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { traceHandler } from '../http.ts';
import { extract, init, redact, requestSpan, sensitive, span, startSpan, stats } from '../index.ts';
import { memory } from '../memory.ts';

const SECRET = 'k7Qw-91xZp-tuna';
let out;
const setUp = (options = {}) => {
  out = memory();
  init({ emitters: [out], ...options });
};
const sent = () => JSON.stringify(out.spans);

async function serve(handler) {
  const server = createServer(traceHandler(handler));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

beforeEach(() => {
  setUp();
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

describe('lazy attributes', () => {
  it('are computed only for a recorded span', () => {
    const costly = vi.fn(() => ({ rows: 3 }));
    const work = () => span('s', { attributes: { a: costly } }, (s) => s.setAttribute('b', costly));
    work();
    expect(out.spans[0].attributes).toEqual({ a: { rows: 3 }, b: { rows: 3 } });
    setUp({ sampling: { ratio: 0 } });
    work();
    expect(costly).toHaveBeenCalledTimes(2);
  });

  it('are dropped if they fail, and never called if they take arguments', () => {
    let called = false;
    const attributes = {
      a: () => JSON.parse('{'),
      b: () => Promise.reject(1),
      c: (_error) => (called = true),
    };
    span('s', { attributes }, () => {});
    expect([out.spans[0].droppedAttributesCount, called]).toEqual([3, false]);
  });
});

describe('a sensitive span', () => {
  it('hides the values beneath it, and not those beside it', () => {
    span('root', { attributes: { shown: 'yes' } }, () =>
      span('charge', { sensitive: true, attributes: { amount: 5 } }, () => {
        startSpan('bank')
          .setAttribute('iban', 'plain words')
          .setStatus({ code: 'error', message: 'plain words' })
          .end();
        span('detached', { parent: null, attributes: { note: 'plain words' } }, () => {});
      }),
    );
    expect(sent()).not.toContain('plain words');
    expect(out.spans).toMatchObject([
      { name: 'bank', status: { code: 'error' }, attributes: { iban: '[REDACTED]' } },
      { name: 'detached' },
      { name: 'charge', attributes: { amount: '[REDACTED]' } },
      { name: 'root', attributes: { shown: 'yes' } },
    ]);
  });

  it('is not needed for one sensitive() value, which beforeSend does not undo', () => {
    setUp({ beforeSend: (draft) => draft });
    span('s', { attributes: { order: { note: sensitive(SECRET) }, echo: `was ${SECRET}` } }, () => {});
    expect(out.spans[0].attributes).toEqual({ order: { note: '[REDACTED]' }, echo: 'was [REDACTED]' });
  });

  it('stays so whatever beforeSend does', () => {
    setUp({ beforeSend: (draft) => ({ ...draft, attributes: { note: 'plain words' } }) });
    span('s', { sensitive: true }, () => {});
    expect(out.spans[0].attributes.note).toBe('[REDACTED]');
  });
});

describe("a trace's own secrets", () => {
  it('leave no other span of that trace, and are unknown to the next', () => {
    span('login', { attributes: { form: { password: SECRET } } }, () => {
      startSpan('query')
        .recordException(new Error(`no match for ${SECRET}`))
        .end();
      expect(redact(`tried ${SECRET}`)).toBe('tried [REDACTED]');
    });
    expect(sent()).not.toContain(SECRET);
    expect(span('next', () => redact(SECRET))).toBe(SECRET);
  });

  it('leave a child that ended before the request showed them', async () => {
    const url = await serve((_req, res) => {
      span('early', { attributes: { note: `saw ${SECRET}` } }, () => {});
      requestSpan().setAttribute('password', SECRET).end();
      res.end();
    });
    await fetch(url);
    expect(out.spans).toMatchObject([
      { name: 'early', attributes: { note: 'saw [REDACTED]' } },
      { name: 'GET' },
    ]);
  });

  it("don't keep a long request's children back until its end", async () => {
    const url = await serve((_req, res) => span('early', () => res.write('streaming')));
    await fetch(url);
    await vi.waitFor(() => expect(out.spans).toMatchObject([{ name: 'early' }]), { timeout: 10_000 });
  });
});

describe('beforeSend', () => {
  it('sees raw data, and what it adds is redacted', () => {
    setUp({
      beforeSend(draft) {
        draft.name = `${draft.name} ${draft.attributes.password.length}`;
        draft.attributes.db = new URL('postgres://app:added-secret@db/shop');
        draft.resource.leak = 'added-secret';
      },
    });
    span('s', { attributes: { password: SECRET } }, () => {});
    expect(out.spans[0]).toMatchObject({
      name: 's 15',
      attributes: { db: 'postgres://app:[REDACTED]@db/shop' },
    });
    expect(sent()).not.toContain('added-secret');
  });

  it.each([
    ['before_send', () => null],
    ['before_send_error', () => JSON.parse('{')],
    ['before_send_error', async (draft) => draft],
    ['before_send_error', () => ({})],
  ])('drops a span as %s', (reason, beforeSend) => {
    setUp({ beforeSend });
    span('s', () => {});
    expect([out.spans, stats().droppedByReason]).toEqual([[], { [reason]: 1 }]);
  });
});

describe('baggageAttributes', () => {
  it('copies the keys named, redacted, onto every span', () => {
    setUp({ baggageAttributes: ['tenant', 'api_key', 'absent'] });
    span('root', { parent: extract({ baggage: `tenant=a,api_key=${SECRET},other=1` }) }, () =>
      span('child', () => {}),
    );
    const copied = { tenant: 'a', api_key: '[REDACTED]' };
    expect(out.spans.map((s) => s.attributes)).toEqual([copied, copied]);
  });
});

describe('redact()', () => {
  it("uses the tracer's rules or its own, and leaves its input alone", () => {
    setUp({ redaction: { keys: ['shoeSize'] } });
    const input = { shoe_size: 43, hat: 7, token: SECRET };
    expect(redact(input)).toEqual({ shoe_size: '[REDACTED]', hat: 7, token: '[REDACTED]' });
    expect(redact(input, { keys: ['hat'] })).toEqual({
      shoe_size: 43,
      hat: '[REDACTED]',
      token: '[REDACTED]',
    });
    expect(input.token).toBe(SECRET);
    expect(() => redact(input, { key: [] })).toThrow('Did you mean "keys"?');
  });
});
