import { join } from 'node:path';
import { installNode, NODE_20, type NodeRelease, nodeRelease } from '../../scripts/lib/node-release.ts';
import { readManifest, root } from '../../scripts/lib/workspace.ts';

function dependency(path: string): NodeRelease {
  const folder = join(root, path);
  return { version: readManifest(folder).version, path: join(folder, 'bin/node') };
}

/** A recent release of each major. */
export const NODE = {
  20: NODE_20,
  22: nodeRelease('22.22.3'),
  24: dependency('node_modules/node'),
  26: nodeRelease('26.10.0'),
};

/** The floors of `engines.node`. 20.16.0 could not be had from conda-forge. */
export const OLDEST_NODES = [dependency('e2e/node_modules/node-20.16.0'), nodeRelease('22.3.0')];

export const ALL_NODES = [...OLDEST_NODES, ...Object.values(NODE)];

/** Vitest runs it once, before the workers, which would race to install. */
export function setup(): void {
  for (const node of ALL_NODES) installNode(node);
}
