import { expect, test } from 'vitest';
import { checkSamples, findSamples } from './lib/samples.ts';

const page = `# Page
~~~ts
import express from 'express';
import { flush } from '@spanloom/core';
const app = express();
await flush({ timeoutMs: 'soon' });
~~~
~~~sh
not typescript
~~~
- In a list:
  ~~~ts
  app.listen();
  import { id } from '@spanloom/core/model/record';
  ~~~
`.replaceAll('~', '`');

test('each sample stands alone, sees only public entry points, and errors name the line', () => {
  expect(checkSamples(findSamples('page.md', page))).toEqual([
    expect.stringMatching(/^page.md:6:15: Type 'string' is not assignable to type 'number'/),
    expect.stringMatching(/^page.md:13:3: Cannot find name 'app'/),
    expect.stringMatching(/^page.md:14:22: Cannot find module '@spanloom\/core\/model\/record'/),
  ]);
}, 120_000);
