import { createTracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { noise } from '@spanloom/testkit/planted';
import { afterEach, expect, test, vi } from 'vitest';

const SECRET = noise('quoted', 16);

afterEach(() => void vi.unstubAllEnvs());

test.each([
  ['OTEL_EXPORTER_OTLP_HEADERS', `"x-team=${SECRET}"`],
  ['OTEL_EXPORTER_OTLP_HEADERS', `x-team='${SECRET}',accept=json`],
  ['DB_PASSWORD', `"${SECRET}"`],
])('a secret in quotes is known without them (%#)', async (name, value) => {
  vi.stubEnv(name, value);
  const emitter = memory();
  const tracer = createTracer({ emitters: [emitter] });
  tracer.span('call', { attributes: { note: `refused ${SECRET} twice` } }, () => {});
  await tracer.shutdown();
  expect(emitter.spans[0].attributes.note).toBe('refused [REDACTED] twice');
});
