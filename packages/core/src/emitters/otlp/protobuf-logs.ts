import type { LogRecord } from '../../model/log.ts';
import type { Attributes, Scope } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import type { ByteWriter } from '../delivery/byte-writer.ts';
import {
  protobufFormat,
  RECORD,
  writeAttributes,
  writeCount,
  writeTime,
  writeValue,
} from './protobuf-common.ts';
import {
  begin,
  DELIMITED,
  end,
  FIXED32,
  FIXED64,
  tagOf,
  writeFixed32,
  writeHex,
  writeString,
} from './protobuf-wire.ts';

// The field numbers below are those of opentelemetry/proto/logs/v1/logs.proto.

/** Log records as a protobuf `ExportLogsServiceRequest`. */
export function protobufLogs(resource: Attributes): Format<LogRecord, Scope> {
  return protobufFormat('otlp/logs/protobuf/1', resource, writeLog);
}

function writeLog(record: LogRecord, out: ByteWriter): void {
  const start = begin(out, RECORD);
  writeTime(out, tagOf(1, FIXED64), record.time);
  writeCount(out, 2, record.severityNumber);
  if (record.severityText) writeString(out, tagOf(3, DELIMITED), record.severityText);
  if (record.body !== null) writeValue(out, tagOf(5, DELIMITED), record.body);
  writeAttributes(out, tagOf(6, DELIMITED), record.attributes);
  writeCount(out, 7, record.droppedAttributesCount);
  if (record.traceFlags) writeFixed32(out, tagOf(8, FIXED32), record.traceFlags);
  if (record.traceId) writeHex(out, tagOf(9, DELIMITED), record.traceId, 16);
  if (record.spanId) writeHex(out, tagOf(10, DELIMITED), record.spanId, 8);
  writeTime(out, tagOf(11, FIXED64), record.time);
  if (record.eventName) writeString(out, tagOf(12, DELIMITED), record.eventName);
  end(out, start);
}
