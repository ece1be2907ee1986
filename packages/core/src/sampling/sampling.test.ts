import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ROOT_CONTEXT } from '@opentelemetry/api';
import { createComposableProbabilitySampler, createCompositeSampler } from '@opentelemetry/sampler-composite';
import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { SpanRecord } from '../model/record.ts';
import { parseStrategy } from './jaeger-strategy.ts';
import { createSampling } from './sampling.ts';

/** A trace id whose randomness is `share` of the way up: a ratio above `1 - share` keeps it. */
const idAt = (share) =>
  `${'1'.repeat(18)}${Math.floor(share * 2 ** 56)
    .toString(16)
    .padStart(14, '0')}`;
const LOW = idAt(0.001);
const HIGH = idAt(0.9999);
const caller = (traceFlags, traceState?) => ({
  traceId: HIGH,
  spanId: '1'.repeat(16),
  traceFlags,
  traceState,
});

function setUp(options) {
  const seen = { kept: [] as SpanRecord[], dropped: 0, errors: 0 };
  const sampling = createSampling(options, {
    service: 'my shop',
    redact: (raw) => ({ ...raw, name: `redacted ${raw.name}` }),
    guard(_what, callback) {
      try {
        return callback();
      } catch {
        seen.errors++;
      }
    },
    untraced: (work) => work(),
    keep: (raw) => void seen.kept.push(raw),
    drop: (count) => {
      seen.dropped += count;
    },
  });
  onTestFinished(() => sampling.close());
  const head = (traceId, facts = {}) =>
    sampling.head({ traceId, name: 'GET', kind: 'server', ...facts } as never);
  function begin(traceId, facts = {}) {
    const trace = { ...head(traceId, facts) };
    const base = {
      traceId,
      traceState: trace.traceState,
      name: 'work',
      kind: 'internal',
      startTime: 0,
      endTime: 1,
    };
    const child = (fields = {}) =>
      sampling.finish(
        { ...base, status: { code: 'unset' }, attributes: {}, events: [], links: [], ...fields } as never,
        trace,
      );
    return { child, root: (fields = {}) => child({ isLocalRoot: true, ...fields }) };
  }
  return { sampling, seen, head, begin };
}

