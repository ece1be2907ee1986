import type { AgentOptions } from '../../options.ts';
import { hasMethod } from '../../values.ts';
import { langChainHandler } from './handler.ts';

const VARIABLE = 'spanloom.handler';

/** The module `@langchain/core/context`. */
export interface LangChainContext {
  /** Has LangChain add the handler in that context variable to every run. */
  registerConfigureHook(hook: { contextVar: string }): void;
  /** Sets a variable for the running code and all that it starts. */
  setContextVariable(name: string, value: unknown): void;
}

/**
 * Records every LangChain run that follows, with no `callbacks` option. LangChain keeps the handler in the
 * async context, so call this at the top level of the entry file, before the server starts to listen.
 *
 * @example
 * import * as context from '@langchain/core/context';
 * registerLangChain(context);
 */
export function registerLangChain(context: LangChainContext, options?: AgentOptions): void {
  if (!hasMethod(context, 'registerConfigureHook') || !hasMethod(context, 'setContextVariable'))
    throw new TypeError(
      "registerLangChain() needs the module '@langchain/core/context' as its first argument.",
    );
  context.setContextVariable(VARIABLE, langChainHandler(options));
  context.registerConfigureHook({ contextVar: VARIABLE });
}
