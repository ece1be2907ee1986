// Jaeger's sampling strategies, as JSON. A field whose value is zero may be left out.
import { is } from '../config/check.ts';
import { passes, type Threshold, thresholdOf } from '../propagation/threshold.ts';
import type { Decide } from './head.ts';
import type { RootFacts } from './host.ts';
import { RateLimiter } from './rate-limiter.ts';
import { pathOf } from './root.ts';

const MAX_OPERATIONS = 2000;
const PARAMETER = /^[:{[]/;

type Fields = Record<string, unknown>;

interface Operation {
  readonly threshold: Threshold;
  readonly lowerBound: RateLimiter;
}

/** Throws for anything else, without quoting it. */
export function parseStrategy(text: string): Decide {
  const { operationSampling, probabilisticSampling, rateLimitingSampling } = fieldsOf(parseJson(text));
  if (operationSampling) return perOperation(fieldsOf(operationSampling));
  if (probabilisticSampling) {
    const threshold = thresholdOf(amount(fieldsOf(probabilisticSampling).samplingRate, 1));
    return () => threshold;
  }
  const limiter = new RateLimiter(amount(fieldsOf(rateLimitingSampling).maxTracesPerSecond));
  return () => limiter.decide();
}

function perOperation(strategy: Fields): Decide {
  const perSecond = amount(strategy.defaultLowerBoundTracesPerSecond);
  const operationAt = (threshold: Threshold) => ({ threshold, lowerBound: new RateLimiter(perSecond) });
  const overflow = operationAt(thresholdOf(amount(strategy.defaultSamplingProbability, 1)));
  const listed = strategy.perOperationStrategies ?? [];
  if (!Array.isArray(listed)) throw notAStrategy();
  const named = new Map<string, Operation>();
  const unlisted = new Map<string, Operation>();
  const templates: { segments: string[]; operation: Operation }[] = [];
  for (const { operation: name, probabilisticSampling } of listed.slice(0, MAX_OPERATIONS).map(fieldsOf)) {
    if (typeof name !== 'string') throw notAStrategy();
    const operation = operationAt(thresholdOf(amount(fieldsOf(probabilisticSampling ?? {}).samplingRate, 1)));
    const segments = name.split('/');
    named.set(name, operation);
    if (segments.some((segment) => PARAMETER.test(segment))) templates.push({ segments, operation });
  }

  // Jaeger knows a request as `GET /users/:id`, but no route has matched yet: compare the path.
  function ofRequest({ method, target }: RootFacts): Operation | undefined {
    if (target === undefined) return undefined;
    const name = `${method} ${pathOf(target)}`;
    if (named.has(name) || templates.length === 0) return named.get(name);
    const actual = name.split('/');
    return templates.find(
      ({ segments }) =>
        segments.length === actual.length &&
        segments.every((segment, index) => segment === actual[index] || PARAMETER.test(segment)),
    )?.operation;
  }

  function ofName(name: string): Operation {
    let operation = named.get(name) ?? unlisted.get(name);
    if (!operation && unlisted.size < MAX_OPERATIONS) {
      operation = operationAt(overflow.threshold);
      unlisted.set(name, operation);
    }
    return operation ?? overflow;
  }

  return (root) => {
    const { threshold, lowerBound } = ofRequest(root) ?? ofName(root.name);
    const owed = lowerBound.take();
    // The traces kept by ratio already stand for all the rest, so an extra one counts for none.
    return owed && !passes(threshold, root.traceId, root.parent?.traceState) ? 0 : threshold;
  };
}

const notAStrategy = () => new Error('the reply is not a strategy');

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw notAStrategy();
  }
}

function fieldsOf(value: unknown): Fields {
  if (!is.object.accepts(value)) throw notAStrategy();
  return value as Fields;
}

function amount(value: unknown, max = Number.MAX_VALUE): number {
  const number = value ?? 0;
  if (typeof number !== 'number' || number < 0 || number > max) throw notAStrategy();
  return number;
}
