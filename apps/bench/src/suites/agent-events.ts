import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { RunEvent } from '@spanloom/agent';
import { median } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';

const EVENTS_IN_A_TURN = 10;
/** Ten times the events cost 10 times as much if the mapper is linear, and 100 times if it is quadratic. */
const MAX_GROWTH = 30;
const HEAP_NOISE_KB = 200;

function turn(index: number): RunEvent[] {
  const stepId = `call-${index}`;
  return [
    { kind: 'step_started', stepId, stepKind: 'LLM', model: 'gpt-4o' },
    ...Array<RunEvent>(6).fill({ kind: 'text_delta', stepId, delta: 'word ' }),
    { kind: 'step_finished', stepId, usage: { inputTokens: 100, outputTokens: 10 } },
    { kind: 'tool_started', id: `tool-${index}`, name: 'search', input: { page: index } },
    { kind: 'tool_finished', id: `tool-${index}` },
  ];
}

export default {
  title: 'One agent run of many events',
  onlyWhenNamed: true,
  flags: { repeats: { help: 'timed runs for each size', default: 3 } },

  async run(flags) {
    const { createTracer } = await import('@spanloom/core');
    const { traceAgentRun } = await import('@spanloom/agent');
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc') as () => void;
    const heap = () => {
      collect();
      return process.memoryUsage().heapUsed / 1000;
    };
    const voidBecause: string[] = [];

    const measure = (events: number) => {
      const tracer = createTracer({ emitters: [] });
      const turns = events / EVENTS_IN_A_TURN;
      let spans = 0;
      tracer.addSpanListener({ close: () => void spans++ });
      const heapBefore = heap();
      const before = process.cpuUsage();
      const dispose = traceAgentRun(
        (handle) => {
          for (let index = 0; index < turns; index++) turn(index).forEach(handle);
        },
        { tracer },
      );
      const { user, system } = process.cpuUsage(before);
      const held = heap() - heapBefore;
      dispose();
      if (spans !== 2 * turns + 1) voidBecause.push(`${events} events made ${spans} spans.`);
      return { ms: (user + system) / 1000, held };
    };
    const summarise = (events: number) => {
      const runs = Array.from({ length: flags.count('repeats') }, () => measure(events));
      return { events, ms: median(runs.map(({ ms }) => ms)), held: median(runs.map(({ held }) => held)) };
    };

    measure(10_000);
    const [small, large] = [summarise(10_000), summarise(100_000)];
    if (large.ms > MAX_GROWTH * small.ms) voidBecause.push('Time grew faster than the events.');
    if (large.held > MAX_GROWTH * Math.max(small.held, HEAP_NOISE_KB))
      voidBecause.push('Memory grew faster than the events.');
    const rows = [small, large].map(({ events, ms, held }) => [
      String(events),
      ms.toFixed(0),
      ((ms * 1000) / events).toFixed(1),
      held.toFixed(0),
    ]);
    const notes = [
      'Includes pricing, diagnostics and the redaction of each span. Memory is read while the run is open.',
    ];
    return { table: [['Events', 'CPU, ms', 'µs an event', 'Held, kB'], ...rows], notes, voidBecause };
  },
} satisfies Suite;
