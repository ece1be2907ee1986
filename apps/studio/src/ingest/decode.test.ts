import * as fc from 'fast-check';
import protobuf from 'protobufjs';
import { expect, test } from 'vitest';
import { decodeOtlp } from './decode.ts';
import { toOtlpJson } from './encode.ts';
import { MalformedError } from './errors.ts';
import { encodeReply, encodeStatus } from './reply.ts';
import { decodeJson, spanMessage, TRACE_ID, traceRequest } from './test-support.ts';

const RUNS = { seed: 8, numRuns: 200 };
const spanFrom = (fields) => decodeJson(traceRequest(spanMessage(fields))).batch.spans[0];
const holding = (value) => ({ attributes: [{ key: 'it', value }] });
const field = (number, ...parts) =>
  protobuf.Writer.create()
    .uint32(number * 8 + 2)
    .bytes(Buffer.concat(parts))
    .finish();
const START = Buffer.from('390000000000000018', 'hex');
const protobufSpan = (...parts) =>
  field(1, field(2, field(2, field(1, Buffer.alloc(16, 1)), field(2, Buffer.alloc(8, 2)), START, ...parts)));

test.each([
  [{ traceId: TRACE_ID.toUpperCase() }, { traceId: TRACE_ID }],
  [{ traceId: Buffer.from(TRACE_ID, 'hex').toString('base64') }, { traceId: TRACE_ID }],
  [{ parentSpanId: '0000000000000000' }, { parentSpanId: undefined }],
  [
    { kind: 'SPAN_KIND_CONSUMER', status: { code: 'STATUS_CODE_OK' } },
    { kind: 'consumer', status: { code: 'ok' } },
  ],
  [
    { kind: 9, status: null, events: null, later: { field: 1 } },
    { kind: 'internal', events: [] },
  ],
  [{ startTimeUnixNano: 1766300000001000000 }, { startTime: 1766300000001 }],
  [{ endTimeUnixNano: '5' }, { startTime: 1766300000000.5, endTime: 1766300000000.5 }],
  [{ traceState: 'a=1,token=abcdefgh12345678,b=2' }, { traceState: 'a=1,b=2' }],
  [{ droppedLinksCount: '2' }, { dropped: { attributes: 0, events: 0, links: 2 } }],
  [holding({ doubleValue: '-Infinity' }), { attributes: { it: -Infinity } }],
  [holding({ intValue: '-9223372036854775807' }), { attributes: { it: '-9223372036854775807' } }],
  [holding({}), { attributes: { it: null } }],
])('JSON %j is read', (fields, expected) => {
  expect(spanFrom(fields)).toMatchObject(expected);
});

test('a 64-bit integer keeps its digits, unquoted or in protobuf', () => {
  const json = JSON.stringify(traceRequest(spanMessage(holding({ intValue: 7 }))));
  const value = protobuf.Writer.create().uint32(24).int64('-9007199254740993').finish();
  const bytes = protobufSpan(field(9, field(1, Buffer.from('it')), field(2, value)));
  const results = [
    decodeJson(json.replace(':7}', ':-9007199254740993}')),
    decodeOtlp('traces', 'protobuf', bytes),
  ];
  expect(results.map(({ batch }) => batch.spans[0].attributes.it)).toEqual(
    Array(2).fill('-9007199254740993'),
  );
});

test('a key named __proto__ is only a key', () => {
  const { attributes } = spanFrom({ attributes: [{ key: '__proto__', value: { kvlistValue: {} } }] });
  expect(JSON.stringify(attributes)).toBe('{"__proto__":{}}');
});

test('a span with a bad id or no time is rejected alone', () => {
  const bad = [
    { spanId: 'abc' },
    { traceId: '0'.repeat(32) },
    { parentSpanId: '?' },
    { startTimeUnixNano: null },
  ];
  expect(decodeJson(traceRequest(spanMessage(), ...bad.map(spanMessage)))).toMatchObject({
    batch: { spans: [{ name: 'work' }] },
    rejected: 4,
    problem: expect.stringContaining('resourceSpans[0].scopeSpans[0].spans[1]: spanId must be 8 bytes'),
  });
});

test('a log record falls back on its observed time, and outlives a bad id', () => {
  const logRecords = [
    { observedTimeUnixNano: '2000000', traceId: 'x', severityNumber: 'SEVERITY_NUMBER_WARN2' },
  ];
  expect(decodeJson({ resourceLogs: [{ scopeLogs: [{ logRecords }] }] }, 'logs').batch.logs).toMatchObject([
    { time: 2, traceId: undefined, severityNumber: 14, body: null },
  ]);
});

test.each([
  ['{"resourceSpans": [\n', 'the JSON ends too early at line 2'],
  ['{"resourceSpans": [],\n "password": hunter2, "more": 1}', /^the JSON is not valid at line 2, column 14$/],
  ['[]', 'the request must be an object'],
  [{ resource_spans: [] }, 'found resource_spans where OTLP has resourceSpans'],
  [{ resourceLogs: [] }, 'found resourceLogs where OTLP has resourceSpans'],
  [traceRequest(spanMessage({ name: 1 })), 'spans[0]: name must be a string'],
  [traceRequest(spanMessage({ attributes: { a: 1 } })), 'attributes must be a list'],
  [traceRequest(spanMessage({ endTimeUnixNano: '2026-01-01' })), 'endTimeUnixNano must be a number'],
  [traceRequest(spanMessage(holding({ string_value: 'a' }))), 'lowerCamelCase'],
])('JSON %j is refused with its cause', (request, cause) => {
  expect(() => decodeJson(request)).toThrow(cause);
});

