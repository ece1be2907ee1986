import { execFile } from 'node:child_process';
import { createServer } from 'node:net';
import { startReceiver } from '@spanloom/testkit/receiver';
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest';

let receiver;
beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(() => receiver.close());

/** Runs a script against the built package, as a user's process would. */
function run(script, env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url }) {
  const code = `import { span, startSpan, shutdown } from '@spanloom/core';\n${script}`;
  const options = { cwd: import.meta.dirname, env, timeout: 20_000 };
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['--expose-gc', '--input-type=module', '-e', code],
      options,
      (error, stdout, stderr) => resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

it('flushes at a natural exit, open spans too, and keeps the exit code', async () => {
  const result = await run(`span('done', () => {}); startSpan('open'); process.exitCode = 3;`);
  expect(result).toMatchObject({ code: 3, stderr: '' });
  expect(receiver.spans).toMatchObject([
    { name: 'done' },
    { name: 'open', attributes: { 'spanloom.unfinished': true } },
  ]);
});

it('delivers before shutdown() resolves', async () => {
  await run(`span('last', () => {}); await shutdown(); process.exit(0);`);
  expect(receiver.spans).toMatchObject([{ name: 'last' }]);
});

it('gives up on a backend that never answers, and says what was lost', async () => {
  const silent = createServer((socket) => socket.resume().on('error', () => {}));
  await new Promise((resolve) => silent.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void silent.close());
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${silent.address().port}`,
    OTEL_EXPORTER_OTLP_TIMEOUT: '600000',
  };
  const result = await run(`span('lost', () => {});`, env);
  expect(result.code).toBe(0);
  expect(result.stderr).toContain('otlp: closed with 1 record not delivered');
});

it('leaves an unhandled rejection to crash the process', async () => {
  const result = await run(`span('s', async () => { throw new Error('unhandled'); });`);
  expect(result.code).toBe(1);
  expect(result.stderr).toContain('Error: unhandled');
});

it('prints a tree when nothing is configured', async () => {
  const { stdout, stderr } = await run(`span('parent', () => span('child', () => {}));`, {});
  expect(stdout).toBe('');
  expect(stderr).toMatch(/parent.*\n.*child/);
});

it('starts nothing on import', async () => {
  const { stdout } = await run(
    `console.log(process.listenerCount('beforeExit'), process.listenerCount('SIGTERM'))`,
  );
  expect(stdout).toBe('0 0\n');
});

it.each([0, 1])('keeps no child of an ended span, over 100,000 ticks at ratio %i', async (ratio) => {
  const { stdout } = await run(
    `
    import { init } from '@spanloom/core';
    init({ emitters: [], sampling: { ratio: ${ratio} } });
    const children = [];
    await span('start-up', (parent) => new Promise((resolve) => {
      const tick = (left) => {
        const child = startSpan('tick');
        child.end();
        if (child !== parent) children.push(new WeakRef(child));
        if (left > 1) setImmediate(tick, left - 1);
        else setImmediate(() => { gc(); resolve(console.log(children.filter((ref) => ref.deref()).length)); });
      };
      parent.end();
      tick(100_000);
    }));`,
    {},
  );
  expect(Number.parseInt(stdout, 10)).toBeLessThanOrEqual(2);
});
