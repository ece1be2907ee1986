import { type Checks, checkOptions, is } from '../config/check.ts';
import { describeException } from '../model/exception.ts';
import { failSpan } from '../tracer/follow.ts';
import { isTracer } from '../tracer/tracer.ts';
import type { Span, Tracer } from '../tracer/types.ts';
import type { ChannelOptions } from './options.ts';
import { mongoose } from './presets/mongoose.ts';
import type { DatabaseError, Preset } from './presets/preset.ts';
import { ioredis, redis } from './presets/redis.ts';
import { mysql2, postgres } from './presets/sql.ts';
import { traceChannel } from './trace-channel.ts';

/** A client that publishes tracing channels, by its name on npm. */
export type DatabaseClient = 'ioredis' | 'mongoose' | 'mysql2' | 'postgres' | 'redis';

/** Options of {@link traceDatabases}. */
export interface DatabaseOptions {
  /** Default: all of them. One that is not installed costs nothing. */
  clients?: readonly DatabaseClient[] | undefined;
  /** Records a query's first 32 parameters, and error messages, which often quote them. Default: `false`. */
  parameters?: boolean | undefined;
  /** Records only inside a trace. Default: `true`. */
  requireParent?: boolean | undefined;
  /** Default: the tracer of the current span, or outside a trace the default tracer. */
  tracer?: Tracer | undefined;
}

const MAX_PARAMETERS = 32;

const PRESETS: Record<DatabaseClient, () => Record<string, Preset<never>>> = {
  ioredis,
  mongoose,
  mysql2,
  postgres,
  redis,
};

/** Traces the database clients that publish tracing channels, and returns a function that undoes it. */
export function traceDatabases(options: DatabaseOptions = {}): () => void {
  const all = Object.keys(PRESETS) as DatabaseClient[];
  const checks: Checks<DatabaseOptions> = {
    clients: is.listOf(is.oneOf(all)),
    parameters: is.boolean,
    requireParent: is.boolean,
    tracer: isTracer,
  };
  checkOptions('traceDatabases', options, checks);
  const undos = (options.clients ?? all)
    .flatMap((client) => Object.entries(PRESETS[client]()))
    .map(([channel, preset]) => traceChannel(channel, channelOptions(preset, options)));
  return () => {
    for (const undo of undos) undo();
  };
}

function channelOptions(preset: Preset<never>, options: DatabaseOptions): ChannelOptions<never> {
  const { parameters = false, requireParent = true, tracer } = options;
  return {
    name: preset.name,
    attributes: preset.attributes,
    kind: 'client',
    requireParent,
    tracer,
    onError(span, error) {
      const fields: DatabaseError = Object(error);
      const status = preset.statusCode?.(fields)?.toString();
      const code = typeof fields.code === 'string' ? fields.code : undefined;
      const type = status ?? code ?? describeException(error).type;
      if (parameters) failSpan(span, error);
      else span.setStatus({ code: 'error', message: code ?? type });
      span.setAttributes({ 'error.type': type, 'db.response.status_code': status });
    },
    onEnd(span, message) {
      preset.onEnd?.(span, message);
      if (parameters && span.isRecording()) recordParameters(span, preset.parameters?.(message));
    },
  };
}

/** By position, or by name, so that redaction knows a parameter called `password`. */
function recordParameters(span: Span, values: unknown): void {
  if (values === undefined || values === null) return;
  const isNamed = Object.prototype.toString.call(values) === '[object Object]';
  const listed = isNamed ? values : (Array.isArray(values) ? values : [values]).slice(0, MAX_PARAMETERS);
  for (const [key, value] of Object.entries(listed).slice(0, MAX_PARAMETERS)) {
    span.setAttribute(`db.query.parameter.${key}`, value);
  }
}
