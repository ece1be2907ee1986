// A queue in a table of a real PostgreSQL: the spans at the receiver must agree with the rows.
import { createTracer, type Tracer } from '@spanloom/core';
import { otlp } from '@spanloom/core/otlp';
import { type JobTracer, jobTracer, savepoint, transaction } from '@spanloom/jobs';
import { type Receiver, startReceiver } from '@spanloom/testkit/receiver';
import { type Service, startPostgres } from '@spanloom/testkit/services';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';

let postgres: Service;
let client: pg.Client;
let receiver: Receiver;
let tracer: Tracer;
let jobs: JobTracer;

beforeAll(async () => {
  postgres = await startPostgres();
  client = new pg.Client(postgres.url);
  await client.connect();
  await client.query(`CREATE TABLE job (
    id serial, type text UNIQUE DEFERRABLE INITIALLY DEFERRED, "traceContext" text, "chainTraceContext" text)`);
});

afterAll(async () => {
  await client?.end();
  await postgres?.stop();
});

beforeEach(async () => {
  await client.query('TRUNCATE job');
  receiver = await startReceiver();
  tracer = createTracer({ emitters: [otlp({ url: receiver.url })] });
  jobs = jobTracer({ tracer });
});

afterEach(async () => {
  await tracer.shutdown();
  await receiver.close();
});

const query = (text: string, values?: unknown[]) =>
  tracer.span(text.split(' ')[0] as string, { kind: 'client' }, () => client.query(text, values));

const between = (begin: string, commit: string, undo: string, work: () => Promise<unknown>) => async () => {
  await query(begin);
  try {
    await work();
    await query(commit);
  } catch (error) {
    await query(undo);
    throw error;
  }
};
const inTransaction = (work: () => Promise<unknown>) =>
  tracer.span('request', () => transaction(between('BEGIN', 'COMMIT', 'ROLLBACK', work)));
const inSavepoint = (work: () => Promise<unknown>) =>
  savepoint(between('SAVEPOINT part', 'RELEASE part', 'ROLLBACK TO part', work));

const enqueue = (type: string) =>
  jobs.createChain({ type }, async (created) => {
    const { rows } = await query('INSERT INTO job VALUES (DEFAULT, $1, $2, $3) RETURNING id', [
      type,
      created.traceContext,
      created.chainTraceContext,
    ]);
    created.setId(rows[0].id);
  });

const stored = async () => (await client.query('SELECT * FROM job ORDER BY id')).rows;

async function sent(): Promise<string[]> {
  await tracer.flush();
  expect(tracer.stats().spansOpen).toBe(0);
  const ids = [undefined, ...receiver.spans.map((span) => span.spanId)];
  for (const span of receiver.spans) expect(ids, `the parent of ${span.name}`).toContain(span.parentSpanId);
  return receiver.spans.map((span) => span.name);
}

test('a job in a transaction that is rolled back leaves no span, and its queries do', async () => {
  const failing = inTransaction(async () => {
    await enqueue('email');
    await query('SELECT 1 / 0');
  });
  await expect(failing).rejects.toThrow('division by zero');

  expect(await stored()).toEqual([]);
  expect(await sent()).toEqual(['BEGIN', 'INSERT', 'SELECT', 'ROLLBACK', 'request']);
  expect(receiver.spans[2]?.status.code).toBe('error');
});

test('a commit that PostgreSQL refuses leaves no job span', async () => {
  await expect(inTransaction(() => enqueue('email').then(() => enqueue('email')))).rejects.toThrow('unique');

  expect(await stored()).toEqual([]);
  expect(await sent()).toEqual(['BEGIN', 'INSERT', 'INSERT', 'COMMIT', 'ROLLBACK', 'request']);
});

test('a savepoint takes back its own jobs, and the rest run in the trace', async () => {
  await inTransaction(async () => {
    await inSavepoint(() => enqueue('email'));
    const failing = inSavepoint(() => enqueue('invoice').then(() => query('SELECT 1 / 0')));
    await expect(failing).rejects.toThrow('division by zero');
  });
  const rows = await stored();
  expect(rows).toMatchObject([{ type: 'email' }]);
  jobs.attempt(rows[0], (attempt) => attempt.completeChain());

  expect((await sent()).filter((name) => name.includes('.'))).toEqual([
    'create job.email',
    'create chain.email',
    'complete chain.email',
    'start job-attempt.email',
  ]);
  expect(new Set(receiver.spans.map((span) => span.traceId)).size).toBe(1);
  const created = receiver.spans.find((span) => span.name === 'create job.email');
  expect(created?.attributes['job.id']).toBe(String(rows[0].id));
});
