import { getTracer, init } from '@spanloom/core';
import { checkArgument, is, shared, traceFetch } from '@spanloom/core/adapter';
import { registerOpenTelemetry } from '@spanloom/otel';
import { watchExtraction, watchNodeRequests } from './arrivals.ts';
import type { NextTracingOptions } from './options.ts';
import { requestTracing } from './requests.ts';
import { isEdge, isSandbox, shareWithSandbox } from './runtime.ts';
import { spanAdapter } from './spans.ts';

/**
 * Makes the `register` function of `instrumentation.ts`, with options. A bad one throws.
 *
 * @example export const register = createRegister({ init: { service: 'shop' }, ignore: '/health' });
 */
export function createRegister(options: NextTracingOptions = {}): () => void {
  checkArgument('createRegister', 'options', options, is.object);
  const { init: initOptions, steps = 'app', ...http } = options;
  checkArgument('createRegister', 'options.steps', steps, is.oneOf(['app', 'all', 'none']));
  if (initOptions && http.tracer) {
    throw new TypeError('spanloom: createRegister(): pass options.init or options.tracer, not both.');
  }
  const tracer = http.tracer ?? getTracer();
  const adaptSpan = spanAdapter(requestTracing(tracer, http), steps);

  return () => {
    if (!isSandbox()) {
      if (initOptions) init(initOptions);
      if (isEdge) shared('next fetch', () => (globalThis.fetch = traceFetch(globalThis.fetch)));
      else shareWithSandbox();
    }
    watchNodeRequests();
    registerOpenTelemetry({ tracer, adaptSpan });
    watchExtraction(http.trustIncoming);
  };
}

/** Starts tracing, configured by the environment. Export it from `instrumentation.ts`. */
export function register(): void {
  createRegister()();
}
