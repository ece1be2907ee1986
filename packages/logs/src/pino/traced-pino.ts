import { currentSpan } from '@spanloom/core';
import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import type { LoggerOptions } from 'pino';
import { traceFields } from '../forwarding/fields.ts';
import { FORWARDING_CHECKS, type ForwardingOptions } from '../forwarding/options.ts';
import { forwardLine, type Level } from './forward.ts';

const IS_PINO_OPTIONS = is.rule(
  "pino's options, not a logger or a stream, as in pino(tracedPino({ level: 'info' }))",
  (value) => is.object.accepts(value) && !['child', 'write'].some((method) => method in (value as object)),
);

/**
 * Returns pino's options with trace ids added to each line: `pino(tracedPino({ level: 'debug' }))`.
 * Your own `mixin` and hooks keep working.
 */
export function tracedPino<Levels extends string = never, OnlyCustom extends boolean = boolean>(
  pinoOptions: LoggerOptions<Levels, OnlyCustom> = {},
  options?: ForwardingOptions,
): LoggerOptions<Levels, OnlyCustom> {
  checkArgument('tracedPino', 'pinoOptions', pinoOptions, IS_PINO_OPTIONS);
  checkOptions('tracedPino', options, FORWARDING_CHECKS);
  if ('forward' in pinoOptions) {
    throw new TypeError(
      'spanloom: tracedPino(): forward goes second, as in tracedPino({}, { forward: true }).',
    );
  }
  const { mixin, hooks } = pinoOptions;
  // A formatter can rename the level in the line, so it is noted while the line is made.
  const level: Level = { value: 0, label: undefined };
  const traced: typeof pinoOptions = {
    ...pinoOptions,
    mixin(fields, value, logger) {
      const own = mixin?.(fields, value, logger);
      level.value = value;
      level.label = logger?.levels.labels[value];
      return { ...traceFields(currentSpan()), ...own };
    },
  };
  if (!options?.forward) return traced;

  // The finished line is what is forwarded, so that pino's own `redact` and serializers have applied.
  const streamWrite = (original: string) => {
    const line = hooks?.streamWrite ? hooks.streamWrite(original) : original;
    forwardLine(options.tracer, line, level, pinoOptions);
    return line;
  };
  return { ...traced, hooks: { ...hooks, streamWrite } };
}
