import { createTracer, type Tracer, type TracerOptions } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { watchSpans } from '@spanloom/core/signals';
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { type CreatedJob, jobTracer, type StoredJob, savepoint, transaction } from './index.ts';

const tracers: Tracer[] = [];
afterEach(async () => {
  await Promise.all(tracers.splice(0).map((tracer) => tracer.shutdown()));
  vi.restoreAllMocks();
});

const failure = new Error('no room');
const fail = (): never => {
  throw failure;
};
const rowOf = (type: string, { traceContext, chainTraceContext }: CreatedJob): StoredJob => ({
  type,
  traceContext,
  chainTraceContext,
});

function setUp(options: TracerOptions = {}) {
  const kept = memory();
  const tracer = createTracer({ ...options, emitters: [kept] });
  tracers.push(tracer);
  const jobs = jobTracer({ tracer, system: 'table' });
  const nameOf = (id: string | undefined) => kept.spans.find((span) => span.spanId === id)?.name;
  return {
    tracer,
    jobs,
    kept,
    enqueue: (type: string) => jobs.createChain({ type }, (created) => rowOf(type, created)),
    named: (name: string) => kept.spans.filter((span) => span.name === name),
    created: () => kept.spans.flatMap(({ name }) => /^create job\.(.*)/.exec(name)?.[1] ?? []),
    /** Each span as "kind name < parent ~ link", in the order that they were sent. */
    outline: () =>
      kept.spans.map(({ kind, name, parentSpanId, links }) =>
        [
          `${kind} ${name}`,
          ...(parentSpanId ? [`< ${nameOf(parentSpanId)}`] : []),
          ...links.map((link) => `~ ${nameOf(link.context.spanId)}`),
        ].join(' '),
      ),
  };
}

describe('the hierarchy', () => {
  test('a chain with a retry and a continuation', async () => {
    const { tracer, jobs, kept, enqueue, outline, named } = setUp();
    const first = tracer.span('request', () => enqueue('order'));
    await expect(jobs.attempt({ ...first, attempt: 1 }, async (run) => run.prepare(fail))).rejects.toBe(
      failure,
    );
    const second = await jobs.attempt({ ...first, attempt: 2 }, (run) =>
      run.complete(async () => jobs.continueWith(first, { type: 'ship' }, (next) => rowOf('ship', next))),
    );
    jobs.attempt({ ...second, chainType: 'order' }, (run) => run.complete(run.completeChain));

    expect(outline()).toEqual([
      'producer create job.order < create chain.order',
      'producer create chain.order < request',
      'internal request',
      'internal prepare < start job-attempt.order',
      'consumer start job-attempt.order < create job.order',
      'producer create job.ship < create chain.order ~ create job.order',
      'internal complete < start job-attempt.order',
      'consumer start job-attempt.order < create job.order',
      'consumer complete chain.order < start job-attempt.ship ~ create chain.order',
      'internal complete < start job-attempt.ship',
      'consumer start job-attempt.ship < create job.ship',
    ]);
    expect(second.chainTraceContext).toBe(first.chainTraceContext);
    expect(new Set(kept.spans.map((span) => span.traceId)).size).toBe(1);
    expect(named('start job-attempt.order')).toMatchObject([
      { status: { code: 'error' }, attributes: { 'job.attempt': 1, 'messaging.system': 'table' } },
      { status: { code: 'unset' }, attributes: { 'job.attempt': 2, 'job.type': 'order' } },
    ]);
  });

  test('a blocker, and completion without a worker', () => {
    const { jobs, enqueue, outline } = setUp();
    const approval = enqueue('approve');
    const blockers = [{ chainType: 'approve', chainTraceContext: approval.chainTraceContext }];
    const [traceContext] = jobs.createChain({ type: 'pay', blockers }, (job) => job.blockerTraceContexts);
    jobs.completeJob(approval, ({ completeChain }) => {
      completeChain();
      jobs.resolveBlocker({ chainType: 'approve', traceContext });
    });

    expect(outline().slice(2)).toEqual([
      'producer await chain.approve < create job.pay ~ create chain.approve',
      'producer create job.pay < create chain.pay',
      'producer create chain.pay',
      'consumer complete chain.approve < complete job.approve ~ create chain.approve',
      'consumer resolve chain.approve < await chain.approve',
      'consumer complete job.approve < create job.approve',
    ]);
  });

  test('a duplicate has one span, which names the chain that exists', () => {
    const { jobs, named, created } = setUp();
    const { chainTraceContext } = jobs.createChain({ type: 'sync', id: 7n }, (job) => job);
    jobs.createChain({ type: 'sync', id: 8 }, (job) => job.deduplicated({ chainId: 7, chainTraceContext }));

    const [first, second] = named('create chain.sync');
    expect(first?.attributes).toMatchObject({ 'job.chain.id': '7', 'job.chain.deduplicated': false });
    expect(second).toMatchObject({
      status: { code: 'unset' },
      attributes: { 'job.chain.id': '7', 'job.chain.deduplicated': true },
      links: [{ context: { spanId: first?.spanId } }],
    });
    expect(created()).toEqual(['sync']);
  });

  test('a write that fails is one span with the error, even in a rollback', () => {
    const { jobs, kept } = setUp();
    expect(() => transaction(() => jobs.createChain({ type: 'sync' }, fail))).toThrow(failure);
    expect(kept.spans).toMatchObject([{ name: 'create chain.sync', status: { code: 'error' } }]);
  });
});

