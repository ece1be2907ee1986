// A trace's summary while it grows. The result is the same in whatever order the spans arrive.
import { httpStatusOf, sessionOf, usageOf } from '../conventions.ts';
import type { StoredSpan, TraceSummary } from '../model.ts';
import { clip, type Labels } from './series.ts';

const MAX_NAMES = 32;

/** The lower comes first: a root, then the earlier, then the longer. */
type Rank = [hasParent: number, startTime: number, endTime: number, spanId: string];

export interface Outline {
  summary: { -readonly [Key in keyof TraceSummary]: TraceSummary[Key] };
  endTime: number;
  /** Of the spans that gave the name and the session. */
  lead?: Rank;
  sessionLead?: Rank;
}

function outranks(rank: Rank, other: Rank | undefined): boolean {
  if (!other) return true;
  const order = rank[0] - other[0] || rank[1] - other[1] || other[2] - rank[2];
  return order === 0 ? rank[3] < other[3] : order < 0;
}

const including = (names: readonly string[], name: string) =>
  names.includes(name) ? names : [...names, name].sort().slice(0, MAX_NAMES);

export function emptyOutline({ traceId, startTime }: StoredSpan): Outline {
  return {
    summary: {
      traceId,
      name: '',
      service: '',
      services: [],
      route: undefined,
      httpStatus: undefined,
      startTime,
      durationMs: 0,
      spanCount: 0,
      errorCount: 0,
      models: [],
      inputTokens: 0,
      outputTokens: 0,
    },
    endTime: startTime,
  };
}

export function extend(outline: Outline, span: StoredSpan, [service, name, route, model]: Labels): void {
  const { summary } = outline;
  summary.startTime = Math.min(summary.startTime, span.startTime);
  outline.endTime = Math.max(outline.endTime, span.startTime, span.endTime);
  summary.durationMs = outline.endTime - summary.startTime;
  summary.spanCount++;
  if (span.status.code === 'error') summary.errorCount++;
  summary.services = including(summary.services, service);

  const rank: Rank = [span.parentSpanId ? 1 : 0, span.startTime, span.endTime, span.spanId];
  if (outranks(rank, outline.lead)) {
    outline.lead = rank;
    summary.name = name;
    summary.service = service;
    summary.route = route ?? undefined;
    summary.httpStatus = httpStatusOf(span);
  }
  const session = sessionOf(span);
  if (session !== undefined && outranks(rank, outline.sessionLead)) {
    outline.sessionLead = rank;
    summary.session = clip(session);
  }
  if (model === null) return;
  const { inputTokens, outputTokens, cost } = usageOf(span);
  summary.models = including(summary.models, model);
  summary.inputTokens += inputTokens;
  summary.outputTokens += outputTokens;
  if (cost !== undefined) summary.cost = (summary.cost ?? 0) + cost;
}

export const parseSummary = (json: string): TraceSummary => (JSON.parse(json) as Outline).summary;
