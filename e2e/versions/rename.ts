/** The packages to load in place of others: the name in an import, then the alias in e2e/package.json. */
const swaps: Record<string, string> = JSON.parse(process.env.SWAPS ?? '{}');

/** Aliases resolve from here. */
export const ALIASES = new URL('../package.json', import.meta.url);

/** Libraries whose packages import one another. */
export const FAMILIES = /@(nestjs|langchain)\//;

/** What to load for an import, if its package is swapped. */
export function rename(specifier: string): string | undefined {
  const [, name = '', subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  if (!Object.hasOwn(swaps, name)) return undefined;
  // The proof that it was used, for whoever started the run.
  process.stdout.write(`Swapped in ${swaps[name]}\n`);
  return `${swaps[name]}${subpath}`;
}
