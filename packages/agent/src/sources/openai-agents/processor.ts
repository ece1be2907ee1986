import { checkOptions } from '@spanloom/core/adapter';
import { RunMapper } from '../../mapper/mapper.ts';
import { type AgentOptions, agentChecks } from '../../options.ts';
import { type Fields, fields, guarded, text } from '../../values.ts';
import { CallTree, type Place } from '../call-tree.ts';
import { endingOf, isModelCall, resultOf, stepOf } from './spans.ts';
import { requestedCalls, takeCallId } from './tool-calls.ts';

const MAX_OPEN_TRACES = 1000;

/** A `TracingProcessor` of the OpenAI Agents SDK. */
export interface OpenAiAgentsProcessor {
  /** Called by the SDK as a workflow starts. */
  onTraceStart(trace: object): Promise<void>;
  /** Called by the SDK as a workflow ends. */
  onTraceEnd(trace: object): Promise<void>;
  /** Called by the SDK as a part of a workflow starts. */
  onSpanStart(span: object): Promise<void>;
  /** Called by the SDK as a part of a workflow ends. */
  onSpanEnd(span: object): Promise<void>;
  /** Does nothing: ended spans are with the tracer already, and its `flush()` sends them. */
  forceFlush(): Promise<void>;
  /** Ends the open runs as aborted. */
  shutdown(): Promise<void>;
}

/**
 * Records each run of the OpenAI Agents SDK, inside the span that is current where it starts.
 *
 * @example
 * setTraceProcessors([openAiAgentsProcessor()]);
 */
export function openAiAgentsProcessor(options?: AgentOptions): OpenAiAgentsProcessor {
  checkOptions('openAiAgentsProcessor', options, agentChecks);
  const mapper = new RunMapper('agent', { ...options }, 'openai-agents');
  const calls = new CallTree(mapper);
  const traces = new Map<unknown, Fields>();
  /** By the turn, or else the agent, that is the parent of both the model call and its tools. */
  const requested = new WeakMap<Place, Fields[]>();

  function startTrace(trace: Fields): void {
    // The SDK never ends the trace of a run that throws.
    if (traces.size >= MAX_OPEN_TRACES) traces.delete(traces.keys().next().value);
    traces.set(trace.traceId, trace);
  }

  function startSpan({ spanId, parentId, traceId, spanData }: Fields): void {
    const data = fields(spanData);
    const { name, groupId } = fields(traces.get(traceId));
    const isRun = data.type === 'task' || !calls.placeOf(text(parentId));
    const run = isRun ? { name: text(data.name) ?? text(name), sessionId: text(groupId) } : undefined;
    calls.start(String(spanId), text(parentId), { run, step: stepOf(data) });
  }

  function endSpan({ spanId, parentId, spanData, error }: Fields): void {
    const data = fields(spanData);
    const parent = calls.placeOf(text(parentId));
    const result = resultOf(data);
    if (parent && isModelCall(data)) requested.set(parent, requestedCalls(result.output));
    if (parent && data.type === 'handoff' && !error) {
      const [from, to] = [text(data.from_agent), text(data.to_agent)];
      if (to) mapper.handle({ kind: 'handoff', runId: parent.runId, from, to });
    }
    const toolCallId =
      parent && data.type === 'function' ? takeCallId(requested.get(parent) ?? [], data) : undefined;
    calls.end(String(spanId), { ...result, toolCallId, ...endingOf(error) });
  }

  return {
    onTraceStart: async (trace) => guarded(() => startTrace(fields(trace))),
    onTraceEnd: async (trace) => guarded(() => traces.delete(fields(trace).traceId)),
    onSpanStart: async (span) => guarded(() => startSpan(fields(span))),
    onSpanEnd: async (span) => guarded(() => endSpan(fields(span))),
    forceFlush: async () => {},
    shutdown: async () => calls.close(),
  };
}