const FAILED = { status: { code: 'error' } };
const ERRORS_ONLY = { relevant: [{ when: { error: true }, keep: 1 }], cost: [{ keep: 0 }] };
const warnings = () => vi.mocked(console.error).mock.calls.join('\n');

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('head samplers', () => {
  test.each([
    [1, undefined],
    [0.5, 'ot=th:8'],
    [1 / 3, 'ot=th:aaab'],
    [0.1, 'ot=th:e666'],
    [0.01, 'ot=th:fd70a'],
    [0.001, 'ot=th:ffbe77'],
  ])('a ratio of %d is written %s', (ratio, traceState) =>
    expect(setUp({ ratio }).head(HIGH)).toMatchObject({ sampled: true, traceState }),
  );

  test.each([0, 0.01, 0.1, 0.25, 0.5, 0.9, 1])('a ratio of %d agrees with OpenTelemetry', (ratio) => {
    const theirs = createCompositeSampler(createComposableProbabilitySampler(ratio));
    const { head } = setUp({ ratio });
    for (let step = 0.5; step < 2000; step++) {
      const id = idAt(step / 2000);
      expect(head(id).sampled).toBe(theirs.shouldSample(ROOT_CONTEXT, id, 'GET', 1, {}, []).decision === 2);
    }
  });

  test("uses a caller's rv, and keeps the rest of its state", () => {
    const { head } = setUp({ sampler: { type: 'ratio', ratio: 0.5, parentBased: false } });
    const state = 'a=1,ot=rv:f0000000000000;x:y';
    expect(head(LOW, { parent: caller(0, state) }).traceState).toBe('ot=th:8;rv:f0000000000000;x:y,a=1');
    expect(head(HIGH, { parent: caller(1, 'ot=rv:10000000000000') }).sampled).toBe(false);
  });

  test("follows a caller, and erases a threshold that contradicts the caller's flag", () => {
    const { head } = setUp({ ratio: 0 });
    expect(head(HIGH, { parent: caller(1, 'a=1,ot=th:8') })).toMatchObject({
      sampled: true,
      traceState: 'a=1,ot=th:8',
    });
    expect(head(LOW, { parent: caller(1, 'ot=th:8') })).toMatchObject({
      sampled: true,
      traceState: undefined,
    });
    expect(head(HIGH, { parent: caller(0, 'ot=th:8,a=1') })).toMatchObject({
      sampled: false,
      traceState: 'a=1',
    });
  });

  test('a rate limit says how many traces each kept one stands for, and noise spends none of it', () => {
    vi.useFakeTimers();
    const noisy = [{ when: { path: '/health' }, keep: 0 }];
    const { head, begin, seen } = setUp({ sampler: { type: 'rate_limiting', perSecond: 2 }, noisy });
    head(HIGH, { target: '/health?deep' });
    expect([1, 2, 3, 4].map(() => head(HIGH).sampled)).toEqual([true, true, false, false]);
    vi.advanceTimersByTime(500);
    begin(HIGH).root();
    expect(seen.kept).toMatchObject([
      { traceState: undefined, attributes: { 'sampling.adjusted_count': 3 } },
    ]);
  });

  test('a function gives a share, or leaves it to the caller and the ratio', () => {
    const { head, seen } = setUp({ ratio: 0.5, sampler: ({ path }) => JSON.parse(path) ?? undefined });
    expect(head(HIGH, { target: '0.25' }).traceState).toBe('ot=th:c');
    expect(head(HIGH, { target: 'false' }).sampled).toBe(false);
    expect(head(HIGH, { target: 'null', parent: caller(0) }).sampled).toBe(false);
    expect(head(HIGH, { target: 'throws' }).traceState).toBe('ot=th:8');
    expect(seen.errors).toBe(1);
  });

  test.each([
    ['always_off', '', 'ratio 0'],
    ['parentbased_traceidratio', '0.2', 'parent-based, ratio 0.2'],
    ['traceidratio', 'lots', 'ratio 1'],
    ['parentbased_rate_limiting', '5', 'parent-based, 5 a second'],
    ['nonsense', '', 'parent-based, ratio 1'],
  ])('OTEL_TRACES_SAMPLER=%s with %j, unless code says otherwise', (name, argument, description) => {
    vi.stubEnv('OTEL_TRACES_SAMPLER', name).stubEnv('OTEL_TRACES_SAMPLER_ARG', argument);
    expect(setUp({}).sampling.description).toBe(description);
    expect(setUp({ ratio: 0.7 }).sampling.description).toBe('parent-based, ratio 0.7');
  });
});

