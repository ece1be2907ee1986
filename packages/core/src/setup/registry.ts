import { checkOptions } from '../config/check.ts';
import { envText } from '../config/env.ts';
import { instrumentOutgoing } from '../http/client/index.ts';
import { log } from '../runtime/log.ts';
import { backgroundTimeout } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import { TracerCore, type TracerOwner } from '../tracer/tracer.ts';
import type { Tracer } from '../tracer/types.ts';
import { flushedAtExit } from './exit.ts';
import { startHeartbeat } from './heartbeat.ts';
import { type InitOptions, initChecks, type TracerOptions, tracerChecks } from './options.ts';
import { describeSettings, settingsFrom } from './settings.ts';
import { listenForSignals } from './signals.ts';

const owner: TracerOwner = {
  defaults: (tracer) => settingsFrom({}, tracer),
  started(tracer, sampling) {
    log.debug(describeSettings(tracer.settings, sampling));
    const { signalFlushMs, heartbeatMs } = tracer.settings;
    const live = flushedAtExit().add(tracer);
    if (signalFlushMs !== undefined) listenForSignals(live);
    if (heartbeatMs !== undefined) startHeartbeat(tracer, heartbeatMs, () => live.has(tracer));
    if (tracer.settings.outgoing) shared('outgoing', instrumentOutgoing);
  },
  stopped: (tracer) => flushedAtExit().delete(tracer),
};

const namedTracers = () => shared('named tracers', () => new Map<string, TracerCore>());

let processTracer: TracerCore | undefined;

/** The process's own tracer. It reads the environment on first use, unless `init()` came first. */
export function defaultTracer(): TracerCore {
  processTracer ??= shared('default tracer', () => new TracerCore(owner));
  return processTracer;
}

/** The default tracer, for an adapter. A dead process's spool must not have to wait for a first request. */
export function adapterTracer(): TracerCore {
  const tracer = defaultTracer();
  // After this tick, in which an `init()` may still come.
  if (envText('SPANLOOM_SPOOL_DIR')) backgroundTimeout(() => tracer.settings, 0);
  return tracer;
}

/**
 * Configures the default tracer, and returns it. It may come before or after the middleware. A second call
 * replaces the first: the old emitters send what they hold, and the counters start again.
 */
export function init(options: InitOptions = {}): Tracer {
  checkOptions('init', options, initChecks);
  const tracer = defaultTracer();
  tracer.configure(settingsFrom(options, tracer));
  return tracer;
}

/** Makes a tracer with its own emitters, sampling and counters. It lives until its `shutdown()`. */
export function createTracer(options: TracerOptions = {}): Tracer {
  checkOptions('createTracer', options, tracerChecks);
  const tracer = new TracerCore(owner);
  tracer.configure(settingsFrom(options, tracer));
  if (options.name !== undefined) namedTracers().set(options.name, tracer);
  return tracer;
}

/** The latest tracer made with this name; with no name, the default tracer. An unknown name throws. */
export function getTracer(name?: string): Tracer {
  const tracer = name === undefined ? defaultTracer() : namedTracers().get(name);
  if (tracer) return tracer;
  const known = [...namedTracers().keys()].map((each) => `"${each}"`).join(', ') || 'none';
  throw new TypeError(
    `spanloom: getTracer(): no tracer is named "${name}". Call createTracer({ name }) first. Named so far: ${known}.`,
  );
}
