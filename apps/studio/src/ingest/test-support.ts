// Small OTLP/JSON requests, for tests.
import { decodeOtlp } from './decode.ts';

export const TRACE_ID = '5b8efff798038103d269b633813fc60c';

export const spanMessage = (fields: object = {}) => ({
  traceId: TRACE_ID,
  spanId: 'eee19b7ec3c1b174',
  name: 'work',
  startTimeUnixNano: '1766300000000500000',
  endTimeUnixNano: '1766300001000000000',
  ...fields,
});

export const traceRequest = (...spans: unknown[]) => ({ resourceSpans: [{ scopeSpans: [{ spans }] }] });

export const decodeJson = (request: unknown, signal: 'traces' | 'logs' = 'traces') =>
  decodeOtlp(signal, 'json', Buffer.from(typeof request === 'string' ? request : JSON.stringify(request)));
