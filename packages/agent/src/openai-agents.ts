export { type OpenAiAgentsProcessor, openAiAgentsProcessor } from './sources/openai-agents/processor.ts';
