import { cpuSuite } from '../request/cpu-suite.ts';
import { basics, WARMUP } from '../request/setups.ts';

const measure = 'CPU added to an Express request';

// Apart from `request`, as Sentry alone takes as long as all of that suite's servers.
export default cpuSuite({
  title: 'An Express request, beside Sentry and dd-trace',
  onlyWhenNamed: true,
  defaults: { rounds: 3, requests: 5_000, warmup: WARMUP, slice: 500 },
  comparisons: [
    {
      setups: [
        ...basics('express', 'Express'),
        { name: 'dd-trace', label: 'dd-trace', app: 'express', tracer: 'dd-trace', spansPerRequest: 4 },
        {
          name: 'sentry',
          label: 'Sentry',
          app: 'express',
          tracer: 'sentry',
          spansPerRequest: 3,
          sheds: true,
        },
      ],
      contests: [
        { measure, peer: 'dd-trace' },
        { measure, peer: 'sentry' },
      ],
    },
  ],
});
