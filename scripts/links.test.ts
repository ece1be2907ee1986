import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findDeadLinks } from './lib/links.ts';

const page = `# Start
[here](#start), [twice](docs/other.md#limits-1), [code](docs/other.md#what-span-cant-do), [web](https://example.com/x)
\`[not a link](code.md)\`

| Page |
| --- |
| [in a table](docs/gone.md) |

- [comment](docs/other.md#no-heading)

![picture](chart.svg) [own](#end)
`;
const other =
  "## Limits\n## Limits\n## What `span()` can't do\n~~~sh\n# no heading\n~~~\n[back](../README.md#start)\n";

test('names each link that leads to no file or no heading, with its line', () => {
  const folder = mkdtempSync(join(tmpdir(), 'spanloom-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'docs'));
  writeFileSync(join(folder, 'README.md'), page);
  writeFileSync(join(folder, 'docs/other.md'), other);

  expect(findDeadLinks(folder, ['README.md', 'docs/other.md'])).toEqual([
    'README.md:7: docs/gone.md: no such file',
    'README.md:9: docs/other.md#no-heading: no such heading',
    'README.md:11: chart.svg: no such file',
    'README.md:11: #end: no such heading',
  ]);
});
