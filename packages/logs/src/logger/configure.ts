import { getTracer, type Tracer } from '@spanloom/core';
import { type Checks, checkOptions, is, isTracer, shared } from '@spanloom/core/adapter';
import { attachTo, logPolicy } from '@spanloom/core/signals';
import { type LogLevel, SEVERITIES } from './levels.ts';
import { type LogProcessor, Processors } from './processors.ts';

/** Options of {@link configureLogs}. One that is left out stays as it was. */
export interface LogsOptions {
  /** Records below it are ignored. Default: `SPANLOOM_MIN_SEVERITY`, or `trace`. */
  level?: LogLevel | undefined;
  /** They see each record in this order. A list replaces the one before it. */
  processors?: readonly LogProcessor[] | undefined;
  /** Default: the default tracer. */
  tracer?: Tracer | undefined;
}

const CHECKS: Checks<LogsOptions> = {
  level: is.oneOf(Object.keys(SEVERITIES)),
  processors: is.listOf(is.withMethods('an object with an onEmit function', 'onEmit')),
  tracer: isTracer,
};

/** Sets the minimum level and the processors for all of a tracer's log records, at any time. */
export function configureLogs(options: LogsOptions): void {
  checkOptions('configureLogs', options, CHECKS);
  const { level, processors, tracer = getTracer() } = options ?? {};
  if (level) logPolicy(tracer).minSeverity = SEVERITIES[level];
  if (processors) processorsOf(tracer).replace(processors);
}

function processorsOf(tracer: Tracer): Processors {
  const all = shared('log processors', () => new WeakMap<Tracer, Processors>());
  let processors = all.get(tracer);
  if (!processors) {
    processors = new Processors(logPolicy(tracer));
    all.set(tracer, processors);
    attachTo(tracer, processors);
  }
  return processors;
}
