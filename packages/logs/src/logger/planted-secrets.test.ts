import { leaks, PLANTED_ENVIRONMENT, PLANTED_REDACTION, SECRETS } from '@spanloom/testkit/planted';
import { everyOutput } from '@spanloom/testkit/planted-outputs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { configureLogs } from './configure.ts';
import { getLogger } from './logger.ts';

test('no planted secret leaves in a log record', async () => {
  for (const [name, value] of Object.entries(PLANTED_ENVIRONMENT)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { outputs } = await everyOutput({ redaction: PLANTED_REDACTION }, (tracer) => {
    const log = getLogger('planted', { tracer });
    log.info('log-was-here');
    for (const { text } of SECRETS) {
      log.info(text);
      log.info({ nested: [text] });
      log.info('attributes', { note: text, [text]: 1 });
      log.error(new Error(text));
      getLogger(text, { tracer, version: text }).info('scope');
      configureLogs({
        tracer,
        processors: [
          {
            onEmit: (record) =>
              Object.assign(record, {
                body: text,
                severityText: text,
                eventName: text,
                attributes: { text },
              }),
          },
        ],
      });
      log.info('processed');
      configureLogs({ tracer, processors: [] });
    }
  });
  const entries = Object.entries(outputs);
  expect(entries.filter(([, output]) => output.includes('log-was-here')).map(([name]) => name)).toEqual([
    'OTLP protobuf',
    'OTLP JSON',
    'Sentry transactions',
    'Sentry v2',
    'file',
    'memory',
    'stream',
    'console',
  ]);
  const leaked = entries.flatMap(([name, output]) =>
    SECRETS.filter(({ secret }) => leaks(output, secret)).map(({ kind }) => `${kind} in ${name}`),
  );
  expect(leaked).toEqual([]);
});
