import { currentSpan, type Span } from '@spanloom/core';
import { checkOptions } from '@spanloom/core/adapter';
import { RunMapper } from '../../mapper/mapper.ts';
import { type AgentOptions, agentChecks } from '../../options.ts';
import { type Fields, fields } from '../../values.ts';
import { isTraced } from './call.ts';
import { Version6Call, type Work } from './version6-call.ts';
import { GatheringSpan } from './version6-span.ts';

/** The value of `experimental_telemetry` for a call of AI SDK 6. Only the SDK uses its members. */
export interface AiSdk6Telemetry {
  readonly isEnabled: true;
  /** Typed so that it fits the SDK's OpenTelemetry tracer with no dependency on that package. */
  readonly tracer: never;
  readonly integrations: { onStart(event: unknown): void }[];
}

/** The calls that are under way, by the span that is current while the SDK works on them. */
const callsBySpan = new WeakMap<Span, Version6Call>();

function createTracer(mapper: RunMapper) {
  const open = new Set<Version6Call>();

  const startCall = (operation: string, attributes: Fields) => {
    const started: Version6Call = new Version6Call(mapper, operation, attributes, () => open.delete(started));
    open.add(started);
    const span = started.call.spanOf();
    if (span) callsBySpan.set(span, started);
    return started;
  };

  // A tracer has one call, unless the settings were copied and the copy is shared.
  const currentCall = () => (open.size === 1 ? open.values().next().value : callsBySpan.get(currentSpan()));

  return {
    startActiveSpan(name: string, options: unknown, work: Work): unknown {
      const attributes = fields(fields(options).attributes);
      if (isTraced(name)) return startCall(name, attributes).runRoot(work);
      const call = currentCall();
      if (call && name === 'ai.toolCall') return call.runTool(attributes, work);
      if (call && (name.endsWith('.doGenerate') || name.endsWith('.doStream')))
        return call.runModelCall(attributes, work);
      return work(new GatheringSpan(attributes));
    },
  };
}

function onStart(event: unknown): void {
  const { abortSignal } = fields(event);
  if (abortSignal instanceof AbortSignal) callsBySpan.get(currentSpan())?.endOnAbort(abortSignal);
}

/**
 * Traces the calls of AI SDK 6 that are given the result as `experimental_telemetry`. One result serves
 * any number of calls, at the same time too.
 */
export function aiSdk6Telemetry(options?: AgentOptions): AiSdk6Telemetry {
  checkOptions('aiSdk6Telemetry', options, agentChecks);
  const mapper = new RunMapper('ai', { ...options }, 'ai');
  return {
    isEnabled: true,
    // The SDK reads this once for each call, so a call keeps its steps even where a stream loses the context.
    get tracer() {
      return createTracer(mapper) as never;
    },
    integrations: [{ onStart }],
  };
}
