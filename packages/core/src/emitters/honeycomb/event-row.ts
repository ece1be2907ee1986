import type { WideEventRecord } from '../../model/event.ts';
import type { Row } from './rows.ts';
import { wholeSampleRate } from './sample-rate.ts';
import { shortTraceId } from './span-rows.ts';

/** A wide event as a row: its own fields, and what shows it on the span in which it was made. */
export function eventRow(event: WideEventRecord, destination: string): Row {
  const { time, fields, sampleRate, traceId, spanId = '', traceFlags = 0 } = event;
  // An event that names a trace is a span of the app's own making.
  const isLinked = traceId && traceFlags & 1 && !Object.hasOwn(fields, 'trace.trace_id');
  const link = isLinked && {
    'trace.trace_id': shortTraceId(traceId),
    'trace.parent_id': spanId,
    'meta.annotation_type': 'span_event',
  };
  return {
    dataset: destination,
    time,
    sampleRate: wholeSampleRate(sampleRate, String(Math.random())),
    fields: link ? [fields, link] : [fields],
    failed: false,
    traceId,
  };
}
