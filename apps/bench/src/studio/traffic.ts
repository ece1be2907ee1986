// Made-up traffic as OTLP protobuf. It is written field by field, as an SDK would be slower than the receiver.
import { hash } from 'node:crypto';
import protobuf from 'protobufjs';

type Writer = protobuf.Writer;
type Attributes = Record<string, string | number>;

export interface Shape {
  spans: number;
  spansPerTrace: number;
  /** The traces' starts are spread evenly between these. */
  since: number;
  until: number;
}

const BATCH_SPANS = 512;
const SERVICES = ['shop', 'billing', 'search', 'support'];
const ROUTES = ['users', 'orders', 'carts', 'items', 'offers'].map((noun) => `/api/${noun}/:id`);
const KINDS = { internal: 1, server: 2, client: 3 };
const ERROR = 2;

export const traceIdOf = (trace: number) => hash('md5', String(trace));

const open = (writer: Writer, field: number) => writer.uint32((field << 3) | 2);
const nest = (writer: Writer, field: number) => open(writer, field).fork();

function writeAttributes(writer: Writer, field: number, attributes: Attributes): void {
  for (const [key, value] of Object.entries(attributes)) {
    nest(open(nest(writer, field), 1).string(key), 2);
    if (typeof value === 'string') open(writer, 1).string(value);
    else writer.uint32(3 << 3).int64(value);
    writer.ldelim().ldelim();
  }
}

/** A request, and under it queries and, in one trace of ten, a model call. */
function describe(trace: number, span: number): { name: string; kind: number; attributes: Attributes } {
  if (span === 0) {
    const route = ROUTES[trace % ROUTES.length] as string;
    const attributes = {
      'http.request.method': 'GET',
      'http.route': route,
      'http.response.status_code': trace % 50 === 0 ? 500 : 200,
      'url.path': route.replace(':id', String(trace)),
      'url.scheme': 'http',
      'server.address': trace < 5000 ? 'old.example' : 'shop.example',
      'user_agent.original': 'Mozilla/5.0 (X11; Linux x86_64)',
      'session.id': `session-${trace >> 3}`,
    };
    return { name: `GET ${route}`, kind: KINDS.server, attributes };
  }
  if (span === 1 && trace % 10 === 0) {
    const attributes = {
      'gen_ai.operation.name': 'chat',
      'gen_ai.request.model': `model-${trace % 3}`,
      'gen_ai.usage.input_tokens': 200 + (trace % 900),
      'gen_ai.usage.output_tokens': 20 + (trace % 300),
    };
    return { name: 'chat', kind: KINDS.client, attributes };
  }
  const table = `table_${span % 8}`;
  const attributes = {
    'db.system.name': 'postgresql',
    'db.collection.name': table,
    'db.query.text': `SELECT id, name, total FROM ${table} WHERE owner = $1`,
    'db.response.returned_rows': (trace + span) % 40,
  };
  return { name: `SELECT ${table}`, kind: KINDS.client, attributes };
}

function writeSpan(writer: Writer, index: number, shape: Shape): void {
  const trace = Math.floor(index / shape.spansPerTrace);
  // The root ends last, so it is sent last.
  const span = shape.spansPerTrace - 1 - (index % shape.spansPerTrace);
  const traceId = traceIdOf(trace);
  const idOf = (each: number) =>
    Buffer.from(traceId.slice(0, 10) + each.toString(16).padStart(6, '0'), 'hex');
  const share = (trace * shape.spansPerTrace) / shape.spans;
  const start = shape.since + (shape.until - shape.since) * share + span / 10;
  const durationMs = (2 * 500 ** (Number.parseInt(traceId.slice(-4), 16) / 0xffff)) / (span + 1);
  const { name, kind, attributes } = describe(trace, span);

  open(nest(writer, 2), 1).bytes(Buffer.from(traceId, 'hex'));
  open(writer, 2).bytes(idOf(span));
  if (span > 0) open(writer, 4).bytes(idOf(0));
  open(writer, 5).string(name);
  writer.uint32(6 << 3).int32(kind);
  writer.uint32((7 << 3) | 1).fixed64(start * 1e6);
  writer.uint32((8 << 3) | 1).fixed64((start + durationMs) * 1e6);
  writeAttributes(writer, 9, attributes);
  if (span === 0 && trace % 50 === 0) {
    open(nest(writer, 15), 2).string('The database timed out');
    writer
      .uint32(3 << 3)
      .int32(ERROR)
      .ldelim();
  }
  writer.ldelim();
}

/** The body of each request. */
export function* bodiesOf(shape: Shape): Generator<Uint8Array> {
  for (let first = 0; first < shape.spans; first += BATCH_SPANS) {
    const writer = protobuf.Writer.create();
    nest(nest(writer, 1), 1);
    writeAttributes(writer, 1, {
      'service.name': SERVICES[(first / BATCH_SPANS) % SERVICES.length] as string,
    });
    nest(writer.ldelim(), 2);
    open(nest(writer, 1), 1).string('bench').ldelim();
    const end = Math.min(shape.spans, first + BATCH_SPANS);
    for (let index = first; index < end; index++) writeSpan(writer, index, shape);
    yield writer.ldelim().ldelim().finish();
  }
}
