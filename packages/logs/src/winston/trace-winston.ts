import type { Transform } from 'node:stream';
import { currentSpan, type Span } from '@spanloom/core';
import { checkArgument, checkOptions, is, log, shared } from '@spanloom/core/adapter';
import { traceFields } from '../forwarding/fields.ts';
import { FORWARDING_CHECKS, type ForwardingOptions } from '../forwarding/options.ts';
import { forwardInfo, type Info, type Origin } from './forward.ts';

/** A winston logger is a stream: `write` takes a record, `_transform` formats it, and `push` passes it on. */
type WinstonLogger = Transform & { isLevelEnabled(level: string): boolean };

const IS_LOGGER = is.withMethods(
  'what winston.createLogger() returns',
  'write',
  '_transform',
  'isLevelEnabled',
);
const LEVEL = Symbol.for('level');
const stamped = new WeakSet<object>();

/**
 * Adds trace ids to the records of a winston logger and its children, and returns it:
 * `traceWinston(winston.createLogger({ transports }))`. A second call only replaces the options.
 */
export function traceWinston<Logger extends { isLevelEnabled(level: string): boolean }>(
  logger: Logger,
  options?: ForwardingOptions,
): Logger {
  checkArgument('traceWinston', 'logger', logger, IS_LOGGER);
  checkOptions('traceWinston', options, FORWARDING_CHECKS);
  // A child only hands its records to its parent, from which it inherits.
  let root: object = logger;
  while (!Object.hasOwn(root, '_writableState') && Object.getPrototypeOf(root))
    root = Object.getPrototypeOf(root);
  const settings = shared('winston loggers', () => new WeakMap<object, ForwardingOptions | undefined>());
  if (!settings.has(root)) wrap(root as WinstonLogger, () => settings.get(root));
  settings.set(root, options);
  return logger;
}

/** Not a format: behind a slow transport, formats run later, in some other request's context. */
function wrap(logger: WinstonLogger, options: () => ForwardingOptions | undefined): void {
  const { write, _transform: transform, push } = logger;
  const origins = new WeakMap<object, Origin>();
  let formatting: Origin | undefined;

  logger.write = (given: unknown, ...rest: unknown[]) => {
    let info = given;
    try {
      const span = currentSpan();
      const { [LEVEL]: level = (given as Info).level } = given as Info;
      info = withIds(given as Info, span);
      origins.set(info as Info, { span, time: Date.now(), level: String(level) });
    } catch {
      // What can't be read is winston's to deal with.
    }
    return Reflect.apply(write, logger, [info, ...rest]);
  };
  logger._transform = (info, encoding, done) => {
    formatting = origins.get(info);
    transform.call(logger, info, encoding, done);
  };
  // After the formats, so that what they hide or filter out is not forwarded.
  logger.push = (info: Info | null | false, encoding) => {
    const { forward, tracer } = options() ?? {};
    try {
      if (forward && info && formatting && logger.isLevelEnabled(formatting.level)) {
        forwardInfo(tracer, info, formatting);
      }
    } catch {
      log.warnOnce('A winston record could not be read, so it was not forwarded.');
    }
    return push.call(logger, info, encoding);
  };
}

/** The object may be the caller's, and be logged again in another trace. */
function withIds(info: Info, span: Span): Info {
  if (stamped.delete(info)) for (const key of ['trace_id', 'span_id', 'trace_flags']) delete info[key];
  const ids = traceFields(span);
  if (!ids || 'trace_id' in info) return info;
  if (Object.getPrototypeOf(info) === Object.prototype) return { ...info, ...ids };
  // A copy of an error or another instance would lack its private fields. winston writes to it too.
  stamped.add(info);
  return Object.assign(info, ids);
}
