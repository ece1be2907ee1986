import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { libraryConfig } from '../../tsup.base.ts';
import { toJson } from './src/bundle/format.ts';
import { bundleSchemas } from './src/bundle/schemas.ts';

const config = libraryConfig([
  'src/index.ts',
  'src/bundle.ts',
  'src/ai.ts',
  'src/ag-ui.ts',
  'src/import.ts',
  'src/fetch.ts',
  'src/langchain.ts',
  'src/openai-agents.ts',
]);

export default {
  ...config,
  external: ['./list-prices.cjs'],
  async onSuccess() {
    await copyFile('src/mapper/list-prices.cjs', 'dist/list-prices.cjs');
    await writeSchemas();
  },
};

/** For validators in other languages. */
async function writeSchemas() {
  await mkdir('dist/schemas', { recursive: true });
  for (const [name, schema] of Object.entries(bundleSchemas))
    await writeFile(`dist/schemas/${name}.schema.json`, toJson(schema));
}
