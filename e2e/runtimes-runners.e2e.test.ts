// The built packages inside a user's Jest and Vitest tests.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startReceiver } from '@spanloom/testkit/receiver';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launch, pathsOf, project, surroundings } from './runtimes/project.ts';

const folder = project('runners', { express: 'e2e', jest: 'e2e', vitest: '.' });
const REQUEST = ['GET /items/:id', 'GET /items/:id > load', 'GET /items/:id > load > GET'];
const COMPLAINT = /open handle|did not exit|failed to exit|Cannot log|torn down|Warning|timed out|unhandled/i;

const RUNNERS = [
  {
    name: 'Jest',
    command: 'node_modules/jest/bin/jest.js --runInBand --detectOpenHandles --no-cache --testTimeout=20000',
    fileOf: (suite) => `${suite}.test.cjs`,
    header: `const clock = jest;
      const load = () => require('./suites.cjs')({ test, expect, afterEach, clock });`,
  },
  {
    name: 'Vitest',
    command:
      'node_modules/vitest/vitest.mjs run --globals --no-cache --no-file-parallelism --testTimeout=20000',
    fileOf: (suite) => `${suite}.spec.mjs`,
    header: `import { createRequire } from 'node:module';
      const clock = vi;
      const load = () => createRequire(import.meta.url)('./suites.cjs')({ test, expect, afterEach, clock });`,
  },
];

describe.each(RUNNERS)('$name', ({ command, fileOf, header }) => {
  beforeAll(() => {
    writeFileSync(join(folder, 'package.json'), '{ "jest": { "transform": {} } }');
    for (const suite of ['flushed', 'careless', 'slow', 'faked']) {
      writeFileSync(join(folder, fileOf(suite)), `${header}\nload().${suite}();`);
    }
    writeFileSync(join(folder, fileOf('fakedFirst')), `${header}\nclock.useFakeTimers();\nload().faked();`);
  });

  async function expectQuietPass(suites, env) {
    const args = [process.execPath, ...command.split(' '), ...suites.map(fileOf)];
    const { code, stdout, stderr } = await launch(folder, args, env).ended;
    expect(code, stdout + stderr).toBe(0);
    expect(stdout + stderr).toMatch(new RegExp(`Test (Suites:|Files) +${suites.length} passed`));
    expect(stdout + stderr).not.toMatch(COMPLAINT);
    return stdout + stderr;
  }

  test('delivers what a test flushes, with real timers and with fake ones', async () => {
    const { receiver, env } = await surroundings();
    const other = await startReceiver();
    onTestFinished(() => other.close());
    const suites = ['flushed', 'faked', 'fakedFirst'];
    expect(await expectQuietPass(suites, { ...env, OTHER_BACKEND: other.url })).not.toContain('[spanloom]');
    expect(pathsOf(receiver.spans)).toEqual([...REQUEST, ...REQUEST, ...REQUEST].sort());
  });

  test('passes after a file that left spans for a backend that refuses them', async () => {
    const { receiver, env } = await surroundings();
    receiver.reply = () => ({ status: 401 });
    await expectQuietPass(['careless', 'slow'], { ...env, OTEL_BSP_SCHEDULE_DELAY: '300' });
  });

  test('prints a tree with nothing configured', async () => {
    expect(await expectQuietPass(['careless'], {})).toMatch(/\] last /);
  });
});
