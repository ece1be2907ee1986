import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './lib/workspace.ts';

const read = (file) => readFileSync(join(root, file), 'utf8');

test('the messages on the troubleshooting page are ones that the packages print', () => {
  const [, section] = /^## Messages$(.*?)^## /ms.exec(read('docs/troubleshooting.md'));
  const quoted = [...section.matchAll(/^\| `(.+?)`/gm)].flatMap(([, message]) => message.split('…'));
  const files = globSync('packages/*/src/**/*.ts', { cwd: root }).filter((file) => !file.includes('.test.'));
  const source = files.map(read).join();
  expect(quoted.length).toBeGreaterThan(20);
  expect(quoted.filter((words) => !source.includes(words.trim()))).toEqual([]);
});
