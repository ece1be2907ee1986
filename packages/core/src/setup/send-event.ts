import { activeContext } from '../context/context.ts';
import type { Fate } from '../emitters/delivery/receipt.ts';
import { LOG_ENCODING } from '../emitters/otlp/logs.ts';
import { eventAsLog } from '../events/as-log.ts';
import { eventRecord, problemWith, sampleRateOf } from '../events/record.ts';
import { Responder } from '../events/responder.ts';
import type { EventInput, EventResponse, EventResult } from '../events/types.ts';
import type { WideEventRecord } from '../model/event.ts';
import { log } from '../runtime/log.ts';
import { isTracedSpan } from '../tracer/local-trace.ts';
import type { TracerCore } from '../tracer/tracer.ts';
import type { Tracer } from '../tracer/types.ts';
import { attachTo } from './companions.ts';
import { defaultTracer } from './registry.ts';

type Respond = (result: EventResult, emitters?: EventResponse['emitters']) => void;

const NO_EMITTER = 'no running emitter takes events: use honeycomb(), snowplow() or otlp()';

let responders: WeakMap<TracerCore, Responder> | undefined;

/**
 * Samples and redacts a wide event, and hands it to the emitters of `tracer`, or else of its span's tracer,
 * or else of the default one. Never throws.
 */
export function sendEvent(tracer: Tracer | undefined, input: EventInput): void {
  const given = isTracedSpan(input.span) ? input.span : activeContext().span;
  const core = (tracer as TracerCore | undefined) ?? given?.trace.tracer ?? defaultTracer();
  const responder = responderOf(core);
  const { onResponse, metadata } = input;
  const respond: Respond | undefined =
    onResponse &&
    ((result, emitters = []) => responder.add(() => onResponse({ ...result, metadata, emitters })));
  const drop = (reason: string, error: string) => {
    log.warnOnce(`event: ${error}`, `An event was dropped: ${error}.`);
    respond?.(resultOf({ reason, error }));
  };

  responder.during(() => {
    if (input.disabled || !core.settings.enabled) return respond?.(resultOf({ reason: 'disabled' }));
    let record: WideEventRecord;
    try {
      const problem = problemWith(input);
      if (problem) return drop('invalid', problem);
      if (!input.presampled && Math.random() * sampleRateOf(input) >= 1) {
        return respond?.({ ...resultOf({}), outcome: 'sampled_out' });
      }
      record = eventRecord(input, core.settings.gate, given);
    } catch {
      return drop('invalid', 'it could not be read');
    }
    if (!handOver(core, record, input, respond)) drop('no_emitter', NO_EMITTER);
  });
}

/** Says whether any emitter was given the record. If so, `respond` is called once the last has answered. */
function handOver(core: TracerCore, record: WideEventRecord, input: EventInput, respond?: Respond): boolean {
  const { writeKey, apiHost } = input;
  const results: (EventResult & { name: string })[] = [];
  let handed = 0;
  let unanswered = 1;
  const answered = () => {
    if (--unanswered > 0 || handed === 0) return;
    const { name: _name, ...result } =
      results.find(({ reason }) => reason) ?? (results[0] as (typeof results)[0]);
    respond?.(result, results);
  };
  core.send('event', (sink, name) => {
    const index = handed++;
    unanswered++;
    const receipt =
      respond &&
      ((fate: Fate) => {
        if (results[index]) return;
        results[index] = { name, ...resultOf(fate) };
        answered();
      });
    try {
      sink.event?.(record, { writeKey, apiHost, receipt, asLog: () => [eventAsLog(record), LOG_ENCODING] });
    } catch (error) {
      receipt?.({ reason: 'emitter_error' });
      throw error;
    }
  });
  answered();
  return handed > 0;
}

function resultOf({ reason, status, durationMs, error }: Fate): EventResult {
  return { outcome: reason ? 'dropped' : 'delivered', reason, status, durationMs, error };
}

function responderOf(core: TracerCore): Responder {
  responders ??= new WeakMap();
  const responder =
    responders.get(core) ?? new Responder(core, (tell) => attachTo(core, { flush: tell, flushSync: tell }));
  responders.set(core, responder);
  return responder;
}
