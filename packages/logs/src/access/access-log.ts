import { addRequestListener, type RequestSummary, type Tracer } from '@spanloom/core';
import { type Checks, checkOptions, is, isTracer } from '@spanloom/core/adapter';
import { attachTo } from '@spanloom/core/signals';
import type { AuditLog } from '../audit/audit-log.ts';
import { jsonLine } from '../lines/json.ts';
import { LineQueue, type LineStats } from '../lines/queue.ts';
import { toFile, toStream } from './destinations.ts';

/** Options of {@link accessLog}. */
export interface AccessLogOptions {
  /** A file to append to. It may be rotated, and several processes may share it. */
  path?: string | undefined;
  /** Where the lines go without a `path`. It is never ended. Default: `process.stdout`. */
  stream?: { write(text: string): unknown } | undefined;
  /** Also records each request in this audit log, with the kind `request_completed`. */
  audit?: AuditLog | undefined;
  /** How many lines may wait to be written. Default: 4096. */
  maxQueueSize?: number | undefined;
  /** The tracer whose requests are logged. Default: the default tracer. */
  tracer?: Tracer | undefined;
}

/** A running access log. */
export interface AccessLog {
  /** Stops logging, and settles when the lines so far are written. It never rejects. */
  close(): Promise<void>;
  /** What became of its lines. */
  stats(): LineStats;
}

const VERSION = 1;
const CHECKS: Checks<AccessLogOptions> = {
  path: is.text,
  stream: is.withMethods('a writable stream', 'write'),
  audit: is.withMethods('what auditLog() returns', 'record'),
  maxQueueSize: is.integer(1),
  tracer: isTracer,
};

/** Writes one redacted JSON line for each request, sampled or not, from any adapter. */
export function accessLog(options?: AccessLogOptions): AccessLog {
  checkOptions('accessLog', options, CHECKS);
  const { path, stream, audit, maxQueueSize, tracer } = options ?? {};
  if (path && stream)
    throw new TypeError('spanloom: accessLog(): give options.path or options.stream, not both.');

  const destination = path ? toFile(path) : toStream(stream ?? process.stdout);
  const queue = new LineQueue(`The access log${path ? ` ${path}` : ''}`, destination, maxQueueSize);
  const listener = (request: RequestSummary) => {
    const fields = fieldsOf(request);
    queue.add(jsonLine({ v: VERSION, time: new Date(request.startTime).toISOString(), ...fields }));
    audit?.record('request_completed', fields);
  };
  const stop = tracer ? tracer.addRequestListener(listener) : addRequestListener(listener);
  const detach = attachTo(tracer, { flush: () => queue.flush(), flushSync: () => queue.flushSync() });
  return {
    close() {
      stop();
      return queue.flush().then(detach);
    },
    stats: () => queue.stats(),
  };
}

function fieldsOf({
  method,
  path,
  route,
  status,
  aborted,
  durationMs,
  error,
  traceId,
  spanId,
  sampled,
}: RequestSummary) {
  return {
    method,
    path,
    route,
    status,
    duration_ms: Math.round(durationMs * 1000) / 1000,
    aborted: aborted || undefined,
    error_type: error?.type,
    error_message: error?.message,
    trace_id: traceId,
    span_id: spanId,
    sampled,
  };
}
