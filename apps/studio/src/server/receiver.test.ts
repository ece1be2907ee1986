import { once } from 'node:events';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { JSON_TYPE, startTestStudio, traceIdOf, tracesBody } from '../../test/server.ts';
import { MAX_BODY_BYTES } from './receiver.ts';

const GZIP = { 'content-encoding': 'gzip' };
const PROTOBUF = { 'content-type': 'application/x-protobuf' };

/** A request whose body never ends. */
function startUpload(url, headers) {
  const upload = request(`${url}/v1/traces`, { method: 'POST', headers: { ...JSON_TYPE, ...headers } });
  onTestFinished(() => void upload.destroy());
  upload.on('error', () => {}).flushHeaders();
  return upload;
}

test('a span sent twice, once with gzip, is stored once', async () => {
  const { post, get } = await startTestStudio();
  expect(await post(tracesBody(1), { 'content-type': 'Application/JSON; charset=utf-8' })).toMatchObject({
    status: 200,
    text: '{}',
  });
  expect((await post(gzipSync(tracesBody(1, 2)), GZIP)).status).toBe(200);
  expect(await get('/api/status')).toMatchObject({ traces: 2, spans: 2 });
});

test('a bad span is reported, and its neighbour kept', async () => {
  const { post, store } = await startTestStudio();
  const { text } = await post(tracesBody(1, 2).replace(traceIdOf(2), 'abcd'));
  expect(Number(JSON.parse(text).partialSuccess.rejectedSpans)).toBe(1);
  expect(store.totals().spans).toBe(1);
});

test('metrics are acknowledged', async () => {
  const { call } = await startTestStudio();
  expect(await call('/v1/metrics', { body: '', headers: PROTOBUF })).toMatchObject({ status: 200, text: '' });
});

test.each([
  ['cut JSON', '{"resourceSpans":[', {}, 400, /JSON/],
  ['cut protobuf', Buffer.from([0x0a, 0x7f, 0x01]), PROTOBUF, 400, /protobuf/i],
  ['false gzip', '{}', GZIP, 400, /not valid gzip/],
  ['cut gzip', gzipSync(tracesBody(1)).subarray(0, 30), GZIP, 400, /not valid gzip/],
  ['another compression', '{}', { 'content-encoding': 'br' }, 415, /must be gzip/],
  ['a form', '{}', { 'content-type': 'text/plain' }, 415, /text\/plain/],
])('%s is refused with its cause', async (_name, body, headers, status, cause) => {
  const { post } = await startTestStudio();
  expect(await post(body, headers)).toMatchObject({ status, text: expect.stringMatching(cause) });
});

test('a wrong path or method says where OTLP goes', async () => {
  const { call } = await startTestStudio();
  for (const path of ['/', '/v1/trace', '/v1/traces/v1/traces']) {
    expect(await call(path, { body: '{}' })).toMatchObject({
      status: 404,
      text: expect.stringContaining('goes to /v1/traces'),
    });
  }
  expect(await call('/v1/logs')).toMatchObject({ status: 405, headers: { allow: 'POST' } });
});

test('no body makes the server fail', async () => {
  const { post } = await startTestStudio();
  await fc.assert(
    fc.asyncProperty(fc.uint8Array(), fc.constantFrom({}, PROTOBUF, GZIP), async (body, headers) => {
      expect([200, 400]).toContain((await post(body, headers)).status);
    }),
  );
});

test.each([{}, { expect: '100-continue' }])(
  'a length past the limit gets 413 before any body (%o)',
  async (headers) => {
    const { url } = await startTestStudio();
    const invited = vi.fn();
    const upload = startUpload(url, { ...headers, 'content-length': MAX_BODY_BYTES + 1 }).on(
      'continue',
      invited,
    );
    expect((await once(upload, 'response'))[0].statusCode).toBe(413);
    expect(invited).not.toHaveBeenCalled();
  },
);

test('a client that asks first is invited to send', async () => {
  const upload = startUpload((await startTestStudio()).url, { expect: '100-continue' });
  await once(upload, 'continue');
  expect((await once(upload.end('{}'), 'response'))[0].statusCode).toBe(200);
});

test('a body with no length gets 413 as it passes the limit', async () => {
  const upload = startUpload((await startTestStudio()).url, {});
  upload.write(Buffer.alloc(MAX_BODY_BYTES + 1));
  expect((await once(upload, 'response'))[0].statusCode).toBe(413);
});

test('fetch, which sends its whole body, sees the 413', async () => {
  const { url } = await startTestStudio();
  const body = Buffer.alloc(MAX_BODY_BYTES + 1);
  const response = await fetch(`${url}/v1/traces`, { method: 'POST', headers: JSON_TYPE, body });
  expect([response.status, await response.text()]).toEqual([
    413,
    expect.stringContaining('16,777,216 bytes'),
  ]);
});

test('the limit holds after decompression, to the byte', async () => {
  const { post } = await startTestStudio();
  const atLimit = gzipSync(tracesBody(1).padEnd(MAX_BODY_BYTES));
  expect((await post(atLimit, GZIP)).status).toBe(200);
  // Gzip members may follow each other: the second body holds 8 GiB.
  for (const members of [[atLimit, gzipSync(' ')], Array(512).fill(atLimit)]) {
    expect(await post(Buffer.concat(members), GZIP)).toMatchObject({
      status: 413,
      text: expect.stringContaining('once decompressed'),
    });
  }
});

test('what the database did not take is not acknowledged', async () => {
  const { post, store } = await startTestStudio();
  vi.spyOn(store, 'insert').mockImplementationOnce(() => {
    throw new Error('disk is full');
  });
  expect(await post(tracesBody(1))).toMatchObject({
    status: 503,
    text: expect.stringContaining('disk is full'),
  });
  expect((await post(tracesBody(1))).status).toBe(200);
});
