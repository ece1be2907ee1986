import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Remote, startProcess } from '../harness/process.ts';
import { median, withSpread } from '../harness/statistics.ts';
import type { Report, Suite } from '../harness/suite.ts';
import { type Answer, type Question, questionsAbout } from '../studio/questions.ts';
import type { Server } from '../studio/server.ts';
import { bodiesOf, type Shape } from '../studio/traffic.ts';

const SERVER = new URL('../studio/server.ts', import.meta.url);
const TARGET_SPANS_PER_SECOND = 20_000;
const CONNECTIONS = 4;

const verdict = (isMet: boolean) => (isMet ? 'met' : 'MISSED');
const whole = (value: number) => Math.round(value).toLocaleString('en-US');

async function timed<Result>(server: Remote<Server>, work: () => Promise<Result>) {
  const cpuBefore = await server.call('cpuMs');
  const start = performance.now();
  const result = await work();
  const ms = performance.now() - start;
  return { result, ms, cpuMs: (await server.call('cpuMs')) - cpuBefore };
}

async function send(url: string, shape: Shape): Promise<void> {
  const bodies = bodiesOf(shape);
  const headers = { 'content-type': 'application/x-protobuf' };
  async function connection() {
    for (const body of bodies) {
      const response = await fetch(`${url}/v1/traces`, { method: 'POST', headers, body });
      const reply = await response.text();
      if (!response.ok) throw new Error(`Studio answered ${response.status}: ${reply}`);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
}

async function ask(server: Remote<Server>, url: string, question: Question, rounds: number, report: Report) {
  const answers = [];
  for (let round = 0; round < rounds; round++) {
    answers.push(await timed(server, async () => (await fetch(url + question.path)).json()));
  }
  const times = answers.map(({ ms }) => ms);
  report.table.push([
    question.title,
    `${withSpread(times)} ms`,
    `${median(answers.map(({ cpuMs }) => cpuMs)).toFixed(1)} ms`,
    `${whole(question.targetMs)} ms: ${verdict(median(times) <= question.targetMs)}`,
  ]);
  if (!answers.every(({ result }) => question.isRight(result as Answer))) {
    report.voidBecause.push(`${question.title}: the answer is wrong.`);
  }
}

export default {
  title: 'Studio',
  onlyWhenNamed: true,
  flags: {
    spans: { help: 'spans to send and store', default: 1_000_000 },
    'trace-spans': { help: 'spans in each trace', default: 5 },
    minutes: { help: 'minutes over which the traces start', default: 60 },
    rounds: { help: 'times that each question is asked', default: 7 },
  },

  async run(flags, progress) {
    const spansPerTrace = flags.count('trace-spans');
    const traces = Math.ceil(flags.count('spans', 10_000 * spansPerTrace) / spansPerTrace);
    const spans = traces * spansPerTrace;
    const rounds = flags.count('rounds');
    const until = Date.now();
    const shape = { spans, spansPerTrace, since: until - flags.count('minutes') * 60_000, until };
    const report: Report = {
      table: [['Measurement', 'By the clock', "By the server's CPU", 'Target']],
      notes: [],
      voidBecause: [],
    };

    const folder = await mkdtemp(join(tmpdir(), 'spanloom-bench-'));
    try {
      await using server = await startProcess<Server>(SERVER, 'measured');
      const url = await server.call('start', join(folder, 'studio.db'));
      progress(`sending ${whole(spans)} spans`);
      const { ms, cpuMs } = await timed(server, () => send(url, shape));
      const rate = (1000 * spans) / ms;
      report.table.push([
        'Spans taken in',
        `${whole(rate)} a second`,
        `${whole((1000 * spans) / cpuMs)} a second`,
        `${whole(TARGET_SPANS_PER_SECOND)}: ${verdict(rate >= TARGET_SPANS_PER_SECOND)}`,
      ]);

      const stored = (await (await fetch(`${url}/api/status`)).json()) as { spans: number; bytes: number };
      if (stored.spans !== spans) report.voidBecause.push(`${stored.spans} of ${spans} spans are stored.`);
      report.notes.push(
        `${whole(spans)} spans in ${whole(traces)} traces take ${whole(stored.bytes / 2 ** 20)} MiB.`,
      );
      for (const question of questionsAbout(traces, spansPerTrace)) {
        await ask(server, url, question, rounds, report);
      }
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
    return report;
  },
} satisfies Suite;
