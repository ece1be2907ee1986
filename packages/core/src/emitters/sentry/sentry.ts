import { checkOptions } from '../../config/check.ts';
import { envText } from '../../config/env.ts';
import { registerProject } from '../../propagation/sentry-sampling.ts';
import { log } from '../../runtime/log.ts';
import { TokenBucket } from '../../runtime/token-bucket.ts';
import type { Emitter, EmitterHost, EmitterSink } from '../emitter.ts';
import { type Dsn, parseDsn } from './dsn.ts';
import { errorEventOf } from './error-event.ts';
import { ErrorFinder } from './errors.ts';
import { SENTRY_CHECKS, type SentryOptions } from './options.ts';
import { Outbox } from './outbox.ts';
import { type Project, projectOf } from './project.ts';
import { SegmentBuffer } from './segments.ts';
import { spanListsOf } from './spans-v2.ts';
import { transactionsOf } from './transactions.ts';

const DSN_EXPECTED = 'a Sentry DSN, such as https://<key>@<host>/<project id>';

/**
 * Sends traces, errors and logs to Sentry. With no DSN here or in `SENTRY_DSN`, it warns once and sends nothing.
 *
 * @throws TypeError if an option is not valid. The message never quotes the DSN.
 */
export function sentry(options: SentryOptions = {}): Emitter {
  checkOptions('sentry', options, SENTRY_CHECKS);
  const given = options.dsn ? parseDsn(options.dsn) : undefined;
  if (typeof given === 'string') {
    throw new TypeError(`spanloom: sentry(): options.dsn must be ${DSN_EXPECTED}, but ${given}.`);
  }
  return {
    name: 'sentry',
    start(host) {
      const dsn = given ?? dsnFromEnvironment();
      if (dsn) return sentrySink(dsn, options, host);
      const drop = () => host.dropped(1, 'not_configured');
      return { span: drop, log: drop, takes: () => options.logs !== false };
    },
  };
}

function dsnFromEnvironment(): Dsn | undefined {
  const text = envText('SENTRY_DSN');
  const dsn = text ? parseDsn(text) : 'it is not set';
  if (typeof dsn !== 'string') return dsn;
  log.warnOnce(
    `sentry: nothing is sent. With no dsn option, SENTRY_DSN must be ${DSN_EXPECTED}, but ${dsn}.`,
  );
  return undefined;
}

function sentrySink(dsn: Dsn, options: SentryOptions, host: EmitterHost): EmitterSink {
  const isV2 = options.spans === 'v2';
  const category = isV2 ? 'span' : 'transaction';
  const project = projectOf(dsn, options, host.resource);
  const outbox = new Outbox(dsn, options, host, project, category);
  const errors = errorFinder(options.errorsPerSecond ?? 10, project, outbox, host);
  const limits = {
    maxWaitMs: options.maxWaitMs ?? (isV2 ? 5000 : 300_000),
    maxBufferBytes: options.maxBufferBytes ?? 8 * 1024 * 1024,
  };
  const buffer = new SegmentBuffer(limits, host, (segment) => {
    errors?.segment(segment);
    if (options.spans === false) host.dropped(segment.spans.length, 'not_wanted');
    else if (outbox.admits(category, segment.spans.length)) {
      for (const envelope of (isV2 ? spanListsOf : transactionsOf)(segment, project)) outbox.add(envelope);
    }
  });
  const unregister = registerProject(project.sampling);

  return {
    span(record) {
      errors?.span(record);
      buffer.add(record);
    },
    log(record) {
      if (outbox.admits('log_item', 1)) outbox.addLog(record);
    },
    takes: () => options.logs !== false,
    // Without the hook, the tracer does no work for unsampled requests.
    ...(errors && { request: (summary) => errors.request(summary) }),
    flush(deadline) {
      buffer.releaseAll();
      return outbox.flush(deadline);
    },
    flushSync() {
      buffer.releaseAll();
      outbox.queues.flushSync();
    },
    close() {
      unregister();
      buffer.releaseAll();
      outbox.close();
    },
    queuedBytes: () => buffer.bytes + outbox.queues.queuedBytes(),
  };
}

function errorFinder(perSecond: number, project: Project, outbox: Outbox, host: EmitterHost) {
  if (perSecond === 0) return undefined;
  const limiter = new TokenBucket(perSecond);
  return new ErrorFinder(host, (error) => {
    host.added(1);
    if (!outbox.admits('error', 1)) return;
    if (error.fate === 'fatal' || limiter.take()) outbox.add(errorEventOf(error, project));
    else outbox.drop('error', 1, 'error_rate_limit', 'backpressure');
  });
}
