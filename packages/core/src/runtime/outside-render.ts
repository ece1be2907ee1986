import { AsyncLocalStorage, isNode } from './platform.ts';
import { shared } from './shared.ts';

type Runner = <Result>(work: () => Result) => Result;

/**
 * Next.js aborts a prerender that reads the clock or random bytes, and knows one by its async context. So
 * under Next, which is what makes `AsyncLocalStorage` a global on Node, this runs `work` in the context in
 * which core was first loaded.
 */
export const outsideRender: Runner =
  isNode && 'AsyncLocalStorage' in globalThis
    ? shared<Runner>('outside render', () => AsyncLocalStorage.snapshot())
    : (work) => work();
