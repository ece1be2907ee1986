// Swaps what libraries import, which Vitest leaves to Node.
import { createRequire, registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { ALIASES, FAMILIES, rename } from './rename.ts';

const require = createRequire(ALIASES);

registerHooks({
  resolve(specifier, context, next) {
    const renamed = FAMILIES.test(specifier) && rename(specifier);
    if (!renamed) return next(specifier, context);
    // `require` takes no other parent from a hook.
    if ([...context.conditions].includes('require')) {
      return { url: pathToFileURL(require.resolve(renamed)).href, shortCircuit: true };
    }
    return next(renamed, { ...context, parentURL: ALIASES.href });
  },
});
