import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { WorkspacePackage } from '../workspace.ts';
import { declarationProgram } from './declarations.ts';
import { problemsOf } from './problems.ts';
import { reportOf } from './report.ts';
import { surfaceOf } from './surface.ts';

/** TypeScript's own form of a path, on Windows too. */
const slashed = (path: string) => path.replaceAll('\\', '/');

function entriesOf({ path, manifest }: WorkspacePackage): Record<string, string> {
  const subpaths = Object.keys(manifest.exports ?? {}).filter((subpath) => !subpath.endsWith('.json'));
  return Object.fromEntries(
    subpaths.map((subpath) => [
      manifest.name + subpath.slice(1),
      join(path, 'src', `${subpath === '.' ? 'index' : subpath}.ts`),
    ]),
  );
}

/** What is wrong with the packages' APIs. With `write`, their reports in `root`/api are rewritten first. */
export function checkApi(root: string, packages: WorkspacePackage[], { write = false } = {}): string[] {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const files = packages.flatMap((each) => Object.values(entriesOf(each)));
  const program = declarationProgram(files, options);
  if (write) mkdirSync(join(root, 'api'), { recursive: true });

  return packages.flatMap((each) => {
    const surface = surfaceOf(program, slashed(join(each.path, 'src')), entriesOf(each));
    const report = reportOf(each.manifest.name, surface);
    const name = `api/${each.folder}.md`;
    const path = join(root, name);
    if (write) writeFileSync(path, report);
    const problems = problemsOf(surface, root);
    if (existsSync(path) && readFileSync(path, 'utf8') === report) return problems;
    return [
      ...problems,
      `${name}: The API has changed. If that is meant, run \`npm run sync:api\` and add a changeset.`,
    ];
  });
}
