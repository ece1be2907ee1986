// A range may claim only what is tested.
import { join } from 'node:path';
import { gtr, major, minVersion, satisfies } from 'semver';
import { describe, expect, test } from 'vitest';
import { publishedPackages, readManifest, root } from '../scripts/lib/workspace.ts';
import { ALL_NODES, OLDEST_NODES } from './runtimes/nodes.ts';
import { aliasOf, floorsTested } from './versions/peers.ts';

/** Where else a package's tests get their libraries. */
const FIXTURES = { next: ['apps/next-demo'], nestjs: ['packages/nestjs/test/nest11'], jobs: ['e2e'] };

const floorsOf = (range) => range.split('||').map((part) => minVersion(part).version);

/** The versions of `peer` that a workspace folder has installed, under any name. */
function installed(folder, peer) {
  const { dependencies, devDependencies } = readManifest(join(root, folder));
  return Object.keys({ ...dependencies, ...devDependencies })
    .map((alias) => join(root, folder, 'node_modules', alias))
    .map(readManifest)
    .flatMap(({ name, version }) => (name === peer ? [version] : []));
}

describe.each(publishedPackages())('$folder', ({ folder, manifest }) => {
  const peers = Object.entries(manifest.peerDependencies ?? {}).filter(
    ([name]) => !name.startsWith('@spanloom/'),
  );

  for (const [peer, range] of peers) {
    test(`${peer} ${range} is tested at each floor, and ends with the newest major that is tested`, () => {
      const usual = [`packages/${folder}`, ...(FIXTURES[folder] ?? [])].flatMap((each) =>
        installed(each, peer),
      );
      const floors = floorsTested(folder, peer);
      for (const version of floors) {
        expect(readManifest(join(root, 'e2e/node_modules', aliasOf(peer, version)))).toMatchObject({
          name: peer,
          version,
        });
      }
      expect(floorsOf(range)).toEqual([...new Set(floors.length > 0 ? floors : usual)]);
      for (const part of range.split('||')) {
        expect(
          usual.filter((version) => satisfies(version, part)),
          part,
        ).not.toEqual([]);
      }
      const untested = `${Math.max(...usual.map((version) => major(version))) + 1}.0.0`;
      expect(gtr(untested, range), `${untested} is not claimed`).toBe(true);
    });
  }

  test('claims the versions of Node that are tested', () => {
    const range = manifest.engines.node;
    expect(floorsOf(range)).toEqual(OLDEST_NODES.map(({ version }) => version));
    expect(ALL_NODES.filter(({ version }) => !satisfies(version, range))).toEqual([]);
  });
});
