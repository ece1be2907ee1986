import { afterEach, expect, test, vi } from 'vitest';
import { log } from './log.ts';

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

test.each(['debug', ' DEBUG ', '"debug"', "'debug'"])('OTEL_LOG_LEVEL=%s shows debug lines', (level) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  log.debug('hidden');
  vi.stubEnv('OTEL_LOG_LEVEL', level);
  log.debug('shown');
  expect(printed.mock.calls).toEqual([['%s', '[spanloom] shown']]);
});
