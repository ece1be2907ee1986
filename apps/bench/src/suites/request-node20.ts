import { cpuSuite } from '../request/cpu-suite.ts';
import { basics, otelExpress, WARMUP } from '../request/setups.ts';

export default cpuSuite({
  title: 'An Express request on Node 20',
  onlyWhenNamed: true,
  defaults: { rounds: 3, requests: 10_000, warmup: WARMUP, slice: 500 },
  comparisons: [
    {
      setups: [...basics('express', 'Express'), otelExpress].map((setup) => ({ ...setup, onNode20: true })),
      contests: [{ measure: 'CPU added to an Express request, Node 20', peer: 'otel-express' }],
    },
  ],
});
