import { type SpanKind, startSpan, type Tracer } from '@spanloom/core';
import { checkOptions, isTracer } from '@spanloom/core/adapter';
import { bridge } from '@spanloom/core/bridge';
import type { ContextManager, Telemetry } from 'bullmq';
import { metadataOf, parentInMetadata } from './metadata.ts';
import { NO_TRACE, Operation, type OperationContext, Processing, type Start, Upkeep } from './operation.ts';

/** Options of {@link bullmqTelemetry}. */
export interface BullmqTelemetryOptions {
  /** Default: the tracer of the current span, or the default one. */
  tracer?: Tracer | undefined;
}

/** In the order of BullMQ's own numbers. */
const KINDS: readonly SpanKind[] = ['internal', 'server', 'client', 'producer', 'consumer'];
const OPERATION_TYPES: Partial<Record<SpanKind, string>> = { producer: 'send', consumer: 'process' };

/** A worker's timers, which inherit the trace that it was started in. */
const TIMERS = /^(?:extendLocks|moveStalledJobsToWait|startStalledCheckTimer)\b/;

/**
 * The `telemetry` option of BullMQ's `Queue`, `Worker` and `FlowProducer`.
 *
 * @example
 * new Queue('mail', { connection, telemetry: bullmqTelemetry() });
 */
export function bullmqTelemetry(options?: BullmqTelemetryOptions): Telemetry<unknown> {
  checkOptions('bullmqTelemetry', options, { tracer: isTracer });
  const tracer = options?.tracer;
  const starter = tracer ?? { startSpan };

  const contextManager: ContextManager<OperationContext> & { root(): OperationContext } = {
    active: () => ({ core: bridge.activeContext() }),
    root: () => ({ core: NO_TRACE }),
    with: (context, work) => bridge.runInContext(context.core, work),
    // A failed attempt offers to replace the job's context. Declining keeps its retries side by side.
    getMetadata: (context) => (context.adds ? metadataOf(tracer, context.core) : ''),
    fromMetadata: (_active, metadata) => ({ core: NO_TRACE, parent: parentInMetadata(tracer, metadata) }),
  };

  const telemetry: Telemetry<OperationContext> = {
    contextManager,
    tracer: {
      startSpan(name, how, stored) {
        const kind = KINDS[how?.kind ?? 0] ?? 'internal';
        const common = { 'messaging.system': 'bullmq', 'messaging.operation.type': OPERATION_TYPES[kind] };
        const startIn =
          (context: OperationContext['core']): Start =>
          (more) =>
            bridge.runInContext(context, () =>
              starter.startSpan(name, { ...more, kind, attributes: { ...common, ...more?.attributes } }),
            );
        if (kind === 'consumer') return new Processing(startIn(NO_TRACE), stored?.parent);
        const outer = stored?.core ?? bridge.activeContext();
        const adds = kind === 'producer';
        const isAskedFor = adds || stored || (outer.span && !TIMERS.test(name));
        if (!isAskedFor) return new Upkeep(startIn(NO_TRACE));
        return new Operation(startIn(outer)({ parent: stored?.parent }), outer, adds);
      },
    },
  };
  return telemetry as Telemetry<unknown>;
}
