// `sync` brings the root package.json in step with the packages; `gather` copies their builds into dist/.
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewriteImports, umbrellaFields } from './lib/umbrella.ts';
import { publishedPackages, readManifest, root } from './lib/workspace.ts';

function sync(): void {
  const manifest = { ...readManifest(root), ...umbrellaFields(publishedPackages()) };
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

function gather(): void {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const { path, folder } of publishedPackages()) {
    cpSync(join(path, 'dist'), join(dist, folder), { recursive: true });
  }
  for (const file of globSync('**/*.{js,cjs,ts,cts}', { cwd: dist })) {
    writeFileSync(join(dist, file), rewriteImports(readFileSync(join(dist, file), 'utf8')));
  }
}

const [command] = process.argv.slice(2);
if (command === 'sync') sync();
else if (command === 'gather') gather();
else throw new Error(`The command is sync or gather, not "${command}".`);
