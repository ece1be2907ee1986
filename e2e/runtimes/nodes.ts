import { join } from 'node:path';
import { readManifest, root } from '../../scripts/lib/workspace.ts';

const e2e = join(root, 'e2e');

function nodeIn(folder: string) {
  const { version } = readManifest(folder) as unknown as { version: string };
  return { version, path: join(folder, 'bin/node') };
}
const aliased = (alias: string) => nodeIn(join(e2e, 'node_modules', alias));

/** A recent release of each major. */
export const NODE = {
  20: aliased('node20'),
  22: aliased('node22'),
  24: nodeIn(join(root, 'node_modules/node')),
  26: aliased('node26'),
};

/** The floors of `engines.node`. */
export const OLDEST_NODES = [aliased('node-20.16.0'), aliased('node-22.3.0')];

export const ALL_NODES = [...OLDEST_NODES, ...Object.values(NODE)];