describe('Jaeger remote', () => {
  test('polls, and keeps the last good strategy', async () => {
    const urls: unknown[] = [];
    let answer = (res) => res.end('{"probabilisticSampling":{"samplingRate":0.5}}');
    const server = createServer((req, res) => {
      urls.push(req.url);
      answer(res);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    vi.stubEnv('OTEL_TRACES_SAMPLER', 'jaeger_remote');
    vi.stubEnv(
      'OTEL_TRACES_SAMPLER_ARG',
      `endpoint=${endpoint},pollingIntervalMs=5,initialSamplingRate=0.25`,
    );
    const { head } = setUp({});
    const until = (check) => vi.waitFor(check, { timeout: 4000, interval: 5 });
    expect(head(HIGH).traceState).toBe('ot=th:c');
    await until(() => expect(head(HIGH).traceState).toBe('ot=th:8'));
    expect(urls[0]).toBe('/sampling?service=my+shop');
    const none = '{"probabilisticSampling":{}}';
    for (answer of [
      (res) => res.writeHead(500).end(none),
      (res) => res.end('{}'),
      (res) => res.end(none.padEnd(2 ** 21)),
      (res) => res.destroy(),
    ]) {
      const before = urls.length;
      await until(() => expect(urls.length).toBeGreaterThan(before + 1));
      expect(head(HIGH).traceState).toBe('ot=th:8');
    }
    expect(warnings()).toContain('status 500');
    answer = (res) => res.end(none);
    await until(() => expect(head(HIGH).sampled).toBe(false));
  });

  test('gives each operation its ratio and its lower bound', () => {
    vi.useFakeTimers();
    const perOperationStrategies = [
      { operation: 'GET /users/:id', probabilisticSampling: { samplingRate: 0.25 } },
    ];
    const operationSampling = {
      defaultSamplingProbability: 0.5,
      defaultLowerBoundTracesPerSecond: 1,
      perOperationStrategies,
    };
    const decide = parseStrategy(JSON.stringify({ operationSampling }));
    const twice = (facts) => [1, 2].map(() => decide({ traceId: LOW, ...facts }));
    expect(twice({ name: 'GET', method: 'GET', target: '/users/7?a' })).toEqual([0, 'c0000000000000']);
    expect(twice({ name: 'job' })).toEqual([0, '80000000000000']);
  });

  test('refuses any other JSON', async () => {
    await fc.assert(
      fc.property(fc.json(), (text) => void expect(() => parseStrategy(text)).toThrow('not a strategy')),
    );
  });
});

describe('rules', () => {
  const attributes = {
    'url.path': '/a/7',
    'http.route': '/a/:id',
    'http.request.method': 'GET',
    'http.response.status_code': 503,
    n: 5,
    m: 5,
  };
  test.each([
    [{ name: 'work' }, { name: 'wor' }],
    [{ kind: 'internal' }, { kind: 'client' }],
    [{ path: '/a/*' }, { path: '/a' }],
    [{ route: ['/b', /:id$/g] }, { route: '/a/7' }],
    [{ method: 'get' }, { method: 'POST' }],
    [{ status: '5xx' }, { status: [500, '4xx'] }],
    [{ error: false }, { error: true }],
    [{ slowerThanMs: 0.5, fasterThanMs: 2 }, { slowerThanMs: 1 }],
    [{ attributes: { n: 5 } }, { attributes: { n: '5' } }],
    [{ attributes: { n: { present: true } } }, { attributes: { toString: { present: true } } }],
    [{ attributes: { n: { greaterThan: 4, lessThan: 6 } } }, { attributes: { n: { greaterThan: 5 } } }],
    [{ attributes: { n: { between: [5, 5] } } }, { attributes: { n: { between: [6, 9] } } }],
    [{ attributes: { n: { sameAs: 'm' } } }, { attributes: { x: { sameAs: 'y' } } }],
    [{ attributes: { n: { not: 4 } } }, { attributes: { n: { not: { equals: 5 } } } }],
    [{ not: { status: 200 } }, { not: { status: 503 } }],
    [(span) => span.attributes.n === 5, async () => true],
  ])('%j matches and %j does not', (yes, no) => {
    const { begin, sampling } = setUp({
      cost: [
        { when: yes, keep: 1 },
        { when: no, keep: 1 },
      ],
    });
    begin(HIGH).root({ attributes });
    begin(HIGH).root({ attributes });
    expect(sampling.stats().rules).toMatchObject([
      { name: 'cost[0]', matches: 2, latest: { name: 'redacted work' } },
      { matches: 0, latest: undefined },
    ]);
  });

  test('the lowest noisy cap, else the highest floor, else the lowest cap, in any order', async () => {
    const shares = fc.array(fc.constantFrom(0, 0.25, 0.5, 0.75, 1), { maxLength: 3 });
    const property = fc.property(shares, shares, shares, fc.nat(7), (noisy, relevant, cost, eighth) => {
      const rules = (keeps) => keeps.map((keep) => ({ keep }));
      const { head, begin, seen } = setUp({
        noisy: rules(noisy),
        relevant: rules(relevant),
        cost: rules(cost),
      });
      const tailShare = relevant.length ? Math.max(...relevant) : Math.min(1, ...cost);
      const share = noisy.length ? Math.min(...noisy) : tailShare;
      const id = idAt(eighth / 8);
      if (head(id).sampled) begin(id).root();
      expect(seen.kept.length).toBe(Number(eighth / 8 >= 1 - share));
      if (share < 1)
        for (const span of seen.kept)
          expect(span.traceState).toBe(`ot=th:${((1 - share) * 16).toString(16)}`);
    });
    await fc.assert(property);
  });

  test("a tail rule never lowers the head's threshold", () => {
    const { begin, seen } = setUp({ ratio: 0.25, ...ERRORS_ONLY });
    begin(HIGH).root(FAILED);
    expect(seen.kept[0]?.traceState).toBe('ot=th:c');
    expect(warnings()).toContain('cost: [{ keep: 0.25 }]');
  });

  test.each([
    [{ noisy: [{ when: { route: '/a' }, keep: 0 }] }, /noisy\[0\]\.when asks for route.*Match on path/],
    [
      { noisy: [{ when: { not: { status: 200 } }, keep: 0 }] },
      /when\.not asks for status.*move the rule to cost/,
    ],
    [{ cost: [{ when: { rout: '/a' }, keep: 0 }] }, /Did you mean "route"/],
    [{ cost: [{}] }, /cost\[0\]\.keep must be a number from 0 to 1/],
    [{ sampler: { type: 'rate_limiting' } }, /perSecond must be/],
    [{ ratio: 1, sampler: { type: 'always_on' } }, /both ratio and sampler/],
  ])('refuses %j, and changes nothing', (options, message) => {
    const { sampling, head } = setUp({ ratio: 0.5 });
    expect(() => sampling.replace(options as never)).toThrow(message);
    expect(head(HIGH).traceState).toBe('ot=th:8');
  });

  test('new rules apply to new traces', () => {
    const { sampling, begin, seen } = setUp(ERRORS_ONLY);
    const earlier = begin(HIGH);
    sampling.replace({});
    earlier.root();
    begin(HIGH).root({ name: 'later' });
    expect(seen).toMatchObject({ kept: [{ name: 'later' }], dropped: 1 });
  });
});

describe('the tail buffer', () => {
  test("a child's error keeps the whole trace, and late spans follow the root", () => {
    const { begin, seen, sampling } = setUp(ERRORS_ONLY);
    const [failing, dull] = [begin(LOW), begin(HIGH)];
    failing.child();
    dull.child();
    expect(sampling.stats().bufferedSpans).toBe(2);
    failing.child(FAILED);
    failing.root(FAILED);
    dull.root();
    failing.child();
    dull.child(FAILED);
    expect(seen.kept.map((span) => [span.traceId, span.traceState])).toEqual(Array(4).fill([LOW, 'ot=th:0']));
    expect(seen.dropped).toBe(3);
    expect(sampling.stats()).toMatchObject({
      bufferedBytes: 0,
      earlyDecisions: 0,
      rules: [{ matches: 1 }, {}],
    });
  });

  test('an endless request starves no other, and its error is still kept', () => {
    const { begin, seen, sampling } = setUp({ ...ERRORS_ONLY, buffer: { maxBytes: 10_000 } });
    const [other, endless] = [begin(LOW), begin(HIGH)];
    other.child();
    for (let count = 0; count < 1000; count++) endless.child();
    expect(sampling.stats()).toMatchObject({ bufferedSpans: 1, earlyDecisions: 1 });
    other.root(FAILED);
    endless.root(FAILED);
    expect(seen).toMatchObject({ kept: { length: 3 }, dropped: 1000 });
  });

  test('is bounded in bytes and in time, and loses count of nothing', () => {
    vi.useFakeTimers();
    const { begin, seen, sampling } = setUp({
      cost: [{ keep: 0.5 }],
      buffer: { maxBytes: 10_000, maxWaitMs: 100 },
    });
    for (let count = 0; count < 200; count++) begin(randomBytes(16).toString('hex')).child();
    expect(sampling.stats().bufferedBytes).toBeLessThanOrEqual(10_000);
    vi.advanceTimersByTime(50);
    begin(HIGH).child();
    vi.advanceTimersByTime(50);
    expect(sampling.stats()).toMatchObject({ bufferedSpans: 1, earlyDecisions: 200 });
    sampling.drain();
    expect(seen.kept.length + seen.dropped).toBe(201);
  });
});
