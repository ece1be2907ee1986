import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readerOf, writerOf } from './carrier.ts';
import { traceContextPropagator } from './tracecontext.ts';

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const SPAN = '00f067aa0ba902b7';
const VALID = `00-${TRACE}-${SPAN}-01`;

const extract = (headers: object) => traceContextPropagator.extract(readerOf(headers));

function forward(headers: object) {
  const sent = {};
  traceContextPropagator.inject(extract(headers) ?? {}, writerOf(sent));
  return sent;
}

describe('traceparent', () => {
  test('gives a remote span context', () => {
    expect(extract({ traceparent: VALID, tracestate: 'a=1' })).toEqual({
      spanContext: { traceId: TRACE, spanId: SPAN, traceFlags: 1, traceState: 'a=1', isRemote: true },
      invalid: false,
    });
  });

  test.each([
    ['blanks around it', ` \t${VALID}\t `, '01'],
    ['no flags', `00-${TRACE}-${SPAN}-00`, '00'],
    ['the random flag alone', `00-${TRACE}-${SPAN}-02`, '02'],
    ['unknown flags', `00-${TRACE}-${SPAN}-ff`, '03'],
    ['a later version', `cc-${TRACE}-${SPAN}-01`, '01'],
    ['a later version with more fields', `fe-${TRACE}-${SPAN}-09-more-to-come`, '01'],
  ])('with %s is sent on as version 00', (_, traceparent, flags) => {
    expect(forward({ traceparent })).toEqual({ traceparent: `00-${TRACE}-${SPAN}-${flags}` });
  });

  test.each([
    ['empty', ''],
    ['uppercase', VALID.toUpperCase()],
    ['version ff', `ff-${TRACE}-${SPAN}-01`],
    ['a zero trace id', `00-${'0'.repeat(32)}-${SPAN}-01`],
    ['a zero parent id', `00-${TRACE}-${'0'.repeat(16)}-01`],
    ['a short id', `00-${TRACE.slice(1)}-${SPAN}-01`],
    ['flags that are not hex', `00-${TRACE}-${SPAN}-0g`],
    ['more fields in version 00', `${VALID}-more`],
    ['a later version with no dash', `cc-${TRACE}-${SPAN}-01.more`],
    ['a trailing newline', `${VALID}\n`],
    ['repeated', [VALID, VALID]],
    ['repeated, in a later version', `cc-${TRACE}-${SPAN}-01-more, ${VALID}`],
  ])('is invalid, and takes tracestate with it: %s', (_, traceparent) => {
    expect(extract({ traceparent, tracestate: 'a=1' })).toEqual({ invalid: true });
  });

  test('is needed for tracestate to count', () => {
    expect(extract({ tracestate: 'a=1' })).toBeUndefined();
  });

  test('survives a malformed tracestate, which is counted', () => {
    const headers = { traceparent: VALID, tracestate: 'a=1,B=2' };
    expect(extract(headers)?.invalid).toBe(true);
    expect(forward(headers)).toEqual({ traceparent: VALID });
  });

  test('is not written for ids that are not valid', () => {
    const sent = {};
    const spanContext = { traceId: '0'.repeat(32), spanId: SPAN, traceFlags: 1 };
    traceContextPropagator.inject({ spanContext }, writerOf(sent));
    expect(sent).toEqual({});
  });

  test('is invalid with any one character replaced by one outside its alphabet', async () => {
    const stranger = fc
      .string({ unit: 'binary', minLength: 1, maxLength: 1 })
      .filter((c) => !/[\da-f-]/.test(c));
    await fc.assert(
      fc.property(fc.nat(54), stranger, (at, character) => {
        const traceparent = VALID.slice(0, at) + character + VALID.slice(at + 1);
        expect(extract({ traceparent })).toEqual({ invalid: true });
      }),
    );
  });
});
