// Checks the links and type-checks the TypeScript blocks of the manual, or of the pages given as arguments.
import { globSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { findDeadLinks } from './lib/links.ts';
import { checkSamples, findSamples } from './lib/samples.ts';
import { root } from './lib/workspace.ts';

const given = process.argv.slice(2);
const manual = ['*.md', 'docs/**/*.md', '{packages,apps}/*/README.md'];
const pages = given.length > 0 ? given : globSync(manual, { cwd: root }).sort();
const samples = pages.flatMap((page) => findSamples(page, readFileSync(resolve(root, page), 'utf8')));
const errors = [...findDeadLinks(root, pages), ...checkSamples(samples)];

for (const error of errors) console.error(error);
console.log(`${samples.length} samples in ${pages.length} pages, ${errors.length} errors`);
if (errors.length > 0) process.exitCode = 1;
