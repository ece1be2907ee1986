import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A path, or conditions that lead to paths. */
export type ExportTarget = string | null | { [condition: string]: ExportTarget };

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  packageManager?: string;
  exports?: Record<string, ExportTarget>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface WorkspacePackage {
  folder: string;
  path: string;
  manifest: Manifest;
}

export function readManifest(path: string): Manifest {
  return JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
}

/** The packages directly under packages/ or apps/. */
export function packagesIn(parent: 'packages' | 'apps'): WorkspacePackage[] {
  return readdirSync(join(root, parent))
    .sort()
    .map((folder) => ({ folder, path: join(root, parent, folder) }))
    .filter(({ path }) => existsSync(join(path, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.path) }));
}

export function publishedPackages(): WorkspacePackage[] {
  return packagesIn('packages').filter(({ manifest }) => !manifest.private);
}
