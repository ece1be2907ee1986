import type { NextFunction, Request, Response } from 'express';

// The parts of Express 4 and 5 that the adapter reads. Neither version publishes types for them.

export type Path = string | RegExp | readonly Path[];
export type Next = (signal?: unknown) => void;
export type HandleRequest = (this: Layer, req: Request, res: Response, next: Next) => void;
export type HandleError = (this: Layer, error: unknown, req: Request, res: Response, next: Next) => void;
export type ParamCallback = (req: Request, res: Response, next: NextFunction, ...rest: unknown[]) => unknown;
export type Matcher = (path: string) => false | { path: string; params: Record<string, string | string[]> };

export interface Layer {
  readonly constructor: new (path: Path, options: object, handle: () => void) => Layer;
  readonly handle: (...args: never[]) => unknown;
  readonly route?: Route | undefined;
  /** Before router 2.3, it returns true and leaves the matched text in `path`. */
  match(path: string): boolean | { path: string };
  readonly path?: string;

  // Express 5; `rawPath` since router 2.3
  readonly rawPath?: Path;
  readonly slash?: boolean;
  readonly matchers?: readonly Matcher[];
  handleRequest?: HandleRequest;
  handleError?: HandleError;

  // Express 4
  readonly regexp?: RegExp & { fast_slash?: boolean };
  readonly keys?: readonly { name: string | number }[];
  handle_request?: HandleRequest;
  handle_error?: HandleError;
}

export interface Route {
  readonly path: Path;
  /** By lowercase name, and `_all`. */
  readonly methods?: Readonly<Record<string, boolean | undefined>>;
  readonly stack: readonly Layer[];
}

export interface Router {
  readonly stack: readonly Layer[];
  readonly params?: Record<string, ParamCallback[]>;
  readonly caseSensitive?: boolean;
  readonly strict?: boolean;
}

export interface App {
  readonly parent?: App;
  readonly lazyrouter?: unknown;
  readonly _router?: Router;
  readonly router?: Router;
}

/** The router that `handler` is, or that it has if it is an app. */
export function routerOf(handler: unknown): Router | undefined {
  if (typeof handler !== 'function') return undefined;
  const candidate = handler as App & Partial<Router> & { handle?: unknown; set?: unknown };
  if (!candidate.handle) return undefined;
  // Reading `app.router` throws in Express 4.
  if (candidate.set) return candidate.lazyrouter ? candidate._router : candidate.router;
  // Connect apps have a stack too, of something else.
  return Array.isArray(candidate.stack) && candidate.params ? (candidate as Router) : undefined;
}
