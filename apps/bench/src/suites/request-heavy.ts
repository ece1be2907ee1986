import { cpuSuite } from '../request/cpu-suite.ts';
import { basics, otelExpress, type Setup, WARMUP } from '../request/setups.ts';

// The request, 5 children and the outgoing call. OpenTelemetry adds the router, the handler and 15 middlewares.
const SPANS = 7;
const setups: Setup[] = [
  ...basics('heavy', 'Express', SPANS),
  { ...otelExpress, app: 'heavy', spansPerRequest: SPANS + 17 },
];

export default cpuSuite({
  title: 'A heavier Express app',
  onlyWhenNamed: true,
  defaults: { rounds: 3, requests: 5_000, warmup: WARMUP, slice: 200 },
  comparisons: [
    {
      // With more connections, OpenTelemetry makes spans faster than it exports them.
      setups: setups.map((setup) => ({ ...setup, routes: 200, connections: 4 })),
      contests: [{ measure: 'CPU added in a heavier app', peer: 'otel-express' }],
    },
  ],
});
