// Whatever bytes come back on the socket, an attempt ends with an outcome, and nothing is thrown at the app.
import { createServer } from 'node:net';
import { fuzz, mutatedBytes } from '@spanloom/testkit/fuzz';
import { listen } from '@spanloom/testkit/loopback';
import * as fc from 'fast-check';
import { beforeEach, expect } from 'vitest';
import { grpcTransport } from './grpc/transport.ts';
import { httpSettings } from './http/options.ts';
import { httpTransport } from './http/transport.ts';
import { readOtlpReply } from './otlp/reply.ts';

const RUNS = 40;

let answer = Buffer.alloc(0);
let settings;
beforeEach(async () => {
  const server = createServer((socket) => {
    socket.on('error', () => {});
    // HTTP/2 sends its preface first, and the request may follow in another packet.
    socket.on('data', (bytes) => bytes.includes('the batch') && socket.end(answer));
  });
  settings = httpSettings(new URL(`http://127.0.0.1:${await listen(server)}`), {});
});

async function outcomeAfter(bytes, transport) {
  answer = bytes;
  const outcome = await transport.send(Buffer.from('the batch'), { count: 1 });
  transport.close();
  return outcome.kind;
}

const HTTP_REPLIES = [
  'HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\n{}',
  'HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 503 Busy\r\ntransfer-encoding: chunked\r\n\r\n2\r\nno\r\n0\r\n\r\n',
  'HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: h2c\r\n\r\n',
].map((reply) => Buffer.from(reply));

fuzz(
  'HTTP/1.1 on the wire',
  mutatedBytes(fc.constantFrom(...HTTP_REPLIES)),
  async (bytes) => {
    const kind = await outcomeAfter(bytes, httpTransport(settings, readOtlpReply));
    expect(
      / 2\d\d/.test(bytes) ? ['delivered', 'retry', 'dropped'] : ['retry', 'dropped', 'too_large'],
    ).toContain(kind);
  },
  RUNS,
);

const [DATA, HEADERS, RESET, SETTINGS, GOAWAY] = [0, 1, 3, 4, 7];
const [END_STREAM, END_HEADERS] = [1, 4];
const frame = (type, flags, stream, payload) => [
  0,
  0,
  payload.length,
  type,
  flags,
  0,
  0,
  0,
  stream,
  ...payload,
];
const text = (value) => [value.length, ...Buffer.from(value)];
/** A literal field, in HPACK. */
const field = (name, value) => [0, ...text(name), ...text(value)];
const OPENING = [
  ...frame(SETTINGS, 0, 0, []),
  ...frame(HEADERS, END_HEADERS, 1, [
    ...field(':status', '200'),
    ...field('content-type', 'application/grpc'),
  ]),
  ...frame(DATA, 0, 1, [0, 0, 0, 0, 0]),
];
const ENDINGS = [
  frame(HEADERS, END_HEADERS | END_STREAM, 1, field('grpc-status', '0')),
  frame(HEADERS, END_HEADERS | END_STREAM, 1, field('grpc-status', '14')),
  frame(RESET, 0, 1, [0, 0, 0, 7]),
  frame(GOAWAY, 0, 0, [0, 0, 0, 1, 0, 0, 0, 11]),
];
const GRPC_REPLIES = ENDINGS.map((ending) => Buffer.from([...OPENING, ...ending]));

fuzz(
  'HTTP/2 on the wire',
  mutatedBytes(fc.constantFrom(...GRPC_REPLIES)),
  async (bytes) => {
    const isAcceptance = bytes.equals(GRPC_REPLIES[0]);
    // After some broken frames Node stops reading and says nothing, so only the timeout ends the call.
    const timeoutMs = isAcceptance ? settings.timeoutMs : 500;
    const kind = await outcomeAfter(bytes, grpcTransport({ ...settings, timeoutMs }, { path: '/Export' }));
    if (isAcceptance) expect(kind).toBe('delivered');
    if (!/grpc-status.0/s.test(bytes.toString('latin1')))
      expect(['retry', 'dropped', 'too_large']).toContain(kind);
  },
  RUNS,
);