describe('stored contexts', () => {
  const STORED = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';

  test('are traceparents, whatever the propagators', () => {
    const { jobs, enqueue, kept } = setUp({ propagators: ['b3'] });
    expect(enqueue('sync').traceContext).toBe(`00-${kept.spans[0]?.traceId}-${kept.spans[0]?.spanId}-03`);
    jobs.attempt({ type: 'sync', traceContext: STORED }, () => {});
    expect(kept.spans[2]).toMatchObject({ traceId: STORED.slice(3, 35), parentSpanId: STORED.slice(36, 52) });
  });

  test('a missing or corrupt one starts a new trace', async () => {
    const { tracer, jobs, named } = setUp();
    const damaged = fc.nat(STORED.length - 1).map((at) => `${STORED.slice(0, at)}x${STORED.slice(at + 1)}`);
    const zeros = fc.constant(`00-${'0'.repeat(32)}-${'0'.repeat(16)}-01`);
    await fc.assert(
      fc.property(fc.oneof(damaged, zeros, fc.anything()), (traceContext) => {
        tracer.span('poll', () => jobs.attempt({ type: 'sync', traceContext } as StoredJob, () => {}));
        expect(named('start job-attempt.sync').at(-1)).toMatchObject({ parentSpanId: undefined });
      }),
    );
  });

  test('carry the decision not to sample, and watchers count only what was committed', () => {
    const { tracer, enqueue } = setUp({ sampling: { ratio: 0 } });
    const ended: string[] = [];
    watchSpans(tracer, { ended: (name) => void ended.push(name) });
    const job = transaction(() => enqueue('kept'));
    expect(() => transaction(() => enqueue('lost') && fail())).toThrow(failure);
    expect(ended).toEqual(['create job.kept', 'create chain.kept']);

    const worker = setUp();
    expect(worker.jobs.attempt(job, () => 'done')).toBe('done');
    expect(worker.kept.spans).toEqual([]);
  });

  test('are undefined while tracing is off', () => {
    expect(setUp({ enabled: false }).enqueue('sync')).toEqual({ type: 'sync' });
  });
});

