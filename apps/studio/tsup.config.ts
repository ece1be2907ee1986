import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';
import { buildWeb } from './build-web.ts';

export default defineConfig({
  entry: ['src/cli.ts'],
  format: 'esm',
  target: 'node20',
  treeshake: true,
  // spanloom's own packages go in, so that one tarball is all that `npx` needs. Nobody else's code does.
  noExternal: [/^@spanloom\//],
  external: [/^[@a-z][\w.@/-]*$/],
  // The agent package loads its prices with `require`, which an ES module lacks.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  removeNodeProtocol: false,
  clean: true,
  onSuccess: () => buildWeb(fileURLToPath(new URL('./dist/web', import.meta.url))),
});
