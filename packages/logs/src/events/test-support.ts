import { createTracer, type Emitter, type TracerOptions } from '@spanloom/core';
import { shared } from '@spanloom/core/adapter';
import { acceptRows, startRecorder } from '@spanloom/testkit/recorder';
import { onTestFinished, vi } from 'vitest';
import { createEvents, type EventResponse } from '../events.ts';

/** A loopback Honeycomb. `rows` gives each row with the path and key of its request. */
export async function serve(answer: Parameters<typeof startRecorder>[0] = acceptRows) {
  const server = await startRecorder(answer);
  onTestFinished(() => server.close());
  const rows = () =>
    server.requests.flatMap(({ path, headers, body }) =>
      JSON.parse(body).map((row: object) => ({ path, key: headers['x-honeycomb-team'], ...row })),
    );
  return { ...server, rows };
}

/** A tracer, and a builder whose responses are kept. */
export function start(emitters: Emitter[], options: TracerOptions = {}) {
  const tracer = createTracer({ service: 'shop', emitters, ...options });
  onTestFinished(async () => void (await tracer.shutdown({ timeoutMs: 0 })));
  const responses: EventResponse[] = [];
  const events = createEvents({ tracer, onResponse: (response) => responses.push(response) });
  const event = (metadata: unknown, settings = {}) =>
    Object.assign(events.newEvent().add({ id: metadata }).addMetadata(metadata), settings);
  return { tracer, events, event, responses };
}

/** spanloom's own warnings, from now to the end of the test. */
export function captureLog(): string[] {
  const lines: string[] = [];
  shared('warnings', () => new Set()).clear();
  const spy = vi.spyOn(console, 'error').mockImplementation((...parts) => void lines.push(parts.join(' ')));
  onTestFinished(() => spy.mockRestore());
  return lines;
}
