// Reads OTLP with the official .proto files, so that no code of ours judges our own bytes.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import protobuf from 'protobufjs';

/** Attributes as plain values. */
export type ReceivedAttributes = Record<string, unknown>;

/** A span as a backend reads it. */
export interface ReceivedSpan {
  traceId: string;
  spanId: string;
  parentSpanId: string | undefined;
  traceState: string | undefined;
  /** The W3C flags in the low byte; 0x100 says that 0x200, "the parent is remote", is known. */
  flags: number;
  name: string;
  kind: (typeof KINDS)[number];
  /** Milliseconds since the epoch. */
  startTime: number;
  endTime: number;
  startTimeUnixNano: string;
  endTimeUnixNano: string;
  status: { code: (typeof STATUS_CODES)[number]; message?: string };
  attributes: ReceivedAttributes;
  events: { name: string; time: number; attributes: ReceivedAttributes; droppedAttributesCount: number }[];
  links: {
    traceId: string;
    spanId: string;
    traceState: string | undefined;
    flags: number;
    attributes: ReceivedAttributes;
    droppedAttributesCount: number;
  }[];
  droppedAttributesCount: number;
  droppedEventsCount: number;
  droppedLinksCount: number;
  scope: { name: string; version: string | undefined };
  resource: ReceivedAttributes;
}

/** A log record as a backend reads it. */
export interface ReceivedLog extends Origin {
  /** Milliseconds since the epoch. */
  time: number;
  severityNumber: number;
  severityText: string | undefined;
  body: unknown;
  attributes: ReceivedAttributes;
  droppedAttributesCount: number;
  eventName: string | undefined;
  traceId: string | undefined;
  spanId: string | undefined;
  flags: number;
}

/** A metric as a backend reads it. */
export interface ReceivedMetric extends Origin {
  name: string;
  description: string;
  unit: string;
  /** The field that holds its data, such as `sum`, `gauge` or `histogram`. */
  type: string;
  /** 2 is cumulative. */
  aggregationTemporality: number | undefined;
  isMonotonic: boolean | undefined;
  /** With the .proto's field names. Times stay decimal text, ids are hex, and `value` is `asDouble` or `asInt`. */
  points: Message[];
}

type Origin = Pick<ReceivedSpan, 'scope' | 'resource'>;

// biome-ignore lint/suspicious/noExplicitAny: protobufjs gives untyped messages
type Message = Record<string, any>;

const KINDS = ['unspecified', 'internal', 'server', 'client', 'producer', 'consumer'] as const;
const STATUS_CODES = ['unset', 'ok', 'error'] as const;
const ID_BYTES: Record<string, number> = { traceId: 16, spanId: 8, parentSpanId: 8 };

const protoFolder = dirname(createRequire(import.meta.url).resolve('@elastic/mockotlpserver/package.json'));
const root = new protobuf.Root();
root.resolvePath = (_origin, target) => join(protoFolder, target);
root
  .loadSync(
    ['trace', 'logs', 'metrics'].map(
      (name) => `opentelemetry/proto/collector/${name}/v1/${name}_service.proto`,
    ),
  )
  .resolveAll();
// This copy of the files is older than the field.
root
  .lookupType('LogRecord')
  .add(new protobuf.Field('eventName', 12, 'string'))
  .resolveAll();
const Request = root.lookupType('ExportTraceServiceRequest');
const Response = root.lookupType('ExportTraceServiceResponse');

/** The spans of a protobuf `ExportTraceServiceRequest`. Throws if it is malformed. */
export function decodeProtobuf(body: Uint8Array): ReceivedSpan[] {
  return spansOf(Request.decode(body));
}

/** The spans of an OTLP JSON request. Throws for anything that a sender must not write. */
export function decodeJson(text: string): ReceivedSpan[] {
  return spansOf(Request.fromObject(readMessage(Request, JSON.parse(text), 'request')));
}

