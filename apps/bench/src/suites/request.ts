import { cpuSuite } from '../request/cpu-suite.ts';
import { basics, otelExpress, otelHttp, WARMUP } from '../request/setups.ts';

const CPU = 'CPU added to an Express request';

export default cpuSuite({
  title: 'An Express request',
  defaults: { rounds: 3, requests: 10_000, warmup: WARMUP, slice: 500 },
  comparisons: [
    {
      setups: [
        ...basics('express', 'Express'),
        otelHttp,
        otelExpress,
        {
          name: 'spanloom-unsampled',
          label: 'spanloom at ratio 0',
          app: 'express',
          tracer: 'spanloom',
          spansPerRequest: 1,
          unsampled: true,
        },
        { ...otelExpress, name: 'otel-unsampled', label: 'OpenTelemetry at ratio 0', unsampled: true },
      ],
      contests: [
        { measure: CPU, peer: 'otel-express', target: { oneIn: 8 }, leads: true },
        { measure: `${CPU}, one span each`, peer: 'otel-http', target: { oneIn: 4 } },
        {
          measure: 'CPU added to an unsampled request',
          ours: 'spanloom-unsampled',
          peer: 'otel-unsampled',
          target: { oneIn: 8 },
        },
        { measure: 'Memory added after load', of: 'memory', peer: 'otel-express', target: { oneIn: 10 } },
      ],
    },
  ],
});
