import { createRequire } from 'node:module';
import { vi } from 'vitest';
import manifest from './nest11/package.json' with { type: 'json' };

const require = createRequire(new URL('./nest11/package.json', import.meta.url));

/** Has every later import of Nest, even in the adapter, load the previous major. */
export function useNest11(): void {
  for (const name of Object.keys(manifest.devDependencies)) {
    if (name.startsWith('@nestjs/')) vi.doMock(name, () => ({ ...require(name) }));
  }
}
