import { tracingChannel } from 'node:diagnostics_channel';
import { ALL_AND_NONE, watched } from '@spanloom/testkit/watched';
import { describe, expect, onTestFinished, test } from 'vitest';
import { traceChannel, traceDatabases } from '../channels.ts';
import { span } from '../index.ts';

const refuse = () => Promise.reject(new Error('refused'));

describe.each(ALL_AND_NONE)('at a sampling ratio of %d', (ratio) => {
  test('a watcher hears how each operation ended, by a throw or by onEnd', async () => {
    const { ended } = watched(ratio);
    const channel = tracingChannel('shop:watched');
    onTestFinished(
      traceChannel('shop:watched', {
        name: (message) => String(message.step),
        onEnd: (each, { result }) => void (result === 'declined' && each.setStatus({ code: 'error' })),
      }),
    );
    await span('root', async () => {
      channel.traceSync(() => 'paid', { step: 'sync' });
      await channel.tracePromise(refuse, { step: 'rejected' }).catch(() => {});
      await channel.tracePromise(async () => 'declined', { step: 'judged' });
    });
    expect(ended).toEqual([
      'internal sync',
      'internal rejected failed',
      'internal judged failed',
      'internal root',
    ]);
  });

  test.each([true, false])('and of a failed query, with parameters: %s', async (parameters) => {
    const { ended } = watched(ratio);
    onTestFinished(traceDatabases({ clients: ['ioredis'], parameters }));
    const query = () =>
      tracingChannel('ioredis:command').tracePromise(refuse, { command: 'get', args: ['k'] });
    await span('root', () => query().catch(() => {}));
    expect(ended).toEqual(['client GET failed', 'internal root']);
  });
});
