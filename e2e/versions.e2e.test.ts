// Each peer at the oldest version that is claimed for it. The unit tests run on the newest.
import { once } from 'node:events';
import { startRedis } from '@spanloom/testkit/services';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ALL_NODES, NODE } from './runtimes/nodes.ts';
import { launch, pathsOf, project, surroundings } from './runtimes/project.ts';
import { expectTracedShop } from './runtimes/shop.ts';
import { aliasOf, BULLMQ_FLOORS, FLOOR_RUNS, NEXT_FLOORS } from './versions/peers.ts';
import { expectSuitesPass } from './versions/suites.ts';

for (const { libraries, files, except } of FLOOR_RUNS) {
  const swaps = Object.fromEntries(
    Object.entries(libraries).map(([as, library]) => [as, aliasOf(...library)]),
  );
  test(`the unit tests pass with ${Object.values(swaps).join(', ')}`, () =>
    expectSuitesPass({ files, except, swaps }));
}

describe.each(NEXT_FLOORS)('Next %s', (version) => {
  const folder = project('adapters', {
    next: ['e2e', aliasOf('next', version)],
    react: 'e2e',
    'react-dom': 'e2e',
    '@opentelemetry/api': 'e2e',
  });
  const next = 'node_modules/next/dist/bin/next';

  test('builds an app', async () => {
    const { code, stdout, stderr } = await launch(folder, [NODE[20].path, next, 'build']).ended;
    expect(code, stdout + stderr).toBe(0);
  });

  test.each(version === NEXT_FLOORS.at(-1) ? ALL_NODES : [NODE[20]])('traces it on Node $version', (node) =>
    expectTracedShop({ folder, node, args: [next, 'start', '-p', '0', '-H', '127.0.0.1'], isNext: true }),
  );
});

test.each(BULLMQ_FLOORS)(
  'BullMQ %s keeps a request, a failed attempt and its retry in one trace',
  async (version) => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const { receiver, env } = await surroundings();
    const settings = {
      BULLMQ: aliasOf('bullmq', version),
      REDIS_PORT: redis.port,
      OTEL_BSP_SCHEDULE_DELAY: 20,
    };
    const start = (ROLE) =>
      launch(import.meta.dirname, [NODE[20].path, 'jobs-app.cjs'], { ...env, ...settings, ROLE });
    start('worker');
    const [port] = await once(start('web').child.stdout, 'data');
    expect((await fetch(`http://127.0.0.1:${Number(port)}/retry`)).status).toBe(200);

    const attempts = () =>
      pathsOf(receiver.spans).filter((path) =>
        /^GET .* > add mail.welcome > process mail > work on welcome$/.test(path),
      );
    await receiver.waitForSpans(() => attempts().length === 2);
    const statuses = receiver.spans
      .filter(({ name }) => name === 'process mail')
      .map(({ status }) => status.code);
    expect(statuses).toEqual(['error', 'unset']);
  },
);
