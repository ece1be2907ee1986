import { SAMPLED_FLAG } from '../model/record.ts';
import { baggagePropagator } from './baggage.ts';
import { trimBlanks } from './header-text.ts';
import type { Extraction, Propagator } from './propagator.ts';
import { decisionOf } from './sampling-state.ts';
import { freezeIncoming, isFromAnotherOrganization, withSamplingContext } from './sentry-sampling.ts';
import { validSpanContext } from './span-context.ts';

const SENTRY_TRACE = /^(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}(?:-[01])?$/;
const FLAG_AT = 50;

/** Sentry's `sentry-trace`, with W3C Baggage, which carries its dynamic sampling context. */
export const sentryPropagator: Propagator = {
  fields: ['sentry-trace', 'baggage'],

  extract(headers): Extraction | undefined {
    const carried = baggagePropagator.extract(headers);
    const header = headers.get('sentry-trace');
    if (header === undefined) return carried;
    const parent = trimBlanks(header);
    if (!SENTRY_TRACE.test(parent)) return { baggage: carried?.baggage, invalid: true };
    if (isFromAnotherOrganization(carried?.baggage)) return carried;

    const traceId = parent.slice(0, 32);
    freezeIncoming(traceId, carried?.baggage);
    return {
      spanContext: {
        traceId,
        spanId: parent.slice(33, 49),
        traceFlags: parent[FLAG_AT] === '1' ? SAMPLED_FLAG : 0,
        isRemote: true,
      },
      sampling: parent.length < FLAG_AT ? 'undecided' : undefined,
      baggage: carried?.baggage,
      invalid: carried?.invalid,
    };
  },

  inject(context, set) {
    const span = validSpanContext(context.spanContext);
    const sampled = decisionOf(span, context.sampling);
    if (span)
      set('sentry-trace', `${span.traceId}-${span.spanId}${sampled === undefined ? '' : `-${+sampled}`}`);
    const baggage =
      span && sampled !== undefined ? withSamplingContext(span, context.baggage) : context.baggage;
    baggagePropagator.inject({ baggage }, set);
  },
};
