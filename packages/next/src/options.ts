import type { InitOptions } from '@spanloom/core';
import type { HttpTracingOptions } from '@spanloom/core/adapter';

/** The request that hooks and matchers get. Where Next runs on `node:http`, it is the `IncomingMessage`. */
export interface TracedRequest {
  readonly method?: string | undefined;
  /** The path and the query. */
  readonly url?: string | undefined;
  /** By lowercase name. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** The response that `onResponse` gets. Where Next runs on `node:http`, it is the `ServerResponse`. */
export interface TracedResponse {
  readonly statusCode: number | undefined;
}

/** The options of every HTTP adapter, and two more. */
export interface NextTracingOptions extends HttpTracingOptions<TracedRequest, TracedResponse> {
  /** Configures the default tracer, as `init()` does. Default: from the environment. */
  init?: InitOptions | undefined;
  /** Which of Next's steps get spans: those that run the app's code, its inner ones too, or none. Default: `app`. */
  steps?: 'app' | 'all' | 'none' | undefined;
}
