import { newTraceId } from '../../model/ids.ts';
import { type LogRecord, levelOf } from '../../model/log.ts';
import type { Attributes } from '../../model/record.ts';
import type { Format } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { plainJson } from '../plain-json.ts';
import { seconds } from './conventions.ts';
import type { Dsn } from './dsn.ts';
import { encodeLines, MAX_PAYLOAD_BYTES, SDK, withoutKey } from './envelope.ts';
import type { Project } from './project.ts';
import { typedAttributes } from './spans-v2.ts';

const CONTENT_TYPE = 'application/vnd.sentry.items.log+json';
export const LOG_CAPS = {
  maxBatchSize: 100,
  maxBatchBytes: MAX_PAYLOAD_BYTES,
  maxRecordBytes: MAX_PAYLOAD_BYTES,
};

/** Log records as an envelope with one `log` item. */
export function logsFormat(dsn: Dsn, project: Project): Format<LogRecord, null> {
  // Sentry wants a trace id even for a record that was made outside any.
  const noTrace = newTraceId();
  const encoder = new TextEncoder();
  return {
    id: 'sentry/logs/1',
    groupOf: () => null,
    destinationOf: () => 'log_item',
    write: (record, out) => out.text(`,${withoutKey(dsn, plainJson(itemOf(record, project, noTrace)))}`),
    frame(runs) {
      const items = concatBytes(runs.map(({ bytes }) => bytes)).subarray(1);
      const payload = concatBytes([encoder.encode('{"version":2,"items":['), items, encoder.encode(']}')]);
      const count = runs.reduce((total, run) => total + run.count, 0);
      const headers = encodeLines(
        { sent_at: new Date().toISOString(), sdk: SDK },
        { type: 'log', item_count: count, content_type: CONTENT_TYPE, length: payload.length },
      );
      return concatBytes([headers, payload, encoder.encode('\n')]);
    },
  };
}

function itemOf(record: LogRecord, { resource, release, environment }: Project, noTrace: string): Attributes {
  const { body, spanId, severityNumber, eventName } = record;
  return {
    timestamp: seconds(record.time),
    trace_id: record.traceId ?? noTrace,
    ...(spanId && { span_id: spanId }),
    level: levelOf(severityNumber),
    ...(severityNumber > 0 && { severity_number: severityNumber }),
    body: typeof body === 'string' ? body : body === null ? (eventName ?? '') : plainJson(body),
    attributes: typedAttributes({
      'service.name': resource['service.name'],
      'server.address': resource['host.name'],
      'logger.name': record.scope.name,
      'event.name': eventName,
      ...record.attributes,
      'sentry.release': release,
      'sentry.environment': environment,
      'sentry.trace.parent_span_id': spanId,
      'sentry.sdk.name': SDK.name,
      'sentry.sdk.version': SDK.version,
    }),
  };
}
