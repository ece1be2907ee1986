// Whatever arrives, what is accepted is what an independent reader finds, and what goes on is valid.
import { validateHeaderName, validateHeaderValue } from 'node:http';
import { defaultTextMapGetter, propagation, ROOT_CONTEXT, trace } from '@opentelemetry/api';
import { W3CBaggagePropagator, W3CTraceContextPropagator } from '@opentelemetry/core';
import { B3Propagator } from '@opentelemetry/propagator-b3';
import { JaegerPropagator } from '@opentelemetry/propagator-jaeger';
import { extractTraceparentData } from '@sentry/core';
import { fuzz, mutatedText } from '@spanloom/testkit/fuzz';
import * as fc from 'fast-check';
import { beforeEach, expect } from 'vitest';
import { captureLog } from '../emitters/test-support.ts';
import { readerOf } from './carrier.ts';
import { combinePropagators, PROPAGATOR_NAMES } from './propagators.ts';

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const SPAN = '00f067aa0ba902b7';

const header = (...valid) => mutatedText(fc.constantFrom(...valid), ['0'.repeat(16), 'ff', '%3A', 'd']);
const mostlyValid = (...valid) => fc.oneof(fc.constantFrom(...valid), header(...valid));
const BAGGAGE = header(
  'user=Am%C3%A9lie, node = DF%2028 ;p; q=1,empty=,sum=a+b=c',
  `sentry-trace_id=${TRACE},sentry-sample_rate=0.5`,
);
const FORMATS = {
  tracecontext: {
    traceparent: mostlyValid(`00-${TRACE}-${SPAN}-01`, `cc-${TRACE}-${SPAN}-fe-future`),
    tracestate: header('ot=th:c;rv:0123456789abcd, a@b= x ,,k_-*/=v'),
  },
  b3: { b3: header(`${TRACE}-${SPAN}-1-${SPAN}`, `${SPAN}-${SPAN}-d`, `${TRACE}-${SPAN}`, '0') },
  b3multi: {
    'x-b3-traceid': mostlyValid(TRACE, SPAN),
    'x-b3-spanid': mostlyValid(SPAN),
    'x-b3-sampled': mostlyValid('1', '0', 'true'),
    'x-b3-flags': mostlyValid('1', '0'),
  },
  jaeger: {
    'uber-trace-id': header(`${TRACE}:${SPAN}:0:1`, `abc%3Adef%3A${SPAN}%3A03`),
    'uberctx-user': header('Am%C3%A9lie'),
    'jaeger-baggage': header('a=1, b=%20'),
  },
  sentry: { 'sentry-trace': header(`${TRACE}-${SPAN}-1`, `${TRACE}-${SPAN}`), baggage: BAGGAGE },
};

const theirs = (propagator) => (headers) => {
  const span = trace.getSpanContext(propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter));
  return span && [span.traceId.toLowerCase(), span.spanId.toLowerCase(), (span.traceFlags & 1) === 1];
};
const READERS = {
  tracecontext: theirs(new W3CTraceContextPropagator()),
  b3: theirs(new B3Propagator()),
  b3multi: theirs(new B3Propagator()),
  jaeger: theirs(new JaegerPropagator()),
  sentry(headers) {
    const found = extractTraceparentData(headers['sentry-trace']);
    return found && [found.traceId, found.parentSpanId, found.parentSampled === true];
  },
};

/** Extracts and injects, as a service in the middle does. */
function passOn(names, headers) {
  const propagator = combinePropagators(names, (error) => {
    throw error;
  });
  const context = propagator.extract(readerOf(headers)) ?? {};
  const sent = {};
  propagator.inject(context, (name, value) => {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    expect(value.length).toBeLessThanOrEqual(name === 'tracestate' ? 1024 : 8192);
    sent[name] = value;
  });
  return { context, sent };
}

const idsOf = ({ spanContext: span }) => span && [span.traceId, span.spanId, (span.traceFlags & 1) === 1];

beforeEach(() => void captureLog());

for (const [name, format] of Object.entries(FORMATS)) {
  fuzz(`${name} headers`, fc.record(format), (headers) => {
    const { context, sent } = passOn([name], headers);
    const ids = idsOf(context);
    expect(READERS[name](sent)).toEqual(ids);
    if (ids) {
      // The ids are those that came, whatever a lenient format lets them be padded with.
      const received = Object.values(headers).join().toLowerCase();
      const isEncoded = name === 'jaeger' && /%(?!3a)/i.test(headers['uber-trace-id']);
      for (const id of isEncoded ? [] : ids.slice(0, 2)) expect(received).toContain(id.replace(/^0+/, ''));
    } else if (!context.sampling) {
      expect(context.invalid).toBe(true);
    }
    const next = passOn([name], sent);
    expect([next.sent, Boolean(next.context.invalid)]).toEqual([sent, false]);
  });
}

fuzz('baggage', BAGGAGE, (baggage) => {
  const { context, sent } = passOn(['baggage'], { baggage });
  const passed = passOn(['baggage'], sent).context;
  expect(passed.invalid).toBeFalsy();
  expect(context.baggage?.size ?? 0).toBeLessThanOrEqual(180);
  for (const [key, entry] of passed.baggage ?? []) expect(entry).toEqual(context.baggage.get(key));

  // OpenTelemetry decodes keys too, which W3C does not allow.
  if ([...(passed.baggage?.keys() ?? [])].some((key) => key.includes('%'))) return;
  const read = new W3CBaggagePropagator().extract(ROOT_CONTEXT, sent, defaultTextMapGetter);
  for (const [key, { value }] of propagation.getBaggage(read)?.getAllEntries() ?? []) {
    expect(value).toBe(context.baggage.get(key).value);
  }
});

fuzz(
  'all formats at once',
  fc.tuple(
    fc.shuffledSubarray([...PROPAGATOR_NAMES], { minLength: 2 }),
    fc.record(Object.assign({}, ...Object.values(FORMATS)), { requiredKeys: [] }),
  ),
  ([names, headers]) => {
    const { context, sent } = passOn(names, headers);
    for (const name of names) if (READERS[name]) expect(READERS[name](sent)).toEqual(idsOf(context));
  },
);
