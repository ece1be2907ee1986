import type { Scope, Tracer } from '@spanloom/core';
import { type Checks, checkArgument, checkOptions, is, isTracer } from '@spanloom/core/adapter';
import { logPolicy, sendLog } from '@spanloom/core/signals';
import { type LogLevel, SEVERITIES } from './levels.ts';

type Fields = Readonly<Record<string, unknown>>;

/**
 * Writes one record, and never throws. An `Error` becomes the `exception.*` attributes, whether it is the
 * message, the second argument, or the attribute `error` or `err`.
 */
export type LogMethod = (message: unknown, attributes?: object | undefined) => void;

/** Writes structured records that carry the current trace and span ids. It has a method for each level. */
export interface Logger extends Readonly<Record<LogLevel, LogMethod>> {
  /** Whether a record of this level would pass the minimum, for one that is costly to prepare. */
  isEnabled(level: LogLevel): boolean;
  /** A logger that adds these attributes to every record. */
  child(attributes: object): Logger;
}

/** Options of {@link getLogger}. */
export interface LoggerOptions {
  /** The version of the code that logs. */
  version?: string | undefined;
  /** Default: the current span's tracer, or else the default one. */
  tracer?: Tracer | undefined;
}

const CHECKS: Checks<LoggerOptions> = { version: is.text, tracer: isTracer };

/** A logger whose records go to the tracer's emitters. It starts nothing, and may come before `init()`. */
export function getLogger(name: string, options?: LoggerOptions): Logger {
  checkArgument('getLogger', 'name', name, is.text);
  checkOptions('getLogger', options, CHECKS);
  const { version, tracer } = options ?? {};
  return loggerFor(version ? { name, version } : { name }, tracer, {});
}

function loggerFor(scope: Scope, tracer: Tracer | undefined, bound: Fields): Logger {
  const isEnabled = (level: LogLevel) => SEVERITIES[level] >= logPolicy(tracer).minSeverity;
  const method = (level: LogLevel): LogMethod => {
    const severityNumber = SEVERITIES[level];
    const severityText = level.toUpperCase();
    return (message, given) => {
      if (!isEnabled(level)) return;
      const attributes = merge(bound, isError(given) ? undefined : given);
      const error = [message, given].find(isError) ?? takeError(attributes);
      const body = isError(message) ? read(message, 'message') : message;
      sendLog(tracer, { scope, severityNumber, severityText, body, attributes, error });
    };
  };
  return {
    trace: method('trace'),
    debug: method('debug'),
    info: method('info'),
    warn: method('warn'),
    error: method('error'),
    fatal: method('fatal'),
    isEnabled,
    child: (attributes) => loggerFor(scope, tracer, merge(bound, attributes)),
  };
}

/** What is not an object of attributes, as in `log.info('total', 5)`, is kept under `value`. */
function merge(bound: Fields, given: unknown): Record<string, unknown> {
  const merged = { ...bound };
  if (given === undefined || given === null) return merged;
  try {
    if (tagOf(given) !== 'Object') return { ...merged, value: given };
    for (const key of Object.keys(given)) if (key !== '__proto__') merged[key] = read(given, key);
    return merged;
  } catch {
    return { ...merged, value: UNREADABLE };
  }
}

function takeError(attributes: Record<string, unknown>): unknown {
  const key = ['error', 'err'].find((name) => isError(attributes[name]));
  if (!key) return undefined;
  const error = attributes[key];
  attributes[key] = undefined;
  return error;
}

const UNREADABLE = '[Unreadable]';
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

function isError(value: unknown): boolean {
  try {
    return typeof value === 'object' && (value instanceof Error || tagOf(value) === 'Error');
  } catch {
    return false;
  }
}

function read(owner: unknown, key: string): unknown {
  try {
    return (owner as Fields)[key];
  } catch {
    return UNREADABLE;
  }
}
