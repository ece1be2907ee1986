import { type Checks, checkArgument, checkOptions, is } from '../../config/check.ts';
import { isTracer, type TracerCore } from '../../tracer/tracer.ts';
import type { HttpTracingOptions, RequestMatcher } from '../types.ts';
import { pathOf } from './attributes.ts';

const isMatcher = is.either(
  is.rule("a path that starts with '/'", (value) => typeof value === 'string' && value[0] === '/'),
  is.regExp,
  is.function,
);

const isMatcherList = { ...is.listOf(isMatcher), expected: 'an array of those' };

const DEFAULT_BODY_BYTES = 16_384;
const MAX_BODY_BYTES = 1_048_576;

const isBodySides = is.either(is.boolean, is.oneOf(['request', 'response']), is.object);
const isBodyOptions = is.options({
  request: is.boolean,
  response: is.boolean,
  maxBytes: is.rule(
    `a whole number from 1 to ${MAX_BODY_BYTES}`,
    (value) => is.integer(1).accepts(value) && (value as number) <= MAX_BODY_BYTES,
  ),
});

const checks: Checks<HttpTracingOptions<unknown, unknown>> = {
  tracer: isTracer,
  ignore: is.either(isMatcher, isMatcherList),
  sensitive: is.either(is.boolean, isMatcher, isMatcherList),
  captureBody: isBodySides,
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
  /** How much of each body is recorded. 0 is none. */
  readonly bodyBytes: { readonly request: number; readonly response: number };
  readonly traceIdHeader: string | undefined;
  readonly options: HttpTracingOptions<Request, Response>;
  private readonly ignored: readonly RequestMatcher<Request>[];
  private readonly sensitive: boolean | readonly RequestMatcher<Request>[];

  constructor(caller: string, options: HttpTracingOptions<Request, Response> = {}, fallback: TracerCore) {
    // `app.use(tracingMiddleware)` hands over a request where the options belong.
    if ('headers' in Object(options)) {
      throw new TypeError(`spanloom: ${caller} was given a request. Call it first: ${caller}().`);
    }
    checkOptions(caller, options, checks);
    const { captureHeaders, captureBody = false, traceIdHeader, ignore = [], sensitive = false } = options;
    if (typeof captureBody === 'object')
      checkArgument(caller, 'options.captureBody', captureBody, isBodyOptions);
    this.options = { ...options };
    this.tracer = (options.tracer as TracerCore | undefined) ?? fallback;
    this.capturedHeaders =
      typeof captureHeaders === 'object'
        ? captureHeaders.map((name) => name.toLowerCase())
        : captureHeaders || undefined;
    this.traceIdHeader = traceIdHeader === true ? 'x-trace-id' : traceIdHeader || undefined;
    this.ignored = [ignore].flat();
    this.sensitive = typeof sensitive === 'boolean' ? sensitive : [sensitive].flat();
    this.bodyBytes = bodyBytesOf(captureBody);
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

  /** It errs towards hiding: a test that throws counts as a match, and so does `/Login/` for `/login`. */
  isSensitive(target: string, request: Request): boolean {
    if (typeof this.sensitive === 'boolean') return this.sensitive;
    const path = pathOf(target);
    const routed = asRouted(path);
    return this.sensitive.some((matcher) => {
      if (typeof matcher === 'string') return asRouted(matcher) === routed;
      if (typeof matcher !== 'function') return path.search(matcher) >= 0 || routed.search(matcher) >= 0;
      let matches = true;
      this.tracer.guard('The sensitive function', () => {
        const result = matcher(request);
        matches = Boolean(result);
        return result;
      });
      return matches;
    });
  }

  trusts(request: Request): boolean {
    const { trustIncoming = true } = this.options;
    if (typeof trustIncoming === 'boolean') return trustIncoming;
    return this.tracer.guard('The trustIncoming function', () => trustIncoming(request)) === true;
  }
}

/** Routers ignore letter case and a final slash by default, and some more than that. */
function asRouted(given: string): string {
  const path = /[%;#\\]|\/[./]/.test(given) ? plainPath(given) : given;
  return (path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path).toLowerCase();
}

/** Decoded, and without parameters, a fragment, empty segments or dots. */
function plainPath(path: string): string {
  const segments: string[] = [];
  for (const part of path.replace(/[;#].*/s, '').split(/[/\\]/)) {
    const segment = decoded(part);
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return `/${segments.join('/')}`;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function bodyBytesOf(option: NonNullable<HttpTracingOptions<never, never>['captureBody']>) {
  const {
    request = true,
    response = true,
    maxBytes = DEFAULT_BODY_BYTES,
  } = typeof option === 'object'
    ? option
    : {
        request: option === true || option === 'request',
        response: option === true || option === 'response',
      };
  return { request: request ? maxBytes : 0, response: response ? maxBytes : 0 };
}
