// A dry run of a release, in the copy that the tarball tests have built. Nothing leaves the machine.
import { once } from 'node:events';
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { packagesIn, publishedPackages, readManifest, root } from '../scripts/lib/workspace.ts';
import { type Home, run } from './user.ts';

const release = ['node', 'scripts/release.mjs'];
const released = [...publishedPackages(), ...packagesIn('apps').filter(({ manifest }) => !manifest.private)];

/** Call it before the build, which a new version would make stale. */
export async function versionPackages(repository: string): Promise<void> {
  // A new minor of core leaves every adapter's peer range behind.
  const changeset = "---\n'@spanloom/core': minor\n---\n\nA dry run.\n";
  writeFileSync(join(repository, '.changeset/dry-run.md'), changeset);
  await run(repository, [...release, 'version']);
}

function nextVersion(): string {
  const [major = 0, minor = 0] = readManifest(join(root, 'packages/core')).version.split('.').map(Number);
  const changesets = globSync(join(root, '.changeset/*.md')).map((file) => readFileSync(file, 'utf8'));
  return changesets.some((text) => /: major$/m.test(text)) ? `${major + 1}.0.0` : `${major}.${minor + 1}.0`;
}

/** Changesets packs only what the registry lacks, so it gets one that has nothing. */
async function packAll(repository: string, folder: string): Promise<void> {
  const asked = new Set<string | undefined>();
  const registry = createServer((request, response) => {
    asked.add(request.url);
    response.writeHead(404).end('{}');
  });
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  try {
    const { port } = registry.address() as AddressInfo;
    writeFileSync(join(repository, '.npmrc'), `@spanloom:registry=http://127.0.0.1:${port}/\n`);
    await run(repository, [...release, 'pack', folder]);
    expect(asked.size).toBe(released.length);
  } finally {
    registry.close();
  }
}

/** Tests the release of `home`'s repository, which `versionPackages` has prepared. */
export function describeRelease(home: Home): void {
  describe('a dry run of a release', () => {
    const repository = join(home.path, 'repository');
    const packed = join(home.path, 'release');
    const version = nextVersion();
    const tarballs = released.map(({ folder }) => `spanloom-${folder}-${version}.tgz`);
    beforeAll(() => packAll(repository, packed));

    test('packs every public package at one version, with no major bump that nobody asked for', () => {
      expect(globSync('*', { cwd: join(packed, 'packages') }).sort()).toEqual(tarballs.toSorted());
      expect(readManifest(repository).version).toBe(version);
      expect(existsSync(join(repository, 'packages/core/CHANGELOG.md'))).toBe(true);
    });

    describe.each(tarballs)('%s', (file) => {
      const bytes = () => new Uint8Array(readFileSync(join(packed, 'packages', file)));

      test('has a README, a licence and its metadata, and needs this very release', () => {
        const contents = createPackageFromTarballData(bytes());
        const read = (name: string) => contents.readFile(`/node_modules/${contents.packageName}/${name}`);
        expect(read('README.md')).toContain(contents.packageName);
        expect(read('LICENSE')).toContain('Apache License');
        const manifest = JSON.parse(read('package.json'));
        expect(manifest).toMatchObject({
          description: expect.any(String),
          keywords: expect.arrayContaining(['tracing']),
          license: 'Apache-2.0',
          engines: { node: expect.any(String) },
        });
        for (const [name, range] of Object.entries({
          ...manifest.dependencies,
          ...manifest.peerDependencies,
        })) {
          if (name.startsWith('@spanloom/')) expect(range).toBe(`^${version}`);
        }
      });

      test('passes publint', async () => {
        const { messages, pkg } = await publint({ pack: { tarball: bytes().buffer }, level: 'warning' });
        expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
      });

      test('passes Are the Types Wrong', async () => {
        const result = await checkPackage(createPackageFromTarballData(bytes()));
        // Studio is a command, with nothing to import.
        expect(result.types ? result.problems : 'no types').toEqual(
          file.includes('studio') ? 'no types' : [],
        );
      });
    });
  });
}
