// Whatever a backend answers, the counters add up, and only a success counts as delivery.
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { fuzz, mutatedBytes, mutatedText } from '@spanloom/testkit/fuzz';
import { encodePartialSuccess } from '@spanloom/testkit/otlp-decode';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { Batch } from './delivery/batch.ts';
import { verdictOn } from './delivery/verdict.ts';
import { readMessage } from './grpc/framing.ts';
import { readGrpcReply } from './grpc/status.ts';
import { readHoneycombReply } from './honeycomb/reply.ts';
import { readOtlpReply } from './otlp/reply.ts';
import { readSnowplowReply } from './snowplow/reply.ts';
import { batchOf } from './spool/test-support.ts';
import { readZipkinReply } from './zipkin/reply.ts';

const testkit = createRequire(new URL('../../../testkit/package.json', import.meta.url));
const { root } = testkit('protobufjs').parse(`syntax = "proto3";
  message Response { Partial partial = 1; }
  message Partial { int64 rejected = 1; string message = 2; }
  message Status { int32 code = 1; string message = 2; repeated Any details = 3; }
  message Any { string type_url = 1; bytes value = 2; }
  message RetryInfo { Duration retry_delay = 1; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }`);
const encode = (name, message) => root.lookupType(name).encode(message).finish();

const COUNT = 3;
const batch = new Batch(1, batchOf([...'abc']), [0, 0, 0]);

function expectSound(outcome, isSuccess) {
  const { delivered, dropped, retried, exhausted } = verdictOn(batch, outcome, true);
  const counts = [delivered, dropped, retried, exhausted];
  expect(counts.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
  expect(delivered + dropped + retried + exhausted).toBe(COUNT);
  if (!isSuccess) expect(delivered).toBe(0);
  expect(outcome.afterMs ?? 0).toBeGreaterThanOrEqual(0);
  expect(typeof (outcome.problem?.detail ?? '')).toBe('string');
  return { delivered, dropped };
}

const text = (valid, words?) => mutatedText(fc.constantFrom(...valid), words);
const RETRY_AFTER = text(['120', '0.5', 'Wed, 21 Oct 2099 07:28:00 GMT']);
const PARTIAL = fc
  .tuple(fc.integer({ min: -1, max: 300 }), fc.string({ size: 'medium' }))
  .map(([rejected, message]) => encodePartialSuccess(rejected, message));
const STATUS = fc.nat(600).map((seconds) => {
  const value = encode('RetryInfo', { retryDelay: { seconds, nanos: 5e8 } });
  const details = [{ typeUrl: 'type.googleapis.com/google.rpc.RetryInfo', value }, { typeUrl: 'other' }];
  return encode('Status', { code: 8, message: 'slow down', details });
});
const JSON_BODY = text(
  [
    '{"partialSuccess":{"rejectedSpans":"2","errorMessage":"too old"}}',
    '{"code":3,"message":"bad","error":"request body is too large"}',
    '[{"status":202},{"status":400,"error":"a } b"},{"status":429}]',
    '<!doctype html><html></html>',
  ],
  ['1e999', '-', '{"toString":1}', '[]', 'true'],
);

const replies = (body, type) =>
  fc
    .tuple(fc.constantFrom(200, 200, 200, 202, 204, 400, 401, 413, 429, 500, 503), body, RETRY_AFTER)
    .map(([status, bytes, pause]) => ({
      status,
      body: Buffer.from(bytes),
      header: (name) => ({ 'content-type': type, 'retry-after': pause })[name],
    }));

/** How many records protobufjs finds rejected, if the bytes are just what it would write for them. */
function rejectedIn(bytes) {
  try {
    const response = root.lookupType('Response').decode(bytes);
    if (!Buffer.from(encode('Response', response)).equals(bytes)) return undefined;
    return Math.min(Math.max(Number(response.partial?.rejected ?? 0), 0), COUNT);
  } catch {
    return undefined;
  }
}

fuzz(
  'OTLP replies in protobuf',
  replies(mutatedBytes(fc.oneof(PARTIAL, STATUS)), 'application/x-protobuf'),
  (reply) => {
    const { dropped } = expectSound(readOtlpReply(reply), reply.status < 300);
    const rejected = rejectedIn(reply.body);
    if (reply.status < 300 && rejected !== undefined) expect(dropped).toBe(rejected);
  },
);

function statusesIn(body) {
  try {
    return JSON.parse(body).map((row) => row.status);
  } catch {
    return undefined;
  }
}

fuzz('replies in JSON or text', replies(JSON_BODY, 'application/json'), (reply) => {
  const readers = [readOtlpReply, readZipkinReply, readSnowplowReply];
  for (const read of readers) expectSound(read(reply), reply.status < 300);
  const { delivered } = expectSound(readHoneycombReply(reply, COUNT, undefined), reply.status < 300);
  const statuses = statusesIn(reply.body);
  if (reply.status < 300 && statuses?.length === COUNT && statuses.every(Number.isInteger)) {
    expect(delivered).toBe(statuses.filter((status) => status >= 200 && status < 300).length);
  }
});

const FRAME = fc.tuple(PARTIAL, fc.boolean()).map(([message, isCompressed]) => {
  const payload = isCompressed ? gzipSync(message) : message;
  const prefix = Buffer.of(Number(isCompressed), 0, 0, 0, 0);
  prefix.writeUInt32BE(payload.length, 1);
  return Buffer.concat([prefix, payload]);
});
const GRPC_METADATA = fc.record(
  {
    ':status': fc.constantFrom(200, 200, 404, 413, 503),
    'grpc-status': fc.oneof(fc.constant('0'), text(['0', '8', '14'])),
    'grpc-message': text(['cl%C3%A9 larger than max']),
    'grpc-status-details-bin': mutatedBytes(STATUS).map((bytes) => bytes.toString('base64')),
    'retry-after': RETRY_AFTER,
  },
  { requiredKeys: [':status'] },
);

fuzz('gRPC frames and trailers', fc.tuple(GRPC_METADATA, mutatedBytes(FRAME)), ([metadata, body]) => {
  const isOk = /^0+$/.test(metadata['grpc-status']);
  const { dropped } = expectSound(readGrpcReply({ metadata, body }), isOk);
  if (body[0] !== 0 || body.length < 5 || body.readUInt32BE(1) !== body.length - 5) return;
  expect(Buffer.from(readMessage(body)).equals(body.subarray(5))).toBe(true);
  const rejected = rejectedIn(body.subarray(5));
  if (isOk && rejected !== undefined) expect(dropped).toBe(rejected);
});
