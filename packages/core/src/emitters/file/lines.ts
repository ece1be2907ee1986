import type { Attributes, Scope, SpanRecord } from '../../model/record.ts';
import type { Format, Transport } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import type { DeliveryOptions } from '../delivery/limits.ts';
import { spanSink } from '../delivery/span-sink.ts';
import type { Emitter } from '../emitter.ts';
import { jsonSpans } from '../otlp/json-spans.ts';

export const NEWLINE = Uint8Array.of(0x0a);

/** The format's version is a resource attribute, because some OTLP readers refuse an unknown key. */
const VERSION_MARKER = { 'spanloom.file.version': 1 };

/** An emitter of OTLP JSON lines: each batch is one `ExportTraceServiceRequest` and a line feed. */
export function linesEmitter(name: string, options: DeliveryOptions, transport: Transport): Emitter {
  return { name, start: (host) => spanSink({ name, host, options, format: jsonLines, transport }) };
}

function jsonLines(resource: Attributes): Format<SpanRecord, Scope> {
  const json = jsonSpans({ ...resource, ...VERSION_MARKER });
  return { ...json, frame: (runs) => concatBytes([json.frame(runs), NEWLINE]) };
}
