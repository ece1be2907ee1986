// Fails if a package's API differs from its report in api/, lacks a doc comment or holds `any`.
import { checkApi } from './lib/api/check.ts';
import { publishedPackages, root } from './lib/workspace.ts';

const packages = publishedPackages();
const problems = checkApi(root, packages, { write: process.argv.includes('--write') });
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
else console.log(`The APIs of ${packages.length} packages match their reports.`);
