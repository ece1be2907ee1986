import type { Attributes, EventRecord, LinkRecord, Scope, SpanRecord } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import type { ByteWriter } from '../delivery/byte-writer.ts';
import { flagsOf, KIND_CODES, STATUS_CODES } from './model.ts';
import { protobufFormat, RECORD, writeAttributes, writeCount, writeTime } from './protobuf-common.ts';
import {
  begin,
  beginWide,
  DELIMITED,
  end,
  endWide,
  FIXED32,
  FIXED64,
  tagOf,
  VARINT,
  writeFixed32,
  writeHex,
  writeString,
  writeVarint,
} from './protobuf-wire.ts';

// The field numbers below are those of opentelemetry/proto/trace/v1/trace.proto.

/** Spans as a protobuf `ExportTraceServiceRequest`. */
export function protobufSpans(resource: Attributes): Format<SpanRecord, Scope> {
  return protobufFormat('otlp/protobuf/1', resource, writeSpan);
}

function writeSpan(span: SpanRecord, out: ByteWriter): void {
  const start = beginWide(out, RECORD);
  writeHex(out, tagOf(1, DELIMITED), span.traceId, 16);
  writeHex(out, tagOf(2, DELIMITED), span.spanId, 8);
  if (span.traceState) writeString(out, tagOf(3, DELIMITED), span.traceState);
  if (span.parentSpanId) writeHex(out, tagOf(4, DELIMITED), span.parentSpanId, 8);
  writeString(out, tagOf(5, DELIMITED), span.name);
  writeVarint(out, tagOf(6, VARINT), KIND_CODES[span.kind]);
  writeTime(out, tagOf(7, FIXED64), span.startTime);
  writeTime(out, tagOf(8, FIXED64), span.endTime);
  writeAttributes(out, tagOf(9, DELIMITED), span.attributes);
  writeCount(out, 10, span.droppedAttributesCount);
  // Iterating a frozen array is slow, even an empty one.
  if (span.events.length > 0) for (const event of span.events) writeEvent(out, event);
  writeCount(out, 12, span.droppedEventsCount);
  if (span.links.length > 0) for (const link of span.links) writeLink(out, link);
  writeCount(out, 14, span.droppedLinksCount);

  // Written even when empty: some receivers assume that a span has a status.
  const status = begin(out, tagOf(15, DELIMITED));
  if (span.status.message) writeString(out, tagOf(2, DELIMITED), span.status.message);
  if (span.status.code !== 'unset') writeVarint(out, tagOf(3, VARINT), STATUS_CODES[span.status.code]);
  end(out, status);

  writeFixed32(out, tagOf(16, FIXED32), flagsOf(span.traceFlags, span.parentIsRemote));
  endWide(out, start);
}

function writeEvent(out: ByteWriter, event: EventRecord): void {
  const start = begin(out, tagOf(11, DELIMITED));
  writeTime(out, tagOf(1, FIXED64), event.time);
  writeString(out, tagOf(2, DELIMITED), event.name);
  writeAttributes(out, tagOf(3, DELIMITED), event.attributes);
  writeCount(out, 4, event.droppedAttributesCount);
  end(out, start);
}

function writeLink(out: ByteWriter, { context, attributes, droppedAttributesCount }: LinkRecord): void {
  const start = begin(out, tagOf(13, DELIMITED));
  writeHex(out, tagOf(1, DELIMITED), context.traceId, 16);
  writeHex(out, tagOf(2, DELIMITED), context.spanId, 8);
  if (context.traceState) writeString(out, tagOf(3, DELIMITED), context.traceState);
  writeAttributes(out, tagOf(4, DELIMITED), attributes);
  writeCount(out, 5, droppedAttributesCount);
  writeFixed32(out, tagOf(6, FIXED32), flagsOf(context.traceFlags, context.isRemote));
  end(out, start);
}
