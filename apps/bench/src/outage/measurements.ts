import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Load } from '../harness/load.ts';
import { type Remote, startProcess } from '../harness/process.ts';
import type { Report } from '../harness/suite.ts';
import type { Receiver } from './receiver.ts';
import type { Server } from './server.ts';
import { sendSteadily } from './steady-load.ts';

export interface Plan {
  seconds: number;
  /** Requests a second, where the load is steady. */
  rate: number;
  /** How long the spans get to arrive once the backend is up. */
  waitSeconds: number;
  progress(line: string): void;
}

const MIB = 2 ** 20;
/** The default of `maxQueueBytes`. */
const QUEUE_LIMIT = 32 * MIB;
/** For the batches' bookkeeping, the body of an attempt and compiled code. */
const LIVE_ALLOWANCE = 8 * MIB;
/** Growth in the last third of an outage that still counts as level. */
const LEVEL_WITHIN = 2 * MIB;
const MEMORY_READINGS = 15;
const SAFE_AFTER_MS = 1000;

const file = (path: string) => new URL(path, import.meta.url);
const mib = (bytes: number) => (bytes / MIB).toFixed(1);
const share = (missing: number, of: number) =>
  `${of - missing} of ${of} (${Math.floor(((of - missing) / of) * 10_000) / 100}%)`;
const unmet = (checks: Record<string, boolean>) => Object.keys(checks).filter((reason) => checks[reason]);

const startReceiver = () => startProcess<Receiver>(file('./receiver.ts'), 'support');

async function startServer(receiver: Remote<Receiver>, env: Record<string, string> = {}) {
  const OTEL_EXPORTER_OTLP_ENDPOINT = await receiver.call('endpoint');
  return startProcess<Server>(file('./server.ts'), 'measured', { OTEL_EXPORTER_OTLP_ENDPOINT, ...env });
}

/** Waits for the spans of the first `count` requests. */
async function awaitSpans(receiver: Remote<Receiver>, count: number, waitSeconds: number) {
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  let tally = await receiver.call('tally', count);
  while (tally.missing > 0 && elapsed() < waitSeconds) {
    await sleep(250);
    tally = await receiver.call('tally', count);
  }
  return { ...tally, seconds: elapsed().toFixed(1) };
}

/** The share of an outage's spans that arrives after it. */
async function arrival({ seconds, rate, waitSeconds }: Plan): Promise<Report> {
  await using receiver = await startReceiver();
  await using server = await startServer(receiver);
  await receiver.call('setDown', true);
  const { length: sent } = await sendSteadily(await server.call('port'), rate, seconds);
  await receiver.call('setDown', false);
  const result = await awaitSpans(receiver, sent, waitSeconds);
  return {
    table: [[`Spans that arrive after ${seconds} s down at ${rate} a second`, share(result.missing, sent)]],
    notes: [
      `Outage: waited ${result.seconds} s after the backend's return; ${result.duplicates} duplicates.`,
    ],
    voidBecause: unmet({ 'spans of the outage were lost': result.missing > 0 }),
  };
}

/** Memory over an outage at full load. */
async function memory({ seconds, progress }: Plan): Promise<Report> {
  await using receiver = await startReceiver();
  await using server = await startServer(receiver);
  await using load = await startProcess<Load>(file('../harness/load.ts'), 'support');
  const burst = {
    port: await server.call('port'),
    pathPrefix: '/api/users/',
    requests: 5000,
    connections: 32,
  };
  for (let round = 0; round < 4; round++) await load.call('send', burst);
  const before = await server.call('memory');
  await receiver.call('setDown', true);

  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  const readings = [{ at: 0, ...before }];
  let sent = 0;
  for (let reading = 1; reading <= MEMORY_READINGS; reading++) {
    for (; elapsed() < (seconds * reading) / MEMORY_READINGS; sent += burst.requests) {
      await load.call('send', burst);
    }
    readings.push({ at: elapsed(), ...(await server.call('memory')) });
    progress(`memory: reading ${reading} of ${MEMORY_READINGS}`);
  }

  const most = (key: 'queued' | 'live' | 'rss', from = 0, to = readings.length) =>
    Math.max(...readings.slice(from, to).map((reading) => reading[key]));
  const lastThird = (MEMORY_READINGS * 2) / 3 + 1;
  const lateGrowth = most('live', lastThird) - most('live', 0, lastThird);
  const added = most('live') - before.live;
  return {
    table: [
      [
        `Most queued in ${seconds} s down at ${Math.round(sent / elapsed())} a second`,
        `${mib(most('queued'))} MiB`,
      ],
      ['Most live memory added', `${mib(added)} MiB`],
      ['Growth of live memory in the last third', `${mib(lateGrowth)} MiB`],
      ['RSS before, and at most', `${mib(before.rss)} and ${mib(most('rss'))} MiB`],
    ],
    notes: readings.map(
      ({ at, queued, live, rss }) =>
        `Memory at ${at.toFixed(0)} s: queued ${mib(queued)}, live ${mib(live)}, RSS ${mib(rss)} MiB.`,
    ),
    voidBecause: unmet({
      'the queue passed its limit': !(most('queued') <= QUEUE_LIMIT),
      "live memory passed the queue's limit and its allowance": added > QUEUE_LIMIT + LIVE_ALLOWANCE,
      'memory had not levelled off': lateGrowth > LEVEL_WITHIN,
    }),
  };
}

/** What a spool carries across `kill -9`. The backend is down until then, so all of it comes from disk. */
async function kill({ seconds, rate, waitSeconds }: Plan): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), 'spanloom-bench-'));
  using _cleanUp = { [Symbol.dispose]: () => rmSync(folder, { recursive: true }) };
  const env = { SPANLOOM_SPOOL_DIR: folder };
  await using receiver = await startReceiver();
  await receiver.call('setDown', true);
  await using killed = await startServer(receiver, env);
  const sentAt = await sendSteadily(await killed.call('port'), rate, seconds);
  const killedAt = performance.now();
  await killed[Symbol.asyncDispose]();

  await receiver.call('setDown', false);
  await using _restarted = await startServer(receiver, env);
  // A span ends after its request was sent, so this asks for slightly more than the promise.
  const due = sentAt.filter((time) => time <= killedAt - SAFE_AFTER_MS).length;
  const result = await awaitSpans(receiver, due, waitSeconds);
  const { firstMissing = -1 } = await awaitSpans(receiver, sentAt.length, 1);
  const oldestLost = sentAt[firstMissing];
  return {
    table: [
      ['Spans a second old at kill -9 that arrive after the restart', share(result.missing, due)],
      ['Age of the oldest span lost', oldestLost ? `${(killedAt - oldestLost).toFixed(0)} ms` : 'none lost'],
    ],
    notes: [`Kill: waited ${result.seconds} s after the restart; ${result.duplicates} duplicates.`],
    voidBecause: unmet({
      'no span was a second old at the kill': due === 0,
      'spans a second old at the kill were lost': result.missing > 0,
    }),
  };
}

export const measurements = { arrival, memory, kill };
