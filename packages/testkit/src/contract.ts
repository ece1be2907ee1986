import { describe, test } from 'vitest';
import type { ContractAdapter } from './contract/adapter.ts';
import { bodies } from './contract/bodies.ts';
import { clocks } from './contract/clocks.ts';
import { context } from './contract/context.ts';
import { conventions } from './contract/conventions.ts';
import { stage } from './contract/harness.ts';
import { options } from './contract/options.ts';
import { privacy } from './contract/privacy.ts';
import { routes } from './contract/routes.ts';

export { arrived, eventually, gate, serve } from './contract/harness.ts';
export { loadingContract } from './contract/loading.ts';

const behaviours = { ...routes, ...context, ...clocks, ...conventions, ...options, ...bodies, ...privacy };

/** Holds an HTTP adapter to the behaviour that they all share, over real sockets. */
export function httpContract(adapter: ContractAdapter<keyof typeof behaviours>): void {
  const skips = new Map(Object.entries(adapter.skip ?? {}));
  for (const [name, reason] of skips) {
    if (!(name in behaviours)) throw new Error(`${adapter.name} skips an unknown behaviour: ${name}`);
    if (!reason) throw new Error(`${adapter.name} gives no reason to skip: ${name}`);
  }
  describe(`HTTP contract: ${adapter.name}`, () => {
    for (const [name, check] of Object.entries(behaviours)) {
      if (skips.has(name)) test.skip(`${name} (${skips.get(name)})`);
      else test(name, () => check(stage(adapter)));
    }
  });
}
