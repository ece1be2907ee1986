import type { Tracer } from '@spanloom/core';
import { is, isTracer, log } from '@spanloom/core/adapter';
import { type DiagnosticsOption, isDiagnosticsOption } from './diagnostics/rules.ts';
import { amount, fields } from './values.ts';

/** `off` makes no spans, `metadata` leaves out prompts and results, `content` and `full` record their text. */
export type CaptureMode = 'off' | 'metadata' | 'content' | 'full';

/** US dollars for a million tokens. */
export interface ModelPrice {
  input: number;
  output: number;
  /** Default: `input`. */
  cacheRead?: number | undefined;
  /** Default: `input`. */
  cacheWrite?: number | undefined;
}

/** How runs are recorded. */
export interface AgentOptions {
  /** Default: the tracer of the current span, or else the default tracer. */
  tracer?: Tracer | undefined;
  /** Default: that of the run that this one is inside, or else `SPANLOOM_CAPTURE`, or else `metadata`. */
  capture?: CaptureMode | undefined;
  /** Which attribute keys to write. Default: `both`. */
  conventions?: 'both' | 'openinference' | 'gen_ai' | undefined;
  /** Prices by model name, which win over the built-in ones. */
  prices?: Readonly<Record<string, ModelPrice>> | undefined;
  /** A run that takes this long is marked as slow. Default: 30,000. */
  slowMs?: number | undefined;
  /** The conversation, for runs whose events name none. */
  sessionId?: string | undefined;
  /** The user, for runs whose events name none. */
  userId?: string | undefined;
  /** Where to write a bundle for each run; `false` for none. Default: `SPANLOOM_BUNDLE_DIR`, or else none. */
  bundleDir?: string | false | undefined;
  /** The rules that look over each run. */
  diagnostics?: DiagnosticsOption | undefined;
}

export const isCaptureMode = is.oneOf(['off', 'metadata', 'content', 'full']);

const isPrice = (price: unknown) =>
  ['input', 'output', ...Object.keys(fields(price))].every(
    (key) =>
      (key.startsWith('cache') && fields(price)[key] === undefined) ||
      (['input', 'output', 'cacheRead', 'cacheWrite'].includes(key) &&
        amount(fields(price)[key]) !== undefined),
  );

export const agentChecks = {
  tracer: isTracer,
  capture: isCaptureMode,
  conventions: is.oneOf(['both', 'openinference', 'gen_ai']),
  prices: is.rule(
    'an object of { input, output, cacheRead?, cacheWrite? } by model name, in dollars for a million tokens',
    (prices) => is.object.accepts(prices) && Object.values(fields(prices)).every(isPrice),
  ),
  slowMs: is.integer(0),
  sessionId: is.text,
  userId: is.text,
  bundleDir: is.either(
    is.text,
    is.rule('false', (value) => value === false),
  ),
  diagnostics: isDiagnosticsOption,
};

/** Without surrounding space, or the quotes that `docker --env-file` passes on. */
export const variable = (name: string) =>
  globalThis.process?.env?.[name]?.trim().replace(/^(["'])(.*)\1$/, '$2');

export function defaultCapture(): CaptureMode {
  const mode = variable('SPANLOOM_CAPTURE')?.toLowerCase() || 'metadata';
  if (isCaptureMode.accepts(mode)) return mode as CaptureMode;
  log.warnOnce(`SPANLOOM_CAPTURE must be ${isCaptureMode.expected}; using 'metadata'.`);
  return 'metadata';
}

export const capturesContent = ({ capture = defaultCapture() }: Pick<AgentOptions, 'capture'>) =>
  capture === 'content' || capture === 'full';
