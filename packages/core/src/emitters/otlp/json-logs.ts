import type { LogRecord } from '../../model/log.ts';
import type { Attributes, Scope } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { attributesJson, countField, jsonFormat, textField, timeJson, valueJson } from './json-common.ts';

/** Log records as a JSON `ExportLogsServiceRequest`. */
export function jsonLogs(resource: Attributes): Format<LogRecord, Scope> {
  return jsonFormat('otlp/logs/json/1', ['resourceLogs', 'scopeLogs', 'logRecords'], resource, logJson);
}

function logJson(record: LogRecord): string {
  const time = timeJson(record.time);
  return (
    `{"timeUnixNano":${time},"observedTimeUnixNano":${time}` +
    countField('severityNumber', record.severityNumber) +
    textField('severityText', record.severityText) +
    (record.body === null ? '' : `,"body":${valueJson(record.body)}`) +
    `,"attributes":${attributesJson(record.attributes)}` +
    countField('droppedAttributesCount', record.droppedAttributesCount) +
    countField('flags', record.traceFlags ?? 0) +
    textField('traceId', record.traceId) +
    textField('spanId', record.spanId) +
    `${textField('eventName', record.eventName)}}`
  );
}
