import { once } from 'node:events';
import http from 'node:http';
import { listen } from '@spanloom/testkit/loopback';
import { ALL_AND_NONE, watched } from '@spanloom/testkit/watched';
import { describe, expect, test } from 'vitest';
import { span } from '../../index.ts';

const clients = {
  fetch: (url, signal) => fetch(url, { signal }).then((response) => response.text()),
  'node:http': async (url, signal) => {
    const [response] = await once(http.get(url, { signal, agent: false }), 'response');
    await response.toArray();
  },
};

describe.each(ALL_AND_NONE)('at a sampling ratio of %d', (ratio) => {
  test.each(Object.keys(clients))('a watcher hears once how each call of %s ended', async (client) => {
    const leaving = new AbortController();
    const server = http.createServer(({ url, socket }, response) => {
      if (url === '/reset') socket.destroy();
      else if (url === '/left') leaving.abort();
      else response.writeHead(Number(url?.slice(1))).end();
    });
    const port = await listen(server);
    const { ended } = watched(ratio);
    await span('root', async () => {
      for (const path of ['200', '503', 'reset', 'left'])
        await clients[client](`http://127.0.0.1:${port}/${path}`, leaving.signal).catch(() => {});
    });
    expect(ended).toEqual([
      'client GET',
      'client GET failed',
      'client GET failed',
      'client GET',
      'internal root',
    ]);
  });
});
