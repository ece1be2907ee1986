import type * as otel from '@opentelemetry/api';
import { type BridgeContext, bridge } from '@spanloom/core/bridge';
import { activeOtelContext, redirected, toCoreContext } from './context.ts';

type Callable = (...args: unknown[]) => unknown;

const boundEmitters = new WeakSet<object>();

function bindFunction(context: BridgeContext, target: Callable): Callable {
  // A proxy keeps `length`, by which Express tells an error handler.
  return new Proxy(target, {
    apply: (callback, self, args) =>
      bridge.runInContext(redirected(context), Reflect.apply, callback, self, args),
  });
}

/** As in the SDK, the first binding holds. Wrapping `emit`, and not the listeners, leaves `off` working. */
function bindEmitter(context: BridgeContext, emitter: Record<string, unknown>): void {
  if (boundEmitters.has(emitter)) return;
  boundEmitters.add(emitter);
  const value = bindFunction(context, emitter.emit as Callable);
  Reflect.defineProperty(emitter, 'emit', { value, configurable: true, writable: true });
}

export function createContextManager(): otel.ContextManager {
  return {
    active: activeOtelContext,
    with: (context, work, thisArg, ...args) =>
      bridge.runInContext(toCoreContext(context), Reflect.apply, work, thisArg, args) as ReturnType<
        typeof work
      >,
    bind(context, target) {
      const bound = toCoreContext(context ?? activeOtelContext());
      if (typeof target === 'function') return bindFunction(bound, target as Callable) as typeof target;
      const emitter = target as Record<string, unknown> | undefined;
      if (typeof emitter?.on !== 'function' || typeof emitter.emit !== 'function') return target;
      // The HTTP instrumentation binds each request that it makes. Before Node 22.12, core sees it only later.
      if (bridge.activeContext().foreign?.tracesNodeRequest) bridge.claimNodeRequest(emitter);
      bindEmitter(bound, emitter);
      return target;
    },
    attach(context) {
      const previous = bridge.activeContext();
      bridge.enterContext(toCoreContext(context));
      return { dispose: () => bridge.enterContext(previous) };
    },
    enable() {
      return this;
    },
    disable() {
      return this;
    },
  };
}
