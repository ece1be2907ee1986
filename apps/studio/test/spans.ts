// Hand-made traces, for shapes that no well-behaved tracer sends.
import { toOtlpJson } from '../src/ingest/encode.ts';
import type { StoredLog, StoredSpan } from '../src/model.ts';

export const TRACE_ID = 'ab'.repeat(16);
const START = Date.now() - 60_000;
const ORIGIN = { scope: { name: 'test' }, resource: { 'service.name': 'shop' } };

export const idOf = (number: number) => number.toString(16).padStart(16, '0');

/** Named `span <number>`, and starting in the order of the numbers, which begin at 1. */
export function spanOf(number: number, parent?: number, rest: Partial<StoredSpan> = {}): StoredSpan {
  return {
    ...ORIGIN,
    traceId: TRACE_ID,
    spanId: idOf(number),
    parentSpanId: parent === undefined ? undefined : idOf(parent),
    name: `span ${number}`,
    kind: 'internal',
    startTime: START + number,
    endTime: START + number + 10,
    status: { code: 'unset' },
    attributes: {},
    events: [],
    links: [],
    ...rest,
  };
}

export async function send(url: string, spans: StoredSpan[], logs: StoredLog[] = []): Promise<void> {
  for (const request of toOtlpJson({ spans, logs })) {
    const response = await fetch(`${url}/v1/${'resourceLogs' in request ? 'logs' : 'traces'}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(request),
    });
    if (!response.ok) throw new Error(await response.text());
  }
}
