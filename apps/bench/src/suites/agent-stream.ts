import type { Client, SetupName } from '../agent-stream/client.ts';
import type { Model } from '../agent-stream/model.ts';
import { startProcess } from '../harness/process.ts';
import { paired, shuffled, withSpread } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';

const SETUPS: SetupName[] = ['bare', 'spanloom, metadata', 'spanloom, content', 'OpenInference'];

const file = (name: string) => new URL(`../agent-stream/${name}.ts`, import.meta.url);

export default {
  title: 'A streamed chat completion with the openai client',
  onlyWhenNamed: true,
  flags: {
    calls: { help: 'measured calls in each round, after as many to warm up', default: 500 },
    chunks: { help: 'chunks of text in each reply', default: 200 },
    rounds: { help: 'fresh processes for each set-up', default: 5 },
  },

  async run(flags, progress) {
    const calls = flags.count('calls');
    const chunks = flags.count('chunks');
    await using model = await startProcess<Model>(file('model'), 'support');
    const baseURL = await model.call('listen', chunks);
    const samples: { setup: SetupName; cpu: number }[] = [];
    const voidBecause = new Set<string>();

    for (let round = 0; round < flags.count('rounds'); round++) {
      for (const setup of shuffled(SETUPS)) {
        await using client = await startProcess<Client>(file('client'), 'measured');
        const found = await client.call('measure', setup, baseURL, calls);
        if (found.chunks !== calls * chunks) voidBecause.add(`${setup} read ${found.chunks} chunks.`);
        if (found.spans !== (setup === 'bare' ? 0 : calls))
          voidBecause.add(`${setup} made ${found.spans} spans.`);
        samples.push({ setup, cpu: found.cpuMicrosPerCall });
        progress(`${setup}: ${found.cpuMicrosPerCall.toFixed(0)} µs`);
      }
    }

    const cpuOf = (name: SetupName) => samples.filter(({ setup }) => setup === name).map(({ cpu }) => cpu);
    const added = (name: SetupName) => paired(cpuOf(name), cpuOf('bare'), (traced, bare) => traced - bare);
    return {
      table: [
        ['Set-up', 'CPU a call, µs', 'Added, µs'],
        ...SETUPS.map((name) => [name, withSpread(cpuOf(name), 0), withSpread(added(name), 0)]),
      ],
      notes: [
        `${chunks} chunks a reply, over loopback. Spans are counted, not exported.`,
        'OpenInference has its defaults: it records content and does not redact it.',
        'spanloom also makes a span for the HTTP request, and works out the cost.',
      ],
      voidBecause: [...voidBecause],
    };
  },
} satisfies Suite;
