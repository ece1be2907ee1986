import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test, vi } from 'vitest';
import { JSON_TYPE, startTestStudio, traceIdOf, tracesBody } from '../../test/server.ts';
import { MAX_TRACES_IN_EVENT } from '../model.ts';
import { MAX_LISTENERS } from './live.ts';

const until = (condition) => vi.waitUntil(condition, { timeout: 20_000 });

async function listenTo(url) {
  const [response] = await once(get(`${url}/api/live`), 'response');
  let text = '';
  response.setEncoding('utf8').on('error', () => {});
  response.on('data', (chunk) => {
    text += chunk;
  });
  const events = (name) =>
    [...text.matchAll(new RegExp(`^event: ${name}\ndata: (.*)\n\n`, 'gm'))].map(([, data]) =>
      JSON.parse(data),
    );
  return { response, events };
}

test('a listener hears of new traces and of a pause', async () => {
  const { url, post, call } = await startTestStudio();
  const { events } = await listenTo(url);
  await post(tracesBody(1));
  expect(await until(() => events('traces')[0])).toMatchObject([{ traceId: traceIdOf(1), name: 'work 1' }]);
  expect(events('status')[0]).toMatchObject({ spans: 0, recording: true });

  await call('/api/recording', { method: 'PUT', headers: JSON_TYPE, body: '{"recording":false}' });
  expect(await until(() => events('status').find(({ recording }) => !recording))).toMatchObject({ spans: 1 });
});

test('a burst becomes a few bounded events, which keep the newest', async () => {
  const { url, post } = await startTestStudio();
  const { events } = await listenTo(url);
  const start = performance.now();
  for (let batch = 0; batch < 20; batch++) {
    await post(tracesBody(...Array.from({ length: 60 }, (_, index) => batch * 60 + index + 1)));
  }
  await until(() =>
    events('traces')
      .flat()
      .some(({ traceId }) => traceId === traceIdOf(1200)),
  );
  expect(events('traces').length).toBeLessThanOrEqual((performance.now() - start) / 240);
  expect(Math.max(...events('traces').map((traces) => traces.length))).toBeLessThanOrEqual(
    MAX_TRACES_IN_EVENT,
  );
});

test('listeners are limited, and one that leaves makes room', async () => {
  const { url } = await startTestStudio();
  const listeners = await Promise.all(Array.from({ length: MAX_LISTENERS }, () => listenTo(url)));
  expect((await listenTo(url)).response.statusCode).toBe(503);
  listeners[0].response.destroy();
  await until(async () => (await listenTo(url)).response.statusCode === 200);
});
