import { format } from 'node:util';

const DEADLINE_MS = 15_000;
/** Tells the tracer's warnings from its debug lines. The OTLP variables' names are checked with the settings. */
const WARNING =
  /^Ignoring |^(?!OTEL_EXPORTER_OTLP_)\S+ is not a setting|^otlp: .*( has the usual port | is not sent to | warns: | rejected some | refused a )/;

export interface TestSpan {
  readonly traceId: string;
  readonly isDelivered: boolean;
  /** Where the emitter sent it, without credentials, and how. */
  readonly target: string | undefined;
  readonly protocol: string | undefined;
  /** The emitter's own words for a failure, with the fix. It masks the values of headers in them. */
  readonly failure: string | undefined;
  /** What the tracer warned of on the way, such as a value that it ignores. */
  readonly warnings: readonly string[];
}

/** Sends one span as an app would, but once only, whatever the sampler says, and past any spool. */
export async function sendTestSpan(url: URL | undefined): Promise<TestSpan> {
  const { createTracer } = await import('@spanloom/core');
  const { otlp } = await import('@spanloom/core/otlp');
  const send = async () => {
    const emitter = otlp({ url, retryForMs: 0, spool: false });
    const tracer = createTracer({
      emitters: [emitter],
      enabled: true,
      sampling: { ratio: 1 },
      outgoing: false,
    });
    const traceId = tracer.span('spanloom doctor', (span) => span.spanContext().traceId);
    const { delivered, pending } = await tracer.flush({ timeoutMs: DEADLINE_MS });
    await tracer.shutdown({ timeoutMs: 0 });
    return { traceId, isDelivered: delivered > 0, isPending: pending > 0 };
  };

  const [{ traceId, isDelivered, isPending }, lines] = await withTracerLog(send);
  const find = (pattern: RegExp) => lines.map((line) => pattern.exec(line)?.[1]).find(Boolean);
  const failure = find(/^otlp: (can't deliver to .*?)( Records are (dropped|kept).*)?$/);
  return {
    traceId,
    isDelivered,
    target: find(/^otlp: sending to (.*) with \{/),
    protocol: find(/^otlp: (\S+), compression /),
    failure: failure ?? (isPending ? `no answer in ${DEADLINE_MS / 1000} seconds.` : undefined),
    warnings: lines.filter((line) => WARNING.test(line)),
  };
}

/** The tracer explains itself on the console alone, so its lines are taken from there. */
async function withTracerLog<Result>(work: () => Promise<Result>): Promise<[Result, string[]]> {
  const { error } = console;
  const { OTEL_LOG_LEVEL: level } = process.env;
  const lines: string[] = [];
  console.error = (...parts) => lines.push(format(...parts).replace(/^\[spanloom\] /, ''));
  process.env.OTEL_LOG_LEVEL = 'debug';
  try {
    return [await work(), lines];
  } finally {
    console.error = error;
    if (level === undefined) delete process.env.OTEL_LOG_LEVEL;
    else process.env.OTEL_LOG_LEVEL = level;
  }
}