test('a body under the wrong header is explained', () => {
  expect(() => decodeOtlp('traces', 'protobuf', Buffer.from('{"resourceSpans":[]}'))).toThrow(
    'looks like JSON',
  );
  expect(() => decodeOtlp('traces', 'json', Buffer.from('1f8b08', 'hex'))).toThrow('Content-Encoding: gzip');
  expect(() => decodeOtlp('traces', 'protobuf', protobufSpan().subarray(0, 20))).toThrow('runs past the end');
});

test('depth, size and numbers are bounded', () => {
  const nested = `${'{"arrayValue":{"values":['.repeat(5000)}${']}}'.repeat(5000)}`;
  const json = JSON.stringify(traceRequest(spanMessage(holding('HERE')))).replace('"HERE"', nested);
  expect(decodeJson(json).batch.spans[0].attributes.it.flat(31)).toEqual(['[Too deep]']);
  let value = Buffer.alloc(0);
  for (let level = 0; level < 200; level++) value = field(5, field(1, value));
  expect(() => decodeOtlp('traces', 'protobuf', protobufSpan(field(9, field(2, value))))).toThrow(
    'max depth',
  );
  const names = Buffer.alloc(6_000_000, '2a00', 'hex');
  expect(() => decodeOtlp('traces', 'protobuf', protobufSpan(names))).toThrow('3,000,000 fields');
  expect(() => decodeJson({ resourceSpans: [{ scopeSpans: [{ spans: Array(200_001).fill({}) }] }] })).toThrow(
    '200,000 records',
  );
  const span = spanFrom({
    name: 'a '.repeat(9000),
    events: Array(4100).fill({}),
    ...holding({ stringValue: 'a '.repeat(2_100_000) }),
  });
  expect([span.events.length, span.dropped.events]).toEqual([4096, 4]);
  expect([span.name.slice(-13), span.attributes.it.slice(-15)]).toEqual([' 18000 bytes]', ' 4200000 bytes]']);
});

test('replies follow the protocol', () => {
  const partial = { rejected: 2, problem: 'no' };
  const hex = (bytes) => Buffer.from(bytes).toString('hex');
  expect(
    [
      encodeReply('logs', 'protobuf'),
      encodeReply('logs', 'protobuf', partial),
      encodeStatus('protobuf', 'no'),
    ].map(hex),
  ).toEqual(['', '0a06080212026e6f', '12026e6f']);
  expect(
    [encodeReply('traces', 'json', { rejected: 0 }), encodeReply('logs', 'json', partial)].map(String),
  ).toEqual(['{}', '{"partialSuccess":{"rejectedLogRecords":"2","errorMessage":"no"}}']);
});

test('what is exported is read back the same', async () => {
  const word = fc.stringMatching(/^[xyzé"\\ ]{0,6}$/);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(word, fc.boolean(), fc.integer(), fc.constantFrom(null, 0.1, Number.NaN, Infinity)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(word, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const attributes = fc.dictionary(word, value, { maxKeys: 3 });
  const time = fc.double({ min: 1e12, max: 2e12, noNaN: true });
  const shared = {
    attributes,
    resource: attributes,
    scope: fc.record({ name: word }),
    traceId: fc.constant(TRACE_ID),
    spanId: fc.constant('1'.repeat(16)),
  };
  const span = fc.record({
    ...shared,
    name: word,
    kind: fc.constantFrom('internal', 'server', 'client', 'producer', 'consumer'),
    startTime: time,
    endTime: fc.constant(2e12),
    status: fc.constantFrom({ code: 'ok' }, { code: 'unset' }, { code: 'error', message: 'no' }),
    events: fc.array(fc.record({ name: word, time, attributes, droppedAttributesCount: fc.nat(2) }), {
      maxLength: 2,
    }),
    links: fc.array(fc.record({ traceId: shared.traceId, spanId: shared.spanId, attributes }), {
      maxLength: 2,
    }),
  });
  const log = fc.record({ ...shared, time, severityNumber: fc.nat(24), severityText: word, body: value });
  await fc.assert(
    fc.asyncProperty(span, log, async (span, log) => {
      const [traces, logs] = toOtlpJson({ spans: [span], logs: [log] });
      expect([decodeJson(traces).batch.spans, decodeJson(logs, 'logs').batch.logs]).toEqual([[span], [log]]);
    }),
    RUNS,
  );
});

test('any input is either read or refused as malformed', async () => {
  const survives = (decode) => {
    try {
      toOtlpJson(decode().batch);
    } catch (error) {
      expect(error).toBeInstanceOf(MalformedError);
    }
  };
  const sound = protobufSpan(field(9, field(1, Buffer.from('it')), field(2, field(5, field(1, field(1))))));
  const keys = fc.constantFrom(
    'traceId',
    'kind',
    'startTimeUnixNano',
    'attributes',
    'events',
    'links',
    'status',
    'flags',
  );
  const types = fc.constantFrom('intValue', 'doubleValue', 'bytesValue', 'arrayValue', 'kvlistValue');
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.record({ low: fc.double(), high: fc.double() }));
  await fc.assert(
    fc.asyncProperty(
      fc.nat(sound.length - 1),
      fc.nat(255),
      keys,
      types,
      junk,
      async (at, byte, key, type, value) => {
        const damaged = Buffer.from(sound).fill(byte, at, at + 1);
        for (const signal of ['traces', 'logs']) survives(() => decodeOtlp(signal, 'protobuf', damaged));
        survives(() => decodeJson(traceRequest(spanMessage({ [key]: value }))));
        survives(() => decodeJson(traceRequest(spanMessage(holding({ [type]: value })))));
      },
    ),
    { ...RUNS, numRuns: 1000 },
  );
});
