import { join } from 'node:path';
import ts from 'typescript';
import { packagesIn, publishedPackages, root } from './workspace.ts';

export interface Sample {
  page: string;
  /** The line of the opening fence, counted from 1. */
  fenceLine: number;
  code: string;
}

/** Finds the TypeScript blocks of a Markdown page, indented ones too. */
export function findSamples(page: string, markdown: string): Sample[] {
  const samples: Sample[] = [];
  const lines = markdown.split(/\r?\n/);
  for (let index = 0; index < lines.length; index++) {
    const [, fence, language = ''] = /^\s*(`{3,}|~{3,})\s*(\w*)[^`]*$/.exec(lines[index] ?? '') ?? [];
    if (!fence) continue;
    const fenceLine = ++index;
    const closing = new RegExp(`^\\s*${fence}+\\s*$`);
    while (index < lines.length && !closing.test(lines[index] ?? '')) index++;
    if (!['ts', 'typescript'].includes(language)) continue;
    samples.push({ page, fenceLine, code: lines.slice(fenceLine, index).join('\n') });
  }
  return samples;
}

/** Maps each public entry point, and nothing else, to its source. */
function entryPoints(): Record<string, string[]> {
  const entries = publishedPackages().flatMap(({ path, manifest }) =>
    Object.keys(manifest.exports ?? {}).map((subpath) => [
      manifest.name + subpath.slice(1),
      [join(path, 'src', `${subpath === '.' ? 'index' : subpath}.ts`)],
    ]),
  );
  return Object.fromEntries(entries);
}

/** Type-checks each sample as a module of its own, and returns the errors as `page:line:column: text`. */
export function checkSamples(samples: Sample[]): string[] {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const options: ts.CompilerOptions = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    typeRoots: [join(root, 'node_modules/@types')],
    paths: entryPoints(),
    moduleDetection: ts.ModuleDetectionKind.Force,
    // Samples are users' code, which our house rules don't bind.
    noUnusedLocals: false,
    noUnusedParameters: false,
    erasableSyntaxOnly: false,
    experimentalDecorators: true,
  };

  const files = new Map(
    samples.map((sample, index) => [join(root, `sample-${index}.ts`).replaceAll('\\', '/'), sample]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file)?.code ?? ts.sys.readFile(file);

  // A sample may import whatever a package or an app has installed.
  const importers = [...packagesIn('packages'), ...packagesIn('apps')].map(({ path }) =>
    join(path, 'sample.ts'),
  );
  const cache = ts.createModuleResolutionCache(root, host.getCanonicalFileName, options);
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => {
      const resolve = (from: string) => ts.resolveModuleName(text, from, options, host, cache);
      if (!files.has(file) || /^(\.|@spanloom\/)/.test(text)) return resolve(file);
      const hasTypes = (from: string) => resolve(from).resolvedModule?.extension.endsWith('ts');
      return resolve(importers.find(hasTypes) ?? file);
    });

  const program = ts.createProgram([...files.keys()], options, host);
  return [...files].flatMap(([file, { page, fenceLine }]) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${page}:${fenceLine}: the sample was not compiled.`);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return errors.map(({ start = 0, messageText }) => {
      const { line, character } = source.getLineAndCharacterOfPosition(start);
      return `${page}:${fenceLine + line + 1}:${character + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
}
