import type { Attributes } from '../../model/record.ts';
import type { TraceFacts } from '../../propagation/sentry-sampling.ts';
import { strictJson } from '../strict-json.ts';
import { seconds } from './conventions.ts';
import type { Envelope } from './envelope.ts';
import { eventFields, type Project, requestFields, samplingContext } from './project.ts';
import { parseFrames } from './stack.ts';

/** An error, redacted, and where it happened. */
export interface Occurrence {
  readonly type: string;
  readonly message: string;
  readonly stack: string | undefined;
  readonly time: number;
  readonly trace: TraceFacts;
  readonly spanId: string;
  readonly fate: 'handled' | 'unhandled' | 'fatal';
  readonly transaction: string | undefined;
  /** The attributes of the request that it happened in. */
  readonly request: Attributes | undefined;
}

export const CAUSED_BY = '\nCaused by: ';
const MAX_EXCEPTIONS = 11;
const MAX_MESSAGE_LENGTH = 8192;
const MAX_NAME_LENGTH = 200;
const HEADLINE = /^([\w$.]+)(?: \[[^\]\n]*\])?(?:: |$)/;
const FIRST_FRAME = /\n[ \t]+at /;

export function errorEventOf(error: Occurrence, project: Project): Envelope {
  const fields = eventFields(project);
  const event = {
    ...fields,
    timestamp: seconds(error.time),
    level: error.fate === 'fatal' ? 'fatal' : 'error',
    transaction: error.transaction?.slice(0, MAX_NAME_LENGTH),
    ...requestFields(error.request),
    contexts: { trace: { trace_id: error.trace.traceId, span_id: error.spanId } },
    exception: { values: exceptionsOf(error) },
  };
  const transaction = error.trace.traceFlags === 0 ? undefined : error.transaction;
  return {
    category: 'error',
    count: 1,
    failed: true,
    header: { event_id: fields.event_id, trace: samplingContext(project, error.trace, transaction) },
    itemHeader: { type: 'event' },
    payload: strictJson(event),
  };
}

/** The innermost cause comes first. */
function exceptionsOf({ type, message, stack = '', fate }: Occurrence) {
  // A message may quote another error's stack, whose lines are not this one's frames.
  const rest = message.includes('\n') ? stack.replace(message, '') : stack;
  const [own = '', ...causes] = rest.split(CAUSED_BY, MAX_EXCEPTIONS);
  const mechanism = { type: 'auto.spanloom', handled: fate === 'handled', exception_id: 0 };
  return [exceptionOf(type, message, own, mechanism), ...causes.map(causeOf)].reverse();
}

function causeOf(stack: string, index: number) {
  const [headline = ''] = stack.split(FIRST_FRAME, 1);
  const [label = '', type = 'Error'] = HEADLINE.exec(headline) ?? [];
  const mechanism = { type: 'chained', source: 'cause', exception_id: index + 1, parent_id: index };
  return exceptionOf(type, headline.slice(label.length), stack, mechanism);
}

function exceptionOf(type: string, message: string, stack: string, mechanism: object) {
  const frames = parseFrames(stack);
  return {
    type: type.slice(0, MAX_NAME_LENGTH),
    value: message.slice(0, MAX_MESSAGE_LENGTH),
    mechanism,
    stacktrace: frames.length > 0 ? { frames } : undefined,
  };
}
