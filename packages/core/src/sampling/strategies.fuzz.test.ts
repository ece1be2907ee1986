import { fuzz, mutatedText } from '@spanloom/testkit/fuzz';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { NEVER, ratioOf, thresholdIn, withThreshold } from '../propagation/threshold.ts';
import { parseTraceState } from '../propagation/tracestate.ts';
import { parseStrategy } from './jaeger-strategy.ts';

const STRATEGIES = [
  { strategyType: 'PROBABILISTIC', probabilisticSampling: { samplingRate: 0.25 } },
  { strategyType: 1, probabilisticSampling: null, rateLimitingSampling: { maxTracesPerSecond: 5 } },
  {
    operationSampling: {
      defaultSamplingProbability: 0.001,
      defaultLowerBoundTracesPerSecond: 0.5,
      perOperationStrategies: [{ operation: 'GET /users/:id', probabilisticSampling: { samplingRate: 1 } }],
    },
  },
].map((strategy) => JSON.stringify(strategy));
const ROOT = { name: 'GET', method: 'GET', target: '/users/7', traceId: '4bf92f3577b34da6a3ce929d0e0e4736' };

fuzz(
  "Jaeger's strategies",
  mutatedText(fc.constantFrom(...STRATEGIES), ['e-17', 'e-320', 'e999', '9'.repeat(17), '[]', 'true']),
  (reply) => {
    let decide;
    try {
      decide = parseStrategy(reply);
    } catch (error) {
      return void expect(error.message).toBe('the reply is not a strategy');
    }
    const verdicts = [ROOT, ROOT, { ...ROOT, target: undefined }].map(decide);
    for (const verdict of verdicts) expect(String(verdict)).toMatch(/^([0-9a-f]{14}|never|\d)$/);
    const { operationSampling, probabilisticSampling } = JSON.parse(reply);
    if (operationSampling || !probabilisticSampling) return;
    const [threshold] = verdicts;
    expect(threshold === NEVER ? 0 : ratioOf(threshold)).toBeCloseTo(
      probabilisticSampling.samplingRate ?? 0,
      4,
    );
  },
);

fuzz(
  'the threshold in tracestate',
  mutatedText(fc.constant('a=1,ot=rv:0123456789abcd;th:fd70a;x:y,b=2'), ['th:', 'ot=', ' ;']),
  (header) => {
    const state = parseTraceState(header) || undefined;
    expect(thresholdIn(state) ?? '0'.repeat(14)).toMatch(/^[0-9a-f]{14}$/);
    for (const threshold of ['c0000000000000', undefined]) {
      const changed = withThreshold(state, threshold);
      expect(parseTraceState(changed ?? '')).toBe(changed ?? '');
      // Where there is no room for the new one, none is left.
      expect([threshold, undefined]).toContain(thresholdIn(changed));
    }
  },
);

test('a pair that ends in a space does not keep a stale threshold alive', () => {
  expect(withThreshold('ot=x:y ;th:fd', 'c0000000000000')).toBe('ot=th:c;x:y');
});
