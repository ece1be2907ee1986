import { type Checks, checkOptions, is } from '../../config/check.ts';
import { isTracer, type TracerCore } from '../../tracer/tracer.ts';
import type { HttpTracingOptions, RequestMatcher } from '../types.ts';
import { pathOf } from './attributes.ts';

const isMatcher = is.either(
  is.rule("a path that starts with '/'", (value) => typeof value === 'string' && value[0] === '/'),
  is.regExp,
  is.function,
);

const checks: Checks<HttpTracingOptions<unknown, unknown>> = {
  tracer: isTracer,
  ignore: is.either(isMatcher, { ...is.listOf(isMatcher), expected: 'an array of those' }),
  captureHeaders: is.either(is.boolean, is.listOf(is.headerName)),
  trustIncoming: is.either(is.boolean, is.function),
  traceIdHeader: is.either(is.boolean, is.headerName),
  onRequest: is.function,
  onResponse: is.function,
};

/** An adapter's options, checked once and put in the form that each request needs. */
export class ServerPolicy<Request, Response> {
  readonly tracer: TracerCore;
  readonly capturedHeaders: true | readonly string[] | undefined;
  readonly traceIdHeader: string | undefined;
  readonly options: HttpTracingOptions<Request, Response>;
  private readonly ignored: readonly RequestMatcher<Request>[];

  constructor(caller: string, options: HttpTracingOptions<Request, Response> = {}, fallback: TracerCore) {
    // `app.use(tracingMiddleware)` hands over a request where the options belong.
    if ('headers' in Object(options)) {
      throw new TypeError(`spanloom: ${caller} was given a request. Call it first: ${caller}().`);
    }
    checkOptions(caller, options, checks);
    const { captureHeaders, traceIdHeader, ignore = [] } = options;
    this.options = { ...options };
    this.tracer = (options.tracer as TracerCore | undefined) ?? fallback;
    this.capturedHeaders =
      typeof captureHeaders === 'object'
        ? captureHeaders.map((name) => name.toLowerCase())
        : captureHeaders || undefined;
    this.traceIdHeader = traceIdHeader === true ? 'x-trace-id' : traceIdHeader || undefined;
    this.ignored = [ignore].flat();
  }

  ignores(target: string, request: Request): boolean {
    if (this.ignored.length === 0) return false;
    const path = pathOf(target);
    return this.ignored.some((matcher) => {
      if (typeof matcher === 'string') return matcher === path;
      if (typeof matcher === 'function')
        return this.tracer.guard('The ignore function', () => matcher(request));
      // Unlike `test`, `search` keeps no state in a pattern with the g flag.
      return path.search(matcher) >= 0;
    });
  }

  trusts(request: Request): boolean {
    const { trustIncoming = true } = this.options;
    if (typeof trustIncoming === 'boolean') return trustIncoming;
    return this.tracer.guard('The trustIncoming function', () => trustIncoming(request)) === true;
  }
}
