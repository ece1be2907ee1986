// Sentry's dynamic sampling context: what the head of a trace decided, which every service repeats.
// The propagator sees it arrive and leave, and the emitter needs it for envelopes, so they meet here.

import type { Baggage, BaggageEntry } from '../model/baggage.ts';
import { SAMPLED_FLAG, type SpanContext } from '../model/record.ts';
import { Recent } from '../runtime/recent.ts';
import { shared } from '../runtime/shared.ts';
import { ratioOf, thresholdIn } from './threshold.ts';

export type SamplingContext = Readonly<Record<string, string | undefined>>;
export type TraceFacts = Pick<SpanContext, 'traceId' | 'traceFlags' | 'traceState'>;

const PREFIX = 'sentry-';
/** Baggage is the caller's text and passes no redaction, so only these keys go on to Sentry. */
const KEYS = [
  'trace_id',
  'public_key',
  'org_id',
  'release',
  'environment',
  'transaction',
  'replay_id',
  'sampled',
  'sample_rate',
  'sample_rand',
];
const MAX_VALUE_LENGTH = 200;
const REMEMBERED_TRACES = 5000;
const MILLION = 1_000_000;

const state = () =>
  shared('sentry sampling', () => ({
    projects: [] as SamplingContext[],
    frozen: new Recent<SamplingContext>(REMEMBERED_TRACES),
  }));

/** Announces a running emitter's key, release and so on, until the returned function is called. */
export function registerProject(project: SamplingContext): () => void {
  state().projects.push(project);
  return () => {
    state().projects = state().projects.filter((other) => other !== project);
  };
}

export function isFromAnotherOrganization(baggage: Baggage | undefined): boolean {
  const theirs = baggage?.get('sentry-org_id')?.value;
  const ours = state().projects[0]?.org_id;
  return Boolean(theirs && ours && theirs !== ours);
}

/** A caller that sent no context has frozen an empty one. */
export function freezeIncoming(traceId: string, baggage: Baggage | undefined): void {
  const { projects, frozen } = state();
  if (projects.length === 0 || frozen.get(traceId)?.trace_id) return;
  const context: Record<string, string> = {};
  if (baggage?.get('sentry-trace_id')?.value === traceId) {
    for (const key of KEYS) {
      const value = baggage.get(PREFIX + key)?.value;
      if (value && value.length <= MAX_VALUE_LENGTH) context[key] = value;
    }
  }
  frozen.set(traceId, context);
}

export const frozenContext = (traceId: string) => state().frozen.get(traceId);

/** The context of a trace that this service heads. */
export function ownContext(project: SamplingContext, trace: TraceFacts): SamplingContext {
  const sampled = (trace.traceFlags & SAMPLED_FLAG) !== 0;
  const threshold = thresholdIn(trace.traceState);
  const rate = threshold === undefined ? 1 : ratioOf(threshold);
  // Sentry keeps low values and OpenTelemetry high ones, so the id's random bits are turned over.
  const random = 1 - Number.parseInt(trace.traceId.slice(-14), 16) / 2 ** 56;
  const highest = Math.ceil((sampled ? rate : 1) * MILLION) - 1;
  return {
    trace_id: trace.traceId,
    ...project,
    sampled: String(sampled),
    // An unsampled trace keeps no record of the rate that refused it.
    sample_rate: sampled ? String(rate) : undefined,
    sample_rand: (Math.min(Math.floor(random * MILLION), highest) / MILLION).toFixed(6),
  };
}

/** Outgoing baggage: the context that came in, untouched, or else this service's, frozen from now on. */
export function withSamplingContext(trace: TraceFacts, baggage: Baggage | undefined): Baggage | undefined {
  const { projects, frozen } = state();
  const [project] = projects;
  if (!project || baggage?.get('sentry-trace_id')?.value === trace.traceId) return baggage;
  let context = frozen.get(trace.traceId);
  if (!context) {
    context = ownContext(project, trace);
    if (trace.traceFlags & SAMPLED_FLAG) frozen.set(trace.traceId, context);
  }
  const entries = new Map<string, BaggageEntry>();
  for (const [key, entry] of baggage ?? []) if (!key.startsWith(PREFIX)) entries.set(key, entry);
  for (const [key, value] of Object.entries(context)) if (value) entries.set(PREFIX + key, { value });
  return entries;
}
