import * as otel from '@opentelemetry/api';
import { type Checks, checkOptions, is, isTracer, log, shared } from '@spanloom/core/adapter';
import { createContextManager } from './context-manager.ts';
import type { OpenTelemetryOptions } from './options.ts';
import { createPropagator } from './propagator.ts';
import { createProvider } from './tracer.ts';

const CHECKS: Checks<OpenTelemetryOptions> = { tracer: isTracer, adaptSpan: is.function };

/** Where every 1.x copy of the API looks for what is registered. */
const API_GLOBALS = Symbol.for('opentelemetry.js.api.1');
const PARTS = { trace: 'tracer provider', context: 'context manager', propagation: 'propagator' } as const;

type Part = keyof typeof PARTS;
type ApiGlobals = { version?: string } & Partial<Record<Part, unknown>>;

interface Registration {
  readonly options: OpenTelemetryOptions;
  readonly contextManager: otel.ContextManager;
  undo(): void;
}

const apiGlobals = () => (globalThis as { [API_GLOBALS]?: ApiGlobals })[API_GLOBALS];

type Slot = { current?: Registration | undefined };

/** One for each realm, as the API's globals are: Next.js's edge sandbox shares the rest of core's state. */
function state(): Slot {
  const slots = shared('otel registrations', () => new WeakMap<object, Slot>());
  if (!slots.has(globalThis)) slots.set(globalThis, {});
  return slots.get(globalThis) as Slot;
}

/**
 * Serves `@opentelemetry/api` from spanloom, and returns a function that undoes it. A second call only sets
 * the options that it names. If another provider is registered, it warns and changes nothing.
 */
export function registerOpenTelemetry(options: OpenTelemetryOptions = {}): () => void {
  checkOptions('registerOpenTelemetry', options, CHECKS);
  const slot = state();
  // The app may have called the API's own `disable()` since.
  if (slot.current && !isIntact(slot.current)) slot.current.undo();
  slot.current ??= register();
  if (!slot.current) return () => {};
  if (options?.tracer) slot.current.options.tracer = options.tracer;
  if (options?.adaptSpan) slot.current.options.adaptSpan = options.adaptSpan;
  return slot.current.undo;
}

function isIntact({ contextManager }: Registration): boolean {
  const globals = apiGlobals();
  return globals?.context === contextManager && !!globals.trace && !!globals.propagation;
}

function register(): Registration | undefined {
  const parts = Object.keys(PARTS) as Part[];
  const taken = parts.find((part) => apiGlobals()?.[part]);
  if (taken) {
    log.warnOnce(
      `registerOpenTelemetry() did nothing: another OpenTelemetry ${PARTS[taken]} is already registered, so ` +
        "libraries' spans don't reach spanloom. Remove the other set-up, such as NodeSDK, provider.register() or a --require flag.",
    );
    return undefined;
  }

  const slot = state();
  const options: OpenTelemetryOptions = {};
  const provider = createProvider(() => slot.current?.options);
  const contextManager = createContextManager();
  const propagator = createPropagator(options);
  const accepted = otel.trace.setGlobalTracerProvider(provider);
  const globals = apiGlobals() as ApiGlobals;
  if (!accepted) registerBesideOtherVersion(globals, provider);
  Object.assign(globals, { context: contextManager, propagation: propagator });
  if (!accepted) warnIfHidden(globals);

  const installed = { ...globals };
  const registration: Registration = {
    options,
    contextManager,
    undo() {
      if (slot.current !== registration) return;
      slot.current = undefined;
      for (const part of parts) if (globals[part] === installed[part]) delete globals[part];
      // Also makes this copy of the API forget its provider.
      if (!globals.trace) otel.trace.disable();
    },
  };
  return registration;
}

/** The API refuses a registration once a copy of another version has set its logger or its meter provider. */
function registerBesideOtherVersion(globals: ApiGlobals, provider: otel.TracerProvider): void {
  const proxy = otel.trace.getTracerProvider() as otel.ProxyTracerProvider;
  proxy.setDelegate(provider);
  globals.trace = proxy;
}

function warnIfHidden({ version }: ApiGlobals): void {
  const probe = otel.ROOT_CONTEXT.setValue(API_GLOBALS, true);
  if (otel.context.with(probe, () => otel.context.active() === probe)) return;
  log.warnOnce(
    `An older copy of @opentelemetry/api (${version}) was set up first, so libraries that use a newer copy ` +
      'record no spans. Install one version, or call registerOpenTelemetry() earlier.',
  );
}
