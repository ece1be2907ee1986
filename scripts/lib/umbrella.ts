// The root package, `spanloom`, holds every published package under one name, for npm's installs from git.
import type { ExportTarget, WorkspacePackage } from './workspace.ts';

/** `@spanloom/core/otlp` is `spanloom/otlp`, and `@spanloom/koa` is `spanloom/koa`. */
function umbrellaSpecifier(specifier: string): string {
  return specifier.replace(/^@spanloom(\/core(?=\/|$))?/, 'spanloom');
}

/** Points a built file's imports at the umbrella. Other strings, such as a scope's name, stay as they are. */
export function rewriteImports(code: string): string {
  return code.replace(
    /(?<=\b(?:from|import|require|declare module)\s*\(?\s*['"])@spanloom\/[\w./-]+/g,
    umbrellaSpecifier,
  );
}

function relocate(target: ExportTarget, folder: string): ExportTarget {
  if (target === null) return null;
  if (typeof target === 'string') return target.replace('./dist/', `./dist/${folder}/`);
  return Object.fromEntries(Object.entries(target).map(([key, inner]) => [key, relocate(inner, folder)]));
}

/** The fields of the root package.json that follow from the packages' own. */
export function umbrellaFields(packages: WorkspacePackage[]) {
  const exports: Record<string, ExportTarget> = {};
  const types: Record<string, string[]> = {};
  const dependencies: Record<string, string> = {};

  for (const { folder, manifest } of packages) {
    for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
      if (subpath === './package.json') continue;
      const key = umbrellaSpecifier(manifest.name + subpath.slice(1)).replace('spanloom', '.');
      if (key in exports) throw new Error(`Two packages would be ${key} in the umbrella.`);
      exports[key] = relocate(target, folder);
      const declarations = /"([^"]+\.d\.cts)"/.exec(JSON.stringify(exports[key]))?.[1];
      if (declarations && key !== '.') types[key.slice(2)] = [declarations];
    }
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      if (name.startsWith('@spanloom/')) continue;
      if ((dependencies[name] ?? range) !== range)
        throw new Error(`The packages need two ranges of ${name}.`);
      dependencies[name] = range;
    }
  }

  return {
    exports: { ...exports, './package.json': './package.json' },
    typesVersions: { '*': types },
    dependencies: Object.keys(dependencies).length > 0 ? dependencies : undefined,
  };
}
