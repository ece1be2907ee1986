// The names of the spans in a request body, for each protocol that the receiver takes.
import { decode } from '@msgpack/msgpack';
import protobuf from 'protobufjs';

/** Field numbers from an export request down: resource_spans, scope_spans, spans, name. */
const OTLP_NAME_PATH = [1, 2, 2, 5];

export function otlpSpanNames(message: Uint8Array, depth = 0, names: string[] = []): string[] {
  const reader = protobuf.Reader.create(message);
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    if (tag >>> 3 !== OTLP_NAME_PATH[depth]) reader.skipType(tag & 7);
    else if (depth === OTLP_NAME_PATH.length - 1) names.push(reader.string());
    else otlpSpanNames(reader.bytes(), depth + 1, names);
  }
  return names;
}

/** An envelope is a header line, then a header line and a payload line for each item. */
export function sentrySpanNames(envelope: Buffer): string[] {
  const lines = envelope.toString().trimEnd().split('\n');
  return lines.flatMap((line, index) => {
    if (index % 2 === 0 || JSON.parse(line).type !== 'span') return [];
    const { items }: { items: { name: string }[] } = JSON.parse(lines[index + 1] ?? '');
    return items.map(({ name }) => name);
  });
}

/** Version 0.4 of the Datadog agent's protocol: a list of traces, each a list of spans. */
export function datadogSpanNames(body: Uint8Array): string[] {
  return (decode(body) as { resource: string }[][]).flat().map(({ resource }) => resource);
}
