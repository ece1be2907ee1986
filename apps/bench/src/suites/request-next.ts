import { cpuSuite } from '../request/cpu-suite.ts';
import { basics } from '../request/setups.ts';

export default cpuSuite({
  title: 'A Next route handler',
  defaults: { rounds: 3, requests: 3_000, warmup: 16_000, slice: 250 },
  comparisons: [
    {
      setups: [
        ...basics('next', 'Next', 2),
        { name: 'otel', label: '@vercel/otel', app: 'next', tracer: 'otel', spansPerRequest: 6 },
      ],
      contests: [{ measure: 'CPU added to a Next route handler', peer: 'otel', target: { oneIn: 2 } }],
    },
  ],
});
