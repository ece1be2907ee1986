// OTLP over HTTP.
import { decodeOtlp } from '../ingest/decode.ts';
import { MalformedError } from '../ingest/errors.ts';
import { encodeReply, encodeStatus } from '../ingest/reply.ts';
import { readBody } from './body.ts';
import { type Exchange, HttpError, mediaTypeOf, quote, requireMethod, send } from './exchange.ts';
import type { Recorder } from './recorder.ts';

export const MAX_BODY_BYTES = 16 * 2 ** 20;

const ENCODINGS = new Map<string, 'protobuf' | 'json'>([
  ['application/x-protobuf', 'protobuf'],
  ['application/protobuf', 'protobuf'],
  ['application/json', 'json'],
]);

export async function receive(exchange: Exchange, recorder: Recorder): Promise<void> {
  const { request, response, url } = exchange;
  const signal = url.pathname.slice('/v1/'.length);
  if (signal !== 'traces' && signal !== 'logs' && signal !== 'metrics') {
    throw new HttpError(404, `Nothing is at ${quote(url.pathname)}. OTLP goes to /v1/traces or /v1/logs.`);
  }
  requireMethod(exchange, 'POST');
  const type = mediaTypeOf(request);
  const encoding = ENCODINGS.get(type);
  if (!encoding) {
    throw new HttpError(
      415,
      `The Content-Type must be application/x-protobuf or application/json, not ${quote(type)}.`,
    );
  }

  try {
    const body = await readBody(exchange, MAX_BODY_BYTES);
    // Metrics are acknowledged so that an app that sends them logs no error. Every signal's success is alike.
    if (signal === 'metrics') return send(response, 200, type, encodeReply('traces', encoding));

    const { batch, rejected, problem } = decodeOtlp(signal, encoding, body);
    recorder.record(batch);
    const partial = problem === undefined ? undefined : { rejected, problem };
    send(response, 200, type, encodeReply(signal, encoding, partial));
  } catch (error) {
    // OTLP wants the cause in the request's own encoding.
    const refusal = error instanceof MalformedError ? new HttpError(400, error.message) : error;
    if (!(refusal instanceof HttpError)) throw error;
    send(response, refusal.status, type, encodeStatus(encoding, refusal.message), refusal.headers);
  }
}
