import { libraryConfig } from '../../tsup.base.ts';

export default libraryConfig([
  'src/index.ts',
  'src/import.ts',
  'src/fetch.ts',
  'src/langchain.ts',
  'src/openai-agents.ts',
]);
