import type { AgentOptions, ModelPrice } from '../options.ts';
import type { StepRecord } from '../record.ts';
import { guarded } from '../values.ts';
import { listPrices } from './list-prices.cjs';
import { hasUsage } from './usage.ts';

/** In US dollars. */
export interface Cost {
  readonly input?: number;
  readonly output?: number;
  readonly total: number;
}

/** What a host would charge for the same model is not what it costs here. */
const LOCAL_PROVIDERS: readonly unknown[] = ['ollama', 'lmstudio', 'vllm', 'llama.cpp'];
const SNAPSHOT_DATE = /-\d{4}-?\d\d-?\d\d$/;

function atPrice({ usage }: StepRecord, price: ModelPrice): Cost {
  const {
    inputTokens = 0,
    outputTokens = 0,
    cacheReadTokens: read = 0,
    cacheWriteTokens: written = 0,
  } = usage;
  const cached = read * (price.cacheRead ?? price.input) + written * (price.cacheWrite ?? price.input);
  const input = (Math.max(0, inputTokens - read - written) * price.input + cached) / 1e6;
  const output = (outputTokens * price.output) / 1e6;
  return { input, output, total: input + output };
}

function atListPrice({ usage, provider, startTime }: StepRecord, model: string): Cost | undefined {
  const tokens = {
    input_tokens: usage.inputTokens ?? 0,
    output_tokens: usage.outputTokens ?? 0,
    cache_read_tokens: usage.cacheReadTokens ?? 0,
    cache_write_tokens: usage.cacheWriteTokens ?? 0,
  };
  // The provider may only be the one whose wire format was spoken.
  for (const providerId of provider ? [provider, undefined] : [undefined]) {
    try {
      const price = listPrices().calcPrice(tokens, model, { providerId, timestamp: new Date(startTime) });
      if (price) return { input: price.input_price, output: price.output_price, total: price.total_price };
    } catch {
      // The counts contradict each other, so no price would be right.
    }
  }
  return undefined;
}

/** Loads the list prices before a call that will need them, so that the wait is no part of the call's time. */
export function prepareCost(provider: unknown, prices: AgentOptions['prices']): void {
  if (!prices && !LOCAL_PROVIDERS.includes(provider)) guarded(listPrices);
}

/** What a model call cost, if its model and its usage are known. */
export function costOf(step: StepRecord, prices: AgentOptions['prices']): Cost | undefined {
  if (!hasUsage(step.usage)) return undefined;
  const models = [step.responseModel, step.model].filter((model) => model !== undefined);
  if (prices) {
    const names = [...models, ...models.map((model) => model.replace(SNAPSHOT_DATE, ''))];
    const name = names.find((model) => Object.hasOwn(prices, model));
    if (name) return atPrice(step, prices[name] as ModelPrice);
  }
  if (LOCAL_PROVIDERS.includes(step.provider)) return undefined;
  for (const model of models) {
    const cost = atListPrice(step, model);
    if (cost) return cost;
  }
  return undefined;
}
