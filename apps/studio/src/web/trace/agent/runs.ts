// A trace's agent runs, each with its steps.
import { isModelCall, usageOf } from '../../../conventions.ts';
import type { StoredSpan } from '../../../model.ts';
import { groupBy, type SpanNode, type SpanTree } from '../tree.ts';
import { numberOf, textOf } from '../values.ts';

export interface Run {
  /** Absent for the calls that were made outside any run, or whose run has not ended yet. */
  readonly node: SpanNode | undefined;
  /** By start time. A sub-agent is a step here, and a run of its own. */
  readonly steps: readonly SpanNode[];
}

const KINDS = new Map([
  ['execute_tool', 'tool'],
  ['invoke_agent', 'agent'],
  ['retrieval', 'retriever'],
  ['embeddings', 'embedding'],
]);

/** `model`, `tool`, `agent` or another OpenInference kind in lower case. Undefined if it is no agent's span. */
export function kindOf(span: StoredSpan): string | undefined {
  const operation = KINDS.get(textOf(span.attributes['gen_ai.operation.name']) ?? '');
  if (operation) return operation;
  if (span.attributes['spanloom.agent.run_id'] !== undefined) return 'agent';
  const kind = textOf(span.attributes['openinference.span.kind'])?.toLowerCase();
  return kind === 'llm' || (!kind && isModelCall(span)) ? 'model' : kind;
}

export function runsOf({ nodes }: SpanTree): Run[] {
  /** The run that each node is, or is in. */
  const owners = new Map<SpanNode | undefined, SpanNode | undefined>();
  const runs: SpanNode[] = [];
  const steps: SpanNode[] = [];
  for (const node of nodes) {
    const kind = kindOf(node.span);
    const outer = owners.get(node.parent);
    const isRun = kind === 'agent' || (kind === 'chain' && !outer);
    owners.set(node, isRun ? node : outer);
    if (isRun) runs.push(node);
    if (kind && (outer || !isRun)) steps.push(node);
  }
  steps.sort((a, b) => a.span.startTime - b.span.startTime);
  const stepsByRun = groupBy(steps, (step) => owners.get(step.parent));
  return [...runs, ...(stepsByRun.has(undefined) ? [undefined] : [])].map((node) => ({
    node,
    steps: stepsByRun.get(node) ?? [],
  }));
}

export function timeToFirstTokenOf({ attributes }: StoredSpan): number | undefined {
  const seconds = numberOf(attributes['gen_ai.response.time_to_first_chunk']);
  return seconds === undefined ? undefined : seconds * 1000;
}

export function totalsOf({ node, steps }: Run) {
  const ofKind = (kind: string) => steps.map(({ span }) => span).filter((span) => kindOf(span) === kind);
  const calls = ofKind('model');
  const usages = calls.map(usageOf);
  const sum = (key: 'inputTokens' | 'outputTokens' | 'cost') =>
    usages.some((usage) => usage[key] !== undefined)
      ? usages.reduce((total, usage) => total + (usage[key] ?? 0), 0)
      : undefined;
  return {
    modelCalls: calls.length,
    toolCalls: ofKind('tool').length,
    inputTokens: sum('inputTokens'),
    outputTokens: sum('outputTokens'),
    // The run's own figure includes its embeddings.
    cost: numberOf(node?.span.attributes['spanloom.agent.cost_usd']) ?? sum('cost'),
    timeToFirstTokenMs: calls.map(timeToFirstTokenOf).find((ms) => ms !== undefined),
  };
}

export function findingsOf({ node }: Run) {
  return (node?.span.events ?? [])
    .filter(({ name }) => name === 'spanloom.agent.finding')
    .map(({ attributes: { rule, severity, message } }) => ({
      rule: textOf(rule) ?? '',
      severity: textOf(severity) ?? 'warning',
      message: textOf(message) ?? '',
    }));
}
