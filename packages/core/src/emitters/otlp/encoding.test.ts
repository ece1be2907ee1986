import { decodeJson, decodeProtobuf } from '@spanloom/testkit/otlp-decode';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spanLimits } from '../delivery/limits.ts';
import { BatchQueue } from '../delivery/queue.ts';
import { record, START } from '../test-support.ts';
import { jsonSpans } from './json-spans.ts';
import { protobufSpans } from './protobuf-spans.ts';
import { readOtlpReply } from './reply.ts';

const hex = (bytes) =>
  fc.uint8Array({ minLength: bytes, maxLength: bytes }).map((id) => Buffer.from(id).toString('hex'));
const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ minLength: 60, maxLength: 140 }),
);
const optional = (arbitrary) => fc.option(arbitrary.filter(Boolean), { nil: undefined });
const number = fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.double()).map((value) => value + 0);
const { attributes } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    text,
    number,
    fc.boolean(),
    fc.constant(null),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('attributes'),
  ),
  attributes: fc.dictionary(text, tie('value'), { maxKeys: 3 }),
}));
const time = fc.integer({ min: 0, max: 2 ** 45 }).map((eighths) => eighths / 8);
const count = fc.oneof(fc.constant(0), fc.nat());
const context = { traceId: hex(16), spanId: hex(8), traceFlags: fc.nat(3), traceState: optional(text) };
const spans = fc.record({
  ...context,
  parentSpanId: optional(hex(8)),
  parentIsRemote: fc.boolean(),
  name: text,
  kind: fc.constantFrom('internal', 'server', 'client', 'producer', 'consumer'),
  startTime: time,
  endTime: time,
  status: fc.oneof(
    fc.record({ code: fc.constantFrom('unset', 'ok') }),
    fc.record({ code: fc.constant('error'), message: optional(text) }),
  ),
  attributes,
  events: fc.array(fc.record({ name: text, time, attributes, droppedAttributesCount: count }), {
    maxLength: 2,
  }),
  links: fc.array(
    fc.record({
      context: fc.record({ ...context, isRemote: fc.boolean() }),
      attributes,
      droppedAttributesCount: count,
    }),
    { maxLength: 2 },
  ),
  droppedAttributesCount: count,
  droppedEventsCount: count,
  droppedLinksCount: count,
  scope: fc.constantFrom({ name: 'a' }, { name: 'a' }, { name: 'a', version: '1' }, { name: 'é' }),
});

const flags = (traceFlags, remote) => traceFlags | (remote ? 0x300 : 0x100);