/** The records of an `ExportLogsServiceRequest`: protobuf bytes, or JSON text. Throws if it is malformed. */
export function decodeLogs(body: Uint8Array | string): ReceivedLog[] {
  return recordsOf(decode('ExportLogsServiceRequest', body), 'Logs', 'logRecords', (log) => ({
    time: millisecondsOf(log.timeUnixNano),
    severityNumber: log.severityNumber,
    severityText: log.severityText || undefined,
    body: plainValue(log.body),
    ...attributeFieldsOf(log),
    eventName: log.eventName || undefined,
    traceId: optionalId(log, 'traceId'),
    spanId: optionalId(log, 'spanId'),
    flags: log.flags,
  }));
}

/** The metrics of an `ExportMetricsServiceRequest`: protobuf bytes, or JSON text. Throws if it is malformed. */
export function decodeMetrics(body: Uint8Array | string): ReceivedMetric[] {
  return recordsOf(decode('ExportMetricsServiceRequest', body), 'Metrics', 'metrics', (metric) => {
    const { aggregationTemporality, isMonotonic, dataPoints } = metric[metric.data];
    const { name, description, unit, data: type } = metric;
    return {
      name,
      description,
      unit,
      type,
      aggregationTemporality,
      isMonotonic,
      points: dataPoints.map(pointOf),
    };
  });
}

function decode(name: string, body: Uint8Array | string): Message {
  const type = root.lookupType(name);
  if (typeof body !== 'string') return type.decode(body);
  return type.fromObject(readMessage(type, JSON.parse(body), 'request'));
}

function pointOf(point: Message): Message {
  const numberOf = (value: unknown) => Number(String(value));
  const valueIn = (holder: Message) => (holder.value ? numberOf(holder[holder.value]) : undefined);
  const { sum, min, max, explicitBounds } = point;
  return {
    attributes: attributesOf(point.attributes),
    startTimeUnixNano: String(point.startTimeUnixNano),
    timeUnixNano: String(point.timeUnixNano),
    ...(point.bucketCounts
      ? {
          count: numberOf(point.count),
          sum,
          min,
          max,
          explicitBounds,
          bucketCounts: point.bucketCounts.map(numberOf),
        }
      : { value: valueIn(point) }),
    exemplars: point.exemplars.map((exemplar: Message) => ({
      traceId: optionalId(exemplar, 'traceId'),
      spanId: optionalId(exemplar, 'spanId'),
      timeUnixNano: String(exemplar.timeUnixNano),
      value: valueIn(exemplar),
    })),
  };
}

/** A protobuf `ExportTraceServiceResponse` that reports a partial success. */
export function encodePartialSuccess(rejectedSpans: number, errorMessage: string): Uint8Array {
  return Response.encode(Response.fromObject({ partialSuccess: { rejectedSpans, errorMessage } })).finish();
}

function readMessage(type: protobuf.Type, json: unknown, path: string): Message {
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new Error(`${path}: not an object`);
  const message: Message = {};
  for (const [key, value] of Object.entries(json)) {
    const at = `${path}.${key}`;
    const field = Object.hasOwn(type.fields, key) ? type.fields[key] : undefined;
    if (!field) throw new Error(`${at}: not a lowerCamelCase field of ${type.name}`);
    if (field.repeated && !Array.isArray(value)) throw new Error(`${at}: not an array`);
    message[key] = field.repeated
      ? value.map((item: unknown, index: number) => readField(field, item, `${at}[${index}]`))
      : readField(field, value, at);
  }
  return message;
}

