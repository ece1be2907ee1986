import type { Emitter } from '@spanloom/core';
import { checkArgument, is } from '@spanloom/core/adapter';
import { createEmitter, type DeliveryOptions } from '@spanloom/core/emitter';
import { toReadableSpans } from './readable-span.ts';

/** An OpenTelemetry `SpanExporter`, of any version of the SDK. */
export interface SpanExporterLike {
  /** Sends a batch, then calls `done` with code 0 for success. */
  export(spans: never[], done: (result: { code: number; error?: Error | undefined }) => void): void;
  /** Releases what it holds. */
  shutdown?(): Promise<void>;
  /** Sends what it still holds. */
  forceFlush?(): Promise<void>;
}

/** Options of {@link fromSpanExporter}. `retryForMs` is 0 by default, since exporters retry by themselves. */
export interface SpanExporterOptions extends DeliveryOptions {
  /** Its name in `stats()` and in warnings. Default: the exporter's class. */
  name?: string | undefined;
  /** How long an export may take. Default: 30,000. */
  timeoutMs?: number | undefined;
}

const EXPORT_SUCCEEDED = 0;

/** Makes an emitter of an OpenTelemetry `SpanExporter`. It gets batches of redacted spans. */
export function fromSpanExporter(exporter: SpanExporterLike, options: SpanExporterOptions = {}): Emitter {
  checkArgument(
    'fromSpanExporter',
    'exporter',
    exporter,
    is.withMethods('a SpanExporter, not a span processor', 'export'),
  );
  return createEmitter({
    ...options,
    name: options.name ?? (exporter.constructor?.name || 'exporter'),
    retryForMs: options.retryForMs ?? 0,
    send: (spans) =>
      new Promise<void>((resolve, reject) => {
        const returned: unknown = exporter.export(toReadableSpans(spans) as never[], (result) =>
          result?.code === EXPORT_SUCCEEDED ? resolve() : reject(failure(result?.error)),
        );
        // Some exporters are async functions, whose rejection would otherwise end the process.
        Promise.resolve(returned).catch(reject);
      }),
    flush: () => exporter.forceFlush?.(),
    close: () => exporter.shutdown?.(),
  });
}

/** The OTLP exporters give a status as a numeric `code`, and warnings show only a code that is text. */
function failure(error: (Error & { code?: unknown }) | undefined): unknown {
  return typeof error?.code === 'number'
    ? { code: `status ${error.code}` }
    : (error ?? { code: 'export failed' });
}
