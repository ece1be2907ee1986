import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../scripts/lib/workspace.ts';
import { launch } from '../runtimes/project.ts';

/** Vitest 5 needs Node 22. */
const VITEST = join(root, 'e2e/node_modules/vitest4/vitest.mjs');

interface Suites {
  /** Test files, under packages/. */
  files: string[];
  /** The alias to load for each imported name. */
  swaps?: Record<string, string>;
  node?: string;
  /** Patterns for the names of tests to leave out. */
  except?: string[];
}

/** Runs unit tests again, on another Node or with other versions of libraries. */
export async function expectSuitesPass({ files, swaps = {}, node = process.execPath, except = [] }: Suites) {
  // The loading contract starts processes of its own, which no swap reaches.
  const names = `^(?!.*(${['loading contract', ...except].join('|')}))`;
  const paths = files.map((file) => `packages/${file}`);
  const command = [node, VITEST, 'run', '-c', 'e2e/versions/vitest.config.ts', '-t', names, ...paths];
  const { code, stdout, stderr } = await launch(root, command, { SWAPS: JSON.stringify(swaps) }).ended;
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(new RegExp(`Test Files +${files.length} passed \\(${files.length}\\)`));
  for (const alias of Object.values(swaps)) expect(stdout).toContain(`Swapped in ${alias}`);
}