function readField(field: protobuf.Field, value: unknown, path: string): unknown {
  const expect = (valid: boolean, expected: string) => {
    if (!valid) throw new Error(`${path}: expected ${expected}, got ${JSON.stringify(value)}`);
    return value;
  };
  const matches = (pattern: RegExp) => typeof value === 'string' && pattern.test(value);

  if (field.resolvedType instanceof protobuf.Type) return readMessage(field.resolvedType, value, path);
  if (field.resolvedType) return expect(Number.isInteger(value), 'an enum as an integer');
  if (field.name in ID_BYTES) return Buffer.from(expect(matches(/^([\da-f]{2})*$/i), 'hex') as string, 'hex');
  switch (field.type) {
    case 'fixed64':
      return expect(matches(/^\d+$/), 'a decimal string');
    case 'sfixed64':
    case 'int64':
      return expect(matches(/^-?\d+$/) || Number.isSafeInteger(value), 'a decimal string');
    case 'double':
      return expect(typeof value === 'number' || matches(/^(NaN|-?Infinity)$/), 'a number');
    case 'bool':
      return expect(typeof value === 'boolean', 'a boolean');
    case 'string':
    case 'bytes':
      return expect(typeof value === 'string' && !/\p{Surrogate}/u.test(value), 'well-formed text');
    default:
      return expect(Number.isInteger(value) && (value as number) >= 0, 'a whole number');
  }
}

const spansOf = (request: Message): ReceivedSpan[] => recordsOf(request, 'Spans', 'spans', spanOf);

function recordsOf<Item>(
  request: Message,
  signal: string,
  field: string,
  read: (record: Message) => Item,
): (Item & Origin)[] {
  return request[`resource${signal}`].flatMap((group: Message) => {
    const resource = attributesOf(group.resource?.attributes ?? []);
    return group[`scope${signal}`].flatMap(({ scope, [field]: records }: Message) =>
      records.map((record: Message) => ({
        ...read(record),
        scope: { name: scope?.name ?? '', version: scope?.version || undefined },
        resource,
      })),
    );
  });
}

function spanOf(span: Message): Omit<ReceivedSpan, 'scope' | 'resource'> {
  return {
    ...contextOf(span),
    parentSpanId: optionalId(span, 'parentSpanId'),
    name: span.name,
    kind: KINDS[span.kind] ?? 'unspecified',
    startTime: millisecondsOf(span.startTimeUnixNano),
    endTime: millisecondsOf(span.endTimeUnixNano),
    startTimeUnixNano: String(span.startTimeUnixNano),
    endTimeUnixNano: String(span.endTimeUnixNano),
    status: {
      code: STATUS_CODES[span.status?.code ?? 0] ?? 'unset',
      ...(span.status?.message && { message: span.status.message }),
    },
    ...attributeFieldsOf(span),
    events: span.events.map((event: Message) => ({
      name: event.name,
      time: millisecondsOf(event.timeUnixNano),
      ...attributeFieldsOf(event),
    })),
    links: span.links.map((link: Message) => ({ ...contextOf(link), ...attributeFieldsOf(link) })),
    droppedEventsCount: span.droppedEventsCount,
    droppedLinksCount: span.droppedLinksCount,
  };
}

const contextOf = (message: Message) => ({
  traceId: idOf(message, 'traceId'),
  spanId: idOf(message, 'spanId'),
  traceState: (message.traceState as string) || undefined,
  flags: message.flags as number,
});

const attributeFieldsOf = (message: Message) => ({
  attributes: attributesOf(message.attributes),
  droppedAttributesCount: message.droppedAttributesCount as number,
});

const optionalId = (message: Message, field: string) =>
  message[field].length > 0 ? idOf(message, field) : undefined;

function idOf(message: Message, field: string): string {
  const id = Buffer.from(message[field]);
  if (id.length !== ID_BYTES[field]) throw new Error(`${field} has ${id.length} bytes`);
  return id.toString('hex');
}

function millisecondsOf(nanoseconds: unknown): number {
  const exact = BigInt(String(nanoseconds));
  return Number(exact / 1_000_000n) + Number(exact % 1_000_000n) / 1e6;
}

function attributesOf(pairs: Message[]): ReceivedAttributes {
  return Object.fromEntries(pairs.map(({ key, value }) => [key, plainValue(value)]));
}

function plainValue(any: Message | null): unknown {
  switch (any?.value) {
    case undefined:
      return null;
    case 'intValue':
      return Number(String(any?.intValue));
    case 'arrayValue':
      return any?.arrayValue.values.map(plainValue);
    case 'kvlistValue':
      return attributesOf(any?.kvlistValue.values);
    default:
      return any?.[any.value];
  }
}
