import { type Bundle, readBundle } from '@spanloom/agent/bundle';
import type { Attributes, AttributeValue, EventRecord } from '@spanloom/core';
import { redactResource, redactSpans } from '../ingest/redact.ts';
import type { StoredSpan } from '../model.ts';
import { replay } from './replay.ts';

type Values = Readonly<Record<string, AttributeValue | undefined>>;

const defined = (values: Values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Attributes;

const agentEvent = (kind: string, time: number, values: Values): EventRecord => ({
  name: `spanloom.agent.${kind}`,
  time,
  attributes: defined(values),
  droppedAttributesCount: 0,
});

/** The events that a live span would have, for a step by its index, or else for the run. */
function eventsOf(bundle: Bundle, index: number | undefined, endTime: number): EventRecord[] {
  const isOwn = ({ step }: { step?: number | undefined }) => step === index;
  return [
    ...bundle.attachments
      .filter(isOwn)
      .map(({ name, mediaType }) => agentEvent('attachment', endTime, { name, media_type: mediaType })),
    // One that was made afterwards stands at the span's end.
    ...bundle.annotations
      .filter(isOwn)
      .map(({ time, verdict, score, cost, note }) =>
        agentEvent('annotation', Math.min(time, endTime), { verdict, score, cost_usd: cost, note }),
      ),
    ...(index === undefined ? bundle.findings : []).map(({ rule, severity, message, stepIds }) =>
      agentEvent('finding', endTime, { rule, severity, message, step_ids: stepIds }),
    ),
  ];
}

/** A run and its steps as spans, redacted, under the ids that the bundle has for them. */
export async function spansOfBundle(folder: string): Promise<StoredSpan[]> {
  const bundle = await readBundle(folder);
  const { run } = bundle;
  // A bundle doesn't name its service.
  const resource = redactResource({ 'service.name': run.name });
  // These depend on settings and events that a replay doesn't have.
  const verdicts = {
    'spanloom.agent.outcome': run.outcome,
    'spanloom.agent.retries': run.retries,
    'spanloom.agent.slow': run.slow,
  };
  const spans = replay(bundle).map((span, position): StoredSpan => {
    const step = bundle.steps[position];
    const { spanId, parentSpanId, startTime, endTime = span.endTime } = step ?? run;
    const { name, kind, status, scope } = span;
    return {
      traceId: run.traceId,
      spanId,
      parentSpanId,
      name,
      kind,
      startTime,
      endTime: Math.max(startTime, endTime),
      status,
      attributes: step ? span.attributes : defined({ ...span.attributes, ...verdicts }),
      events: [
        ...span.events.map((event) => ({ ...event, time: endTime })),
        ...eventsOf(bundle, step?.index, endTime),
      ],
      links: [],
      scope,
      resource,
    };
  });
  return redactSpans(spans);
}
