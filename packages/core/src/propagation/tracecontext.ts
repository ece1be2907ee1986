import { trimBlanks } from './header-text.ts';
import type { Extraction, Propagator } from './propagator.ts';
import { KNOWN_FLAGS, validSpanContext } from './span-context.ts';
import { parseTraceState } from './tracestate.ts';

// A later version may add fields. A comma among them means that the header was sent twice.
const TRACEPARENT = /^(?!ff)[0-9a-f]{2}-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}(?:-[^,]*)?$/;
const VERSION_00_LENGTH = 55;

const MALFORMED: Extraction = { invalid: true };

/** W3C Trace Context, level 2. */
export const traceContextPropagator: Propagator = {
  fields: ['traceparent', 'tracestate'],

  extract(headers) {
    const header = headers.get('traceparent');
    if (header === undefined) return undefined;
    const parent = trimBlanks(header);
    if (!TRACEPARENT.test(parent)) return MALFORMED;
    if (parent.length > VERSION_00_LENGTH && parent.startsWith('00')) return MALFORMED;

    const stateHeader = headers.get('tracestate');
    const state = stateHeader === undefined ? '' : parseTraceState(stateHeader);
    return {
      spanContext: {
        traceId: parent.slice(3, 35),
        spanId: parent.slice(36, 52),
        traceFlags: Number.parseInt(parent.slice(53, 55), 16) & KNOWN_FLAGS,
        traceState: state || undefined,
        isRemote: true,
      },
      invalid: state === undefined,
    };
  },

  inject(context, set) {
    const span = validSpanContext(context.spanContext);
    if (!span) return;
    set('traceparent', `00-${span.traceId}-${span.spanId}-0${span.traceFlags}`);
    if (span.traceState) set('tracestate', span.traceState);
  },
};
