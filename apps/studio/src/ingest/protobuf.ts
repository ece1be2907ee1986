import protobuf from 'protobufjs';
import { MalformedError } from './errors.ts';
import type { Signal } from './protocol.ts';

/** Two bytes can make an object, so a limit on bytes alone doesn't bound memory. */
const MAX_FIELDS = 3_000_000;

// An object takes three levels of messages, so the default of 100 would refuse a value 32 deep, which core sends.
protobuf.Reader.recursionLimit = 200;

/** Each field's number and type; `[]` marks a list. Fields that Studio doesn't keep are left out. */
const MESSAGES: Record<string, Record<string, readonly [id: number, type: string]>> = {
  traces: { resourceSpans: [1, 'ResourceSpans[]'] },
  ResourceSpans: { resource: [1, 'Resource'], scopeSpans: [2, 'ScopeSpans[]'] },
  ScopeSpans: { scope: [1, 'Scope'], spans: [2, 'Span[]'] },
  Span: {
    traceId: [1, 'bytes'],
    spanId: [2, 'bytes'],
    traceState: [3, 'string'],
    parentSpanId: [4, 'bytes'],
    name: [5, 'string'],
    kind: [6, 'int32'],
    startTimeUnixNano: [7, 'fixed64'],
    endTimeUnixNano: [8, 'fixed64'],
    attributes: [9, 'KeyValue[]'],
    droppedAttributesCount: [10, 'uint32'],
    events: [11, 'Event[]'],
    droppedEventsCount: [12, 'uint32'],
    links: [13, 'Link[]'],
    droppedLinksCount: [14, 'uint32'],
    status: [15, 'Status'],
    flags: [16, 'fixed32'],
  },
  Event: {
    timeUnixNano: [1, 'fixed64'],
    name: [2, 'string'],
    attributes: [3, 'KeyValue[]'],
    droppedAttributesCount: [4, 'uint32'],
  },
  Link: { traceId: [1, 'bytes'], spanId: [2, 'bytes'], attributes: [4, 'KeyValue[]'] },
  Status: { message: [2, 'string'], code: [3, 'int32'] },

  logs: { resourceLogs: [1, 'ResourceLogs[]'] },
  ResourceLogs: { resource: [1, 'Resource'], scopeLogs: [2, 'ScopeLogs[]'] },
  ScopeLogs: { scope: [1, 'Scope'], logRecords: [2, 'LogRecord[]'] },
  LogRecord: {
    timeUnixNano: [1, 'fixed64'],
    severityNumber: [2, 'int32'],
    severityText: [3, 'string'],
    body: [5, 'AnyValue'],
    attributes: [6, 'KeyValue[]'],
    traceId: [9, 'bytes'],
    spanId: [10, 'bytes'],
    observedTimeUnixNano: [11, 'fixed64'],
    eventName: [12, 'string'],
  },

  Resource: { attributes: [1, 'KeyValue[]'] },
  Scope: { name: [1, 'string'], version: [2, 'string'] },
  KeyValue: { key: [1, 'string'], value: [2, 'AnyValue'] },
  AnyValue: {
    stringValue: [1, 'string'],
    boolValue: [2, 'bool'],
    intValue: [3, 'int64'],
    doubleValue: [4, 'double'],
    arrayValue: [5, 'ArrayValue'],
    kvlistValue: [6, 'KeyValueList'],
    bytesValue: [7, 'bytes'],
  },
  ArrayValue: { values: [1, 'AnyValue[]'] },
  KeyValueList: { values: [1, 'KeyValue[]'] },

  // Any signal's request, with the fields whose number and wire type only a span or only a log record has.
  AnyRequest: { resources: [1, 'AnyResource[]'] },
  AnyResource: { scopes: [2, 'AnyScope[]'] },
  AnyScope: { records: [2, 'AnyRecord[]'] },
  AnyRecord: {
    logTime: [1, 'fixed64'],
    logSeverity: [2, 'int32'],
    spanStart: [7, 'fixed64'],
    logObserved: [11, 'fixed64'],
  },

  Reply: { partialSuccess: [1, 'PartialSuccess'] },
  PartialSuccess: { rejected: [1, 'int64'], errorMessage: [2, 'string'] },
  RpcStatus: { message: [2, 'string'] },
};

const root = new protobuf.Root();
for (const [name, members] of Object.entries(MESSAGES)) {
  const fields = Object.entries(members).map(([key, [id, type]]) => [
    key,
    { id, type: type.replace('[]', ''), rule: type.endsWith('[]') ? 'repeated' : 'optional' },
  ]);
  // proto2 has the same bytes, but tells a zero from an absent field and forgives invalid UTF-8.
  root.addJSON({ [name]: { edition: 'proto2', fields: Object.fromEntries(fields) } as protobuf.IType });
}
root.resolveAll();
// With no defaults, an absent field reads as it does in JSON, and one reader serves both encodings.
for (const [name, members] of Object.entries(MESSAGES)) {
  for (const key of Object.keys(members)) root.lookupType(name).ctor.prototype[key] = undefined;
}

class BoundedReader extends protobuf.BufferReader {
  #fields = 0;

  override size(): number {
    if (++this.#fields > MAX_FIELDS)
      throw new MalformedError('the request has more than 3,000,000 fields; send smaller batches');
    return super.size();
  }
}

/** A request in the shape of OTLP/JSON, but with ids as bytes and 64-bit numbers in two halves. */
export function parseProtobuf(type: Signal | 'AnyRequest', body: Uint8Array): unknown {
  const reader = new BoundedReader(Buffer.from(body.buffer, body.byteOffset, body.byteLength));
  try {
    return root.lookupType(type).decode(reader);
  } catch (error) {
    if (error instanceof MalformedError) throw error;
    const cause = error instanceof RangeError ? 'a field runs past the end' : (error as Error).message;
    const hint = body[0] === 0x7b ? '; it looks like JSON, which needs Content-Type: application/json' : '';
    throw new MalformedError(`the protobuf is not valid near byte ${reader.pos}: ${cause}${hint}`);
  }
}

interface AnyRequest {
  resources: { scopes: { records: { spanStart?: unknown }[] }[] }[];
}

/** Which signal a request in a file holds, since the file doesn't say. Metrics are neither. */
export function signalOf(body: Uint8Array): Signal | undefined {
  const { resources } = parseProtobuf('AnyRequest', body) as AnyRequest;
  const records = resources.flatMap(({ scopes }) => scopes.flatMap((scope) => scope.records));
  if (records.some((record) => record.spanStart !== undefined)) return 'traces';
  return records.some((record) => Object.keys(record).length > 0) ? 'logs' : undefined;
}

export const writeProtobuf = (type: 'Reply' | 'RpcStatus', message: object): Uint8Array =>
  root.lookupType(type).encode(message).finish();
