import { currentSpan, type Tracer } from '@spanloom/core';
import { sendLog } from '@spanloom/core/signals';
import type { LoggerOptions } from 'pino';
import { isErrorLike, withoutTraceFields } from '../forwarding/fields.ts';

export interface Level {
  value: number;
  label: string | undefined;
}

type Keys = Pick<LoggerOptions, 'messageKey' | 'errorKey' | 'nestedKey'>;
type Fields = Record<string, unknown>;

const SCOPE = { name: 'pino' };

/** Sends one of pino's lines as a log record. */
export function forwardLine(
  tracer: Tracer | undefined,
  line: string,
  { value, label }: Level,
  keys: Keys,
): void {
  const { messageKey = 'msg', errorKey = 'err', nestedKey } = keys;
  const parsed = parse(line) ?? { [messageKey]: line.trimEnd() };
  // The record and its resource say these already.
  const { [messageKey]: body, level, time, pid, hostname, ...fields } = parsed;
  const { [nestedKey ?? '']: nested, ...outer } = fields;
  const flat = nestedKey && typeof nested === 'object' ? { ...outer, ...nested } : fields;
  sendLog(tracer, {
    scope: SCOPE,
    body,
    severityNumber: severityOf(value),
    severityText: label,
    attributes: withException(withoutTraceFields(flat, currentSpan()), errorKey),
  });
}

/** The app's own hook may have made the line something other than JSON. */
function parse(line: string): Fields | undefined {
  try {
    return line.startsWith('{') ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}

/** pino's levels are 10 apart from 10, and OpenTelemetry's 4 apart from 1. Custom ones fall between. */
const severityOf = (level: number) => Math.max(1, Math.floor((level - 10) * 0.4) + 1);

function withException(fields: Fields, errorKey: string): Fields {
  const { [errorKey]: error, ...rest } = fields;
  if (!isErrorLike(error)) return fields;
  const { type, message, stack, ...details } = error;
  return {
    ...rest,
    ...(Object.keys(details).length > 0 && { [errorKey]: details }),
    'exception.type': type,
    'exception.message': message,
    'exception.stacktrace': stack,
  };
}
