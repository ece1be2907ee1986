export { type LangChainHandler, langChainHandler } from './sources/langchain/handler.ts';
export { type LangChainContext, registerLangChain } from './sources/langchain/register.ts';
