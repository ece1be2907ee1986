import { decisionOf } from '../propagation/sampling-state.ts';
import { NEVER, type Threshold, thresholdOf } from '../propagation/threshold.ts';
import { log } from '../runtime/log.ts';
import { askUser, type RootFacts, type SamplingHost } from './host.ts';
import type { SamplerChoice, SamplerFunction } from './options.ts';
import { RateLimiter } from './rate-limiter.ts';
import { RootView } from './root.ts';

/** A threshold to apply, or, for a trace kept by other means, the number of traces that it stands for. */
export type Verdict = Threshold | number;

export type Decide = (root: RootFacts) => Verdict;

export interface HeadSampler {
  readonly description: string;
  /** Whether a caller's decision is followed without asking. */
  readonly parentBased: boolean;
  /** `undefined` follows the caller. */
  decide(root: RootFacts): Verdict | undefined;
  close?(): void;
}

export function createHeadSampler(
  choice: SamplerChoice | SamplerFunction,
  fallbackRatio: number,
  host: SamplingHost<never>,
): HeadSampler {
  if (typeof choice === 'function') return functionSampler(choice, thresholdOf(fallbackRatio), host);
  const { parentBased = true } = choice;
  const named = (name: string) => ({
    parentBased,
    description: parentBased ? `parent-based, ${name}` : name,
  });
  if (choice.type === 'jaeger_remote') return { ...named('Jaeger remote'), ...remoteSampler(choice, host) };
  if (choice.type === 'rate_limiting') {
    const limiter = new RateLimiter(choice.perSecond);
    return { ...named(`${choice.perSecond} a second`), decide: () => limiter.decide() };
  }
  const ratio = choice.type === 'ratio' ? choice.ratio : Number(choice.type === 'always_on');
  const threshold = thresholdOf(ratio);
  return { ...named(`ratio ${ratio}`), decide: () => threshold };
}

function functionSampler(ask: SamplerFunction, fallback: Threshold, host: SamplingHost<never>): HeadSampler {
  return {
    description: 'a function',
    parentBased: false,
    decide(root) {
      const answer = askUser(host, 'The sampler', () => ask(new RootView(root)));
      if (typeof answer === 'boolean' || (typeof answer === 'number' && !Number.isNaN(answer))) {
        return answer ? thresholdOf(Number(answer)) : NEVER;
      }
      return decisionOf(root.parent, root.parentSampling) === undefined ? fallback : undefined;
    },
  };
}

function remoteSampler(choice: Extract<SamplerChoice, { type: 'jaeger_remote' }>, host: SamplingHost<never>) {
  const { endpoint = 'http://localhost:5778', pollingIntervalMs = 60_000, initialRatio = 0.001 } = choice;
  const initial = thresholdOf(initialRatio);
  const closed = new AbortController();
  let strategy: Decide = () => initial;
  const use = (next: Decide) => {
    strategy = next;
  };
  host.untraced(() =>
    import('./jaeger-polling.ts')
      .then(({ pollStrategies }) => pollStrategies(endpoint, pollingIntervalMs, host, closed.signal, use))
      .catch(() => log.warnOnce('The Jaeger remote sampler could not be loaded; its initial ratio stays.')),
  );
  return { decide: (root: RootFacts) => strategy(root), close: () => closed.abort() };
}
