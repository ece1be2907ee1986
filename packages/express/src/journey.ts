import { type Exchange, exchangeOf } from '@spanloom/core/adapter';
import type { Request, Response } from 'express';
import type { Route, Router } from './internals.ts';
import { join } from './templates.ts';

/** A router that a request is inside. */
export interface Frame {
  readonly router: Router;
  /** The template of the mounts that lead to it. */
  readonly base: string;
  /** How much of the real path those mounts took. */
  readonly consumed: number;
  readonly parent: Frame | undefined;
}

export const JOURNEY = Symbol('spanloom.journey');

/** The journey is kept here, where a property is cheaper to add than on `req`. */
export type TracedExchange = Exchange & { [JOURNEY]?: Journey };

export function journeyOf(req: Request): Journey | undefined {
  return (exchangeOf(req) as TracedExchange | undefined)?.[JOURNEY];
}

/** One request's way through the app, from which the route that answered follows. */
export class Journey {
  private readonly exchange: Exchange;
  private readonly req: Request;
  private readonly res: Response;
  private frame: Frame | undefined;
  /** The `base` and `consumed` of a router that the running layer would call. */
  private base: string;
  private consumed: number;
  /** The template of the layer that has the request, or that failed it. */
  private holder: string | undefined = undefined;
  private holderIsRoute = false;
  /** The last route that called `next()`, perhaps for later middleware to send its result. */
  private passed: string | undefined = undefined;
  private lastRoute: Route | undefined = undefined;
  private answered = false;
  /** Told of the app that is running, while a layer is being checked for a sub-app. */
  onApp: ((app: unknown) => void) | undefined = undefined;

  constructor(exchange: Exchange, req: Request, res: Response, frame: Frame | undefined) {
    this.exchange = exchange;
    this.req = req;
    this.res = res;
    this.frame = frame;
    this.base = frame?.base ?? '';
    this.consumed = frame?.consumed ?? 0;
  }

  /** Notes that one of `router`'s layers is about to run. */
  within(router: Router): Frame {
    let frame = this.frame;
    while (frame && frame.router !== router) frame = frame.parent;
    frame ??= { router, base: this.base, consumed: this.consumed, parent: this.frame };
    this.frame = frame;
    this.base = frame.base;
    this.consumed = frame.consumed;
    return frame;
  }

  enterRoute(route: Route, template: string): void {
    this.lastRoute = route;
    this.hold(template, true);
  }

  enterMiddleware(template: string, hasPath: boolean, isRouter: boolean): void {
    this.base = template;
    if (hasPath) this.consumed = this.req.baseUrl.length;
    this.hold(isRouter || template === '' ? undefined : template, false);
  }

  /** Notes that a layer of `frame` called `next(signal)`. */
  leave(frame: Frame, signal: unknown): void {
    this.onApp = undefined;
    if (!this.fail(signal)) this.pass(signal);
    this.base = frame.base;
    this.consumed = frame.consumed;
  }

  /** Records `signal` if Express takes it for an error, and says whether it does. */
  fail(signal: unknown): boolean {
    if (!signal || signal === 'route' || signal === 'router') return false;
    this.catchUp();
    this.exchange.recordError(signal);
    return true;
  }

  /** Notes that the layer that had the request did not fail it. */
  private pass(signal: unknown): void {
    this.catchUp();
    if (this.holder === undefined) return;
    if (this.res.headersSent) this.answered = true;
    else if (this.holderIsRoute && !signal && !this.wasSkipped()) this.passed = this.holder;
    this.hold(undefined, false);
  }

  /** Express lets HEAD into any route whose path matches, even one with no handler for it. */
  private wasSkipped(): boolean {
    const methods = this.lastRoute?.methods;
    return this.req.method === 'HEAD' && !(methods?.head || methods?.get || methods?._all);
  }

  /** The template of what answered. A 404 has one only if a route itself sent it. */
  route(): string | undefined {
    this.onApp?.(this.req.app);
    this.catchUp();
    if (this.holderIsRoute) return this.holder;
    return this.res.statusCode === 404 ? undefined : (this.holder ?? this.passed);
  }

  /** Accounts for a route that matched unseen: one stopped by a parameter callback, or in a hidden router. */
  private catchUp(): void {
    const route: Route | undefined = this.req.route;
    if (route === this.lastRoute || route?.path === undefined) return;
    this.enterRoute(route, join(this.base, String(route.path)));
  }

  private hold(template: string | undefined, isRoute: boolean): void {
    if (this.answered) return;
    this.holder = template;
    this.holderIsRoute = isRoute;
  }
}
