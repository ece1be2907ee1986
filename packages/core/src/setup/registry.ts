import { checkOptions } from '../config/check.ts';
import { instrumentOutgoing } from '../http/client/index.ts';
import { log } from '../runtime/log.ts';
import { shared } from '../runtime/shared.ts';
import { TracerCore, type TracerOwner } from '../tracer/tracer.ts';
import type { Tracer } from '../tracer/types.ts';
import { flushedAtExit } from './exit.ts';
import { type InitOptions, initChecks, type TracerOptions, tracerChecks } from './options.ts';
import { describeSettings, settingsFrom } from './settings.ts';

const owner: TracerOwner = {
  defaults: (tracer) => settingsFrom({}, tracer),
  started(tracer, sampling) {
    log.debug(describeSettings(tracer.settings, sampling));
    flushedAtExit().add(tracer);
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