describe.each([
  ['protobuf', protobufSpans, decodeProtobuf],
  ['JSON', jsonSpans, (body) => decodeJson(new TextDecoder('utf-8', { fatal: true }).decode(body))],
])('%s, read with the official .proto files', (_name, formatOf, decode) => {
  function send(records, resource = {}, limits = {}) {
    const format = formatOf(resource);
    const queue = new BatchQueue(format, spanLimits(limits));
    for (const span of records) queue.add(span);
    queue.seal();
    const received = [];
    for (let batch = queue.take(); batch; batch = queue.take())
      received.push(...decode(format.frame(batch.runs)));
    return received;
  }

  test('any spans arrive unchanged, however they are batched', async () => {
    const batchBytes = fc.integer({ min: 1, max: 10_000 });
    await fc.assert(
      fc.property(
        fc.array(spans, { maxLength: 6 }),
        attributes,
        batchBytes,
        (records, resource, maxBatchBytes) => {
          const expected = records.map(({ traceFlags, parentIsRemote, links, ...same }) => ({
            ...same,
            resource,
            flags: flags(traceFlags, parentIsRemote),
            links: links.map(({ context: { traceFlags, isRemote, ...ids }, ...rest }) => ({
              ...ids,
              ...rest,
              flags: flags(traceFlags, isRemote),
            })),
          }));
          const received = send(records, resource, { maxBatchBytes }).map(
            ({ startTimeUnixNano: _start, endTimeUnixNano: _end, ...span }) => span,
          );
          const byScope = (list) =>
            list.toSorted((a, b) => JSON.stringify(a.scope).localeCompare(JSON.stringify(b.scope)));
          expect(byScope(received)).toEqual(byScope(expected));
        },
      ),
    );
  });

  test.each([
    [START + 0.5, '1797835500000500000'],
    [START + 2 ** -12, '1797835500000000244'],
    [0.25, '250000'],
    [-5, '0'],
    [Number.NaN, '0'],
    [1e300, '18000000000000000000'],
  ])('the time %d is %s ns', (startTime, nanoseconds) => {
    expect(send([record({ startTime })])[0].startTimeUnixNano).toBe(nanoseconds);
  });

  test('attributes that recur arrive unchanged, wherever they stand', async () => {
    const pool = fc.array(fc.oneof(text, number, fc.boolean(), fc.constant('1'), fc.constant(1)), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.property(text, pool, fc.integer({ min: 1, max: 300 }), (key, values, run) => {
        const sent = Array.from({ length: 300 }, (_, index) => {
          const attributes = { [`.${key}`]: values[Math.floor(index / run) % values.length] };
          return index % 7 === 6 ? { nested: attributes } : attributes;
        });
        const received = send(sent.map((attributes) => record({ attributes })));
        expect(received.map((span) => span.attributes)).toEqual(sent);
      }),
      { numRuns: 10 },
    );
  });

  test('inherited properties are not attributes', () => {
    const attributes = Object.assign(Object.create({ inherited: 1 }), { own: 2 });
    expect(send([record({ attributes })])[0].attributes).toEqual({ own: 2 });
  });

  test('spans of each size around the varint boundaries', () => {
    const names = [0, 16_250].flatMap((least) =>
      Array.from({ length: 140 }, (_, more) => 'x'.repeat(least + more)),
    );
    const received = send(names.map((name) => record({ name, attributes: {} })));
    expect(received.map((span) => span.name.length)).toEqual(names.map((name) => name.length));
  });

  test('lengths on both sides of each varint boundary', () => {
    const names = [127, 128, 16_383, 16_384, 2_097_151, 2_097_152].map((length) => 'x'.repeat(length));
    const received = send(names.map((name) => record({ name })));
    expect(received.map((span, index) => span.name === names[index])).toEqual(names.map(() => true));
  });

  test('empty values, and numbers that JSON lacks, are kept', () => {
    const values = {
      zero: 0,
      no: false,
      text: '',
      list: [],
      map: {},
      nan: Number.NaN,
      low: -Infinity,
      minus: -1,
    };
    expect(send([record({ attributes: values })])[0].attributes).toEqual(values);
  });

  test('a lone surrogate becomes U+FFFD', () => {
    const [span] = send([record({ name: 'a\ud83d', attributes: { '\udc00': '😀 \\ud800' } })]);
    expect(span).toMatchObject({ name: 'a\ufffd', attributes: { '\ufffd': '😀 \\ud800' } });
  });

  test('more distinct keys than the cache holds', () => {
    const many = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`key.${index}`, index]));
    const received = send([record({ attributes: many }), record({ attributes: many })]);
    expect(received.map((span) => span.attributes)).toEqual([many, many]);
  });
});

test('no reply body makes the reader throw, or changes what an error status means', async () => {
  const body = fc.oneof(
    fc.uint8Array(),
    fc.json().map((json) => Buffer.from(json)),
  );
  await fc.assert(
    fc.property(body, fc.constantFrom('application/x-protobuf', 'application/json'), (body, type) => {
      const read = (status) => readOtlpReply({ status, body, header: () => type }).kind;
      expect(['delivered', 'partial']).toContain(read(200));
      expect([read(400), read(503)]).toEqual(['dropped', 'retry']);
    }),
    { numRuns: 500 },
  );
});

test.each([
  [{ kind: 'SPAN_KIND_SERVER' }, /enum as an integer/],
  [{ traceId: 'S/kvNXezTaajzpKdDg5HNg==' }, /hex/],
  [{ startTimeUnixNano: 1 }, /decimal string/],
  [{ trace_id: '' }, /lowerCamelCase/],
])('the JSON decoder of these tests refuses %o', (span, message) => {
  expect(() => decodeJson(JSON.stringify({ resourceSpans: [{ scopeSpans: [{ spans: [span] }] }] }))).toThrow(
    message,
  );
});