describe('transactions', () => {
  test('spans wait for the commit, and keep the time of their write', async () => {
    const { enqueue, kept, created } = setUp();
    const result = await transaction(async () => {
      enqueue('a');
      const written = Date.now();
      await vi.waitUntil(() => Date.now() > written + 20, { interval: 5 });
      expect(kept.spans).toEqual([]);
      return written;
    });
    expect(created()).toEqual(['a']);
    expect(kept.spans[0]?.endTime).toBeLessThan(result + 15);
  });

  test('a rollback discards completions and counts them, but not the attempt', () => {
    const { tracer, jobs, enqueue, kept } = setUp();
    const job = enqueue('a');
    transaction(({ rollback }) => {
      jobs.attempt(job, (run) => run.complete(run.completeChain));
      jobs.completeJob(job, ({ completeChain }) => completeChain());
      jobs.resolveBlocker({ chainType: 'a' });
      rollback();
    });
    expect(kept.spans.slice(2).map((span) => span.name)).toEqual(['complete', 'start job-attempt.a']);
    expect(tracer.stats()).toMatchObject({ spansStarted: 8, spansSampledOut: 4, spansOpen: 0 });
  });

  test('a job is sent only if every savepoint around it holds', async () => {
    type Part = { fails: boolean; parts: Part[] };
    const { part } = fc.letrec<{ part: Part }>((tie) => ({
      part: fc.record({
        fails: fc.boolean(),
        parts: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('part'), { maxLength: 3 })),
      }),
    }));
    const survivors = ({ fails, parts }: Part, path: string): string[] =>
      fails ? [] : [path, ...parts.flatMap((each, index) => survivors(each, path + index))];
    await fc.assert(
      fc.asyncProperty(part, async (top) => {
        const { enqueue, created } = setUp();
        const run = async ({ fails, parts }: Part, path: string): Promise<void> => {
          enqueue(path);
          await Promise.allSettled(parts.map((each, index) => savepoint(() => run(each, path + index))));
          if (fails) fail();
        };
        await Promise.allSettled([transaction(() => run(top, 'job'))]);
        expect(created().sort()).toEqual(survivors(top, 'job').sort());
      }),
      { numRuns: 40 },
    );
  });

  test('a step that fails takes back its own claims', () => {
    const { jobs, enqueue, created } = setUp();
    transaction(() => {
      const job = enqueue('kept');
      const attempt = () => jobs.attempt(job, (run) => run.complete(() => enqueue('lost') && fail()));
      expect(attempt).toThrow(failure);
    });
    expect(created()).toEqual(['kept']);
  });

  test('one inside another is independent', () => {
    const { enqueue, created } = setUp();
    expect(() =>
      transaction(() => enqueue('outer') && transaction(() => enqueue('inner')) && fail()),
    ).toThrow();
    expect(created()).toEqual(['inner']);
  });

  test('a write in flight shares the rollback, and one that begins later does not', async () => {
    const { jobs, enqueue, created } = setUp();
    const late: Promise<unknown>[] = [];
    transaction(({ rollback }) => {
      late.push(jobs.createChain({ type: 'in flight' }, async () => {}));
      late.push(Promise.resolve().then(() => enqueue('later')));
      rollback();
    });
    await Promise.all(late);
    expect(created()).toEqual(['later']);
  });

  test('a lazy query runs once, inside the transaction', async () => {
    const { enqueue, created } = setUp();
    const then = vi.fn((_resolve, reject) => enqueue('a') && reject(failure));
    await expect(transaction(() => ({ then }) as PromiseLike<void>)).rejects.toBe(failure);
    expect(then).toHaveBeenCalledOnce();
    expect(created()).toEqual([]);
  });

  test('a shutdown sends nothing that is not committed', async () => {
    const { tracer, jobs, enqueue, kept } = setUp();
    await transaction(async () => {
      enqueue('a');
      await jobs.createChain({ type: 'b' }, () => tracer.shutdown());
      expect(kept.spans).toEqual([]);
    });
  });

  test('past the limit, spans are sent at once with a warning', () => {
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { jobs, kept } = setUp();
    transaction(({ rollback }) => {
      for (let count = 0; count < 10_002; count++) jobs.resolveBlocker({ chainType: 'a' });
      rollback();
    });
    expect(kept.spans).toHaveLength(2);
    expect(warn.mock.calls.join()).toContain('holds 10000 job spans');
  });
});

test('only set-up throws', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => jobTracer({ system: '' })).toThrow('options.system must be a string');
  const { jobs, named } = setUp();
  const unreadable = new Proxy({}, { get: fail });
  for (const job of [undefined, null, 7, unreadable, { type: Symbol(), blockers: [null] }] as never[]) {
    expect(jobs.createChain(job, () => 1)).toBe(1);
    expect(jobs.continueWith(job, job, () => 2)).toBe(2);
    expect(jobs.attempt(job, () => 3)).toBe(3);
    expect(jobs.completeJob(job, undefined as never)).toBeUndefined();
    jobs.resolveBlocker(job);
  }
  expect(named('start job-attempt.unknown')).toHaveLength(5);
});
