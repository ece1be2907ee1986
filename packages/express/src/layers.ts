import type { Request } from 'express';
import { type Layer, type Next, type ParamCallback, type Router, routerOf } from './internals.ts';
import { type Journey, journeyOf } from './journey.ts';
import { join, type Template, templateOf } from './templates.ts';

// Express has no hook that both versions share, so each layer of the app gets its own `handleRequest` and
// `handleError`, which report to the request's journey. Handlers and prototypes are left as they are.

const wrapped = new WeakSet<object>();
const watchers = new WeakMap<Router, () => void>();
const templates = new WeakMap<Layer, Template>();

/** Wraps `router`'s layers, and returns a cheap function that wraps any that were added since. */
export function watch(router: Router): () => void {
  let refresh = watchers.get(router);
  if (!refresh) {
    refresh = onGrowth(router, () => {
      wrapParamCallbacks(router);
      for (const layer of router.stack) if (isNew(layer)) wrapLayer(layer, router);
    });
    watchers.set(router, refresh);
  }
  refresh();
  return refresh;
}

/** A layer's own piece of the template, worked out once. */
export function pieceOf(layer: Layer, router: Router): Template {
  let template = templates.get(layer);
  if (template === undefined) {
    template = templateOf(layer, router);
    templates.set(layer, template);
  }
  return template;
}

function isNew(object: object): boolean {
  return !wrapped.has(object) && Boolean(wrapped.add(object));
}

function onGrowth(owner: { readonly stack: readonly Layer[] }, update: () => void): () => void {
  let length = 0;
  let last: Layer | undefined;
  return () => {
    const { stack } = owner;
    if (stack.length === length && stack[length - 1] === last) return;
    length = stack.length;
    last = stack[length - 1];
    update();
  };
}

function wrapLayer(layer: Layer, router: Router): void {
  const key = layer.handleRequest ? 'handleRequest' : 'handle_request';
  const original = layer[key];
  if (!original) return;
  const { route } = layer;
  const piece = pieceOf(layer, router);
  const inner = routerOf(layer.handle);
  let refresh = inner && watch(inner);
  let mayHideApp = !route && !inner;
  let lastBase: string | undefined;
  let template = '';

  if (route) {
    refresh = onGrowth(route, () => {
      for (const handler of route.stack) if (isNew(handler)) wrapRouteHandler(handler);
    });
    refresh();
  }

  layer[key] = function (req, res, next) {
    refresh?.();
    const journey = journeyOf(req);
    if (!journey) return original.call(this, req, res, next);

    const frame = journey.within(router);
    if (typeof piece !== 'string') {
      template = join(frame.base, piece(route ? req.path : req.baseUrl.slice(frame.consumed)));
    } else if (frame.base !== lastBase) {
      lastBase = frame.base;
      template = join(lastBase, piece);
    }
    if (route) journey.enterRoute(route, template);
    else journey.enterMiddleware(template, piece !== '', refresh !== undefined);

    if (mayHideApp) {
      mayHideApp = false;
      detectSubApp(req, journey, (subRouter) => {
        refresh = watch(subRouter);
      });
    }

    const leave: Next = (signal) => {
      journey.leave(frame, signal);
      if (route) req.next = next;
      next(signal);
    };
    // `res.render()` and `res.sendFile()` report their errors to `req.next`.
    if (route) req.next = leave;
    original.call(this, req, res, leave);
  };
  wrapErrorHandler(layer, router);
}

/** Sees an error on its way to an error handler of the same route. */
function wrapRouteHandler(layer: Layer): void {
  const key = layer.handleRequest ? 'handleRequest' : 'handle_request';
  const original = layer[key];
  if (!original) return;
  layer[key] = function (req, res, next) {
    original.call(this, req, res, reporting(journeyOf(req), next));
  };
  wrapErrorHandler(layer, undefined);
}

function wrapErrorHandler(layer: Layer, router: Router | undefined): void {
  const key = layer.handleError ? 'handleError' : 'handle_error';
  const original = layer[key];
  if (!original) return;
  layer[key] = function (error, req, res, next) {
    const journey = journeyOf(req);
    journey?.fail(error);
    if (journey && router) journey.within(router);
    original.call(this, error, req, res, reporting(journey, next));
  };
}

function wrapParamCallbacks(router: Router): void {
  for (const callbacks of Object.values(router.params ?? {})) {
    callbacks.forEach((callback, index) => {
      if (wrapped.has(callback)) return;
      const wrapper: ParamCallback = (req, res, next, ...rest) => {
        const journey = journeyOf(req);
        if (!journey) return callback(req, res, next, ...rest);
        journey.within(router);
        const rethrow = (error: unknown) => {
          journey.fail(error);
          throw error;
        };
        try {
          const result = callback(req, res, reporting(journey, next), ...rest);
          return result instanceof Promise ? result.catch(rethrow) : result;
        } catch (error) {
          return rethrow(error);
        }
      };
      wrapped.add(wrapper);
      callbacks[index] = wrapper;
    });
  }
}

function reporting(journey: Journey | undefined, next: Next): Next {
  if (!journey) return next;
  return (signal) => {
    journey.fail(signal);
    next(signal);
  };
}

/**
 * `app.use(subApp)` hides the sub-app in a closure, whose name a minifier removes. So the first request
 * through any middleware watches `req.params`, which a router sets before each layer, for a change of `req.app`.
 */
function detectSubApp(req: Request, journey: Journey, found: (router: Router) => void): void {
  const outer: unknown = req.app;
  journey.onApp = (app) => {
    const router = app === outer ? undefined : routerOf(app);
    if (!router) return;
    journey.onApp = undefined;
    found(router);
  };
  const descriptor = Object.getOwnPropertyDescriptor(req, 'params');
  if (!descriptor?.writable || !descriptor.configurable) return;
  let { params } = req;
  Object.defineProperty(req, 'params', {
    get: () => params,
    set(value) {
      params = value;
      journey.onApp?.(req.app);
    },
  });
}
