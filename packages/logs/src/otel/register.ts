import { logs } from '@opentelemetry/api-logs';
import type { Tracer } from '@spanloom/core';
import { type Checks, checkOptions, isTracer, log, shared } from '@spanloom/core/adapter';
import { createProvider } from './provider.ts';

/** Options of {@link registerOpenTelemetryLogs}. */
export interface OpenTelemetryLogsOptions {
  /** The tracer that gets the records. Default: the current span's, or the default tracer. */
  tracer?: Tracer | undefined;
}

const CHECKS: Checks<OpenTelemetryLogsOptions> = { tracer: isTracer };

/**
 * Serves `@opentelemetry/api-logs` from spanloom, and returns a function that undoes it. A second call only
 * replaces the options. If another provider is registered, it warns and changes nothing.
 */
export function registerOpenTelemetryLogs(options?: OpenTelemetryLogsOptions): () => void {
  checkOptions('registerOpenTelemetryLogs', options, CHECKS);
  // One provider for good, since loggers that libraries hold stay bound to it.
  const state = shared('otel logs', () => {
    const slot: { options?: OpenTelemetryLogsOptions | undefined } = {};
    return { slot, provider: createProvider(() => slot.options) };
  });
  if (logs.setGlobalLoggerProvider(state.provider) !== state.provider) {
    log.warnOnce(
      'registerOpenTelemetryLogs() did nothing: another OpenTelemetry logger provider is already registered. ' +
        'Remove the other set-up, such as NodeSDK.',
    );
    return () => {};
  }
  state.slot.options = { ...options };
  return () => {
    state.slot.options = undefined;
    if (logs.getLoggerProvider() === state.provider) logs.disable();
  };
}
