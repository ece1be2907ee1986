// What BullMQ stores with a job: trace headers as JSON, which bullmq-otel reads and writes too.
import type { PropagatedContext, Tracer } from '@spanloom/core';
import { type BridgeContext, bridge } from '@spanloom/core/bridge';
import { contextIn } from '../traceparent.ts';

const MAX_METADATA_LENGTH = 32 * 1024;

/** Empty if there is nothing to pass on, and then BullMQ stores nothing. */
export function metadataOf(tracer: Tracer | undefined, context: BridgeContext): string {
  const headers = new Map<string, string>();
  bridge.inject(tracer, context, (name, value) => headers.set(name, value));
  return headers.size > 0 ? JSON.stringify(Object.fromEntries(headers)) : '';
}

/** A plain `traceparent` works too. Anything else starts a new trace. */
export function parentInMetadata(tracer: Tracer | undefined, metadata: string): PropagatedContext {
  try {
    if (metadata.length > MAX_METADATA_LENGTH) return {};
    if (!metadata.startsWith('{')) return { spanContext: contextIn(metadata) };
    return bridge.extract(tracer, new Map(Object.entries(JSON.parse(metadata))));
  } catch {
    return {};
  }
}
