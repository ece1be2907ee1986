import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { HttpTracingOptions } from '@spanloom/core/adapter';

/** What the app's handlers do. Each test sets its own, so read them when a request arrives. */
export interface Scene {
  /** Gives the text to answer with, with status 200. It may throw or reject. */
  act(request: IncomingMessage): string | Promise<string>;
  /** Gives the chunks of a streamed answer. */
  stream(): AsyncIterable<string>;
  /** Reads the request and writes the response itself. */
  raw(request: IncomingMessage, response: ServerResponse): unknown;
}

/**
 * An app for the contract to judge. Unless the table says otherwise, a route takes GET and answers with
 * `scene.act()`. A route that only skipped behaviours need can be left out.
 *
 * | Route | How it is declared |
 * | --- | --- |
 * | `/` | |
 * | `/users/:id` | For every method. Its errors reach the framework's default handling. |
 * | `/teams/:teamId/members/:memberId` | A router at `/teams`: a pathless middleware, then a router at `/:teamId/members`. |
 * | `/api/invoices/:id` | In a router at `/api`. An app-level handler answers its errors with 500 and `handled`. |
 * | `/^\/pattern\/\d+$/` | As that regular expression. |
 * | `['/list/:id', /^\/array\/\d+$/]` | As that array. |
 * | `/files/...` | With a wildcard. |
 * | `/items/:id` | In a router that then adds a pathless middleware. |
 * | `/status`, `['/ping', '/pong']` | Plain functions mounted there, with no route. |
 * | `/codes/:code` | Answers with that status and the header `x-reply: yes`. |
 * | `POST /json` | Behind the usual JSON body parser. |
 * | `POST /upload` | Behind the usual multipart parser, for a field named `file`. |
 * | `/events` | Writes `scene.stream()` as `text/event-stream`. |
 * | `/web-stream` | Returns at once a web `Response` whose body is `scene.stream()`. |
 * | `/raw` | For every method. Leaves everything to `scene.raw()`. |
 * | `POST /login` | Behind the JSON parser, then the adapter again with `{ sensitive: true }`. |
 * | `POST /parsed` | Behind the JSON parser, then the adapter again with `{ captureBody: true }`. |
 * | `POST /waited` | Behind a wait for the whole body to arrive unread, then the same, then the JSON parser. |
 * | `/deep` | Behind 15 middlewares and routers, some async. |
 *
 * Ahead of the routes, a middleware answers every OPTIONS request with 204. Anything else is a 404.
 */
export interface ContractAdapter<Behaviour extends string> {
  name: string;
  /** Builds the app: traced with `options`, or untraced if there are none. */
  createApp(
    scene: Scene,
    options: HttpTracingOptions<unknown, unknown> | undefined,
  ): RequestListener | Promise<RequestListener>;
  /** Reads a header from the request object that the adapter gives to hooks. */
  headerOf(request: never, name: string): unknown;
  /** The template of the wildcard route, in the framework's syntax. */
  wildcardRoute: string;
  /** What the framework's syntax adds to the template of a mount path. */
  mountSuffix?: string;
  /** Behaviours that don't apply, each with the reason. */
  skip?: Partial<Record<Behaviour, string>>;
}
