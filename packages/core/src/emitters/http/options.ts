import { type Checks, is } from '../../config/check.ts';
import { VERSION } from '../../model/version.ts';
import type { HeaderValues, HttpSettings, TlsOptions } from './client.ts';
import { parseEndpoint, takeCredentials } from './endpoint.ts';
import { areValidHeaders, mergeHeaders } from './headers.ts';
import { PROXY_EXPECTED, parseProxy } from './proxy.ts';

/** How an emitter reaches its backend. */
export interface HttpOptions {
  /**
   * Sent with every request, such as an API key. An `undefined` value is left out. A function is called
   * for each attempt; if it throws or takes too long, the batch is retried.
   */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** The time allowed for each request; 0 is unlimited. Default: 10,000. */
  timeoutMs?: number | undefined;
  /** The default depends on the backend. */
  compression?: 'gzip' | 'none' | undefined;
  /** Certificates for HTTPS, as PEM contents. Node only. */
  tls?: TlsOptions | undefined;
  /** A proxy's URL, or `false` for none. Default: from `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`. Node only. */
  proxy?: string | false | undefined;
  /** Overrides which status codes are retried, such as `{ 401: true, 503: false }`. */
  retryCodes?: Readonly<Record<number, boolean>> | undefined;
}

export const DEFAULT_TIMEOUT_MS = 10_000;
export const COMPRESSIONS = ['gzip', 'none'] as const;
export const URL_EXPECTED = 'an http or https URL, such as http://localhost:4318';

/** The check of an option that `parseEndpoint` reads. */
export const URL_CHECK = is.rule(
  URL_EXPECTED,
  (value) =>
    (typeof value === 'string' || value instanceof URL) && parseEndpoint(String(value)) !== undefined,
);

const pem = is.rule(
  "a PEM file's contents (not its path)",
  (value) => ArrayBuffer.isView(value) || (typeof value === 'string' && value.includes('-----BEGIN')),
);

/** An HTTP status of 300 to 599, or a gRPC status of 1 to 16. */
const FAILURE_CODE = /^([345]\d\d|[1-9]|1[0-6])$/;

export const HTTP_CHECKS: Checks<HttpOptions> = {
  headers: is.rule(
    'a plain object of header names and one-line strings, or a function that returns one',
    (value) => typeof value === 'function' || areValidHeaders(value),
  ),
  timeoutMs: is.integer(0),
  compression: is.oneOf(COMPRESSIONS),
  tls: is.options({ ca: pem, cert: pem, key: pem }),
  proxy: is.rule(
    `${PROXY_EXPECTED}, or false`,
    (value) => value === false || (typeof value === 'string' && parseProxy(value) !== undefined),
  ),
  retryCodes: is.rule(
    'an object of failure codes and booleans, such as { 401: true, 503: false }',
    (value) =>
      is.object.accepts(value) &&
      !(Symbol.iterator in (value as object)) &&
      Object.entries(value as object).every(
        ([code, on]) => FAILURE_CODE.test(code) && typeof on === 'boolean',
      ),
  ),
};

/** Combines the app's options with a backend's own headers and its default for compression. */
export function httpSettings(
  endpoint: URL,
  options: HttpOptions,
  own: { readonly headers?: HeaderValues | undefined; readonly gzip?: boolean | undefined } = {},
): HttpSettings {
  const url = new URL(endpoint);
  const given = options.headers;
  const ownHeaders = mergeHeaders(own.headers);
  return {
    url,
    headers: mergeHeaders(
      { 'user-agent': `spanloom/${VERSION}`, authorization: takeCredentials(url) },
      ownHeaders,
      typeof given === 'function' ? undefined : given,
      { 'content-type': ownHeaders['content-type'] },
    ),
    readHeaders: typeof given === 'function' ? given : undefined,
    gzip: options.compression ? options.compression === 'gzip' : (own.gzip ?? false),
    timeoutMs: (options.timeoutMs ?? DEFAULT_TIMEOUT_MS) || Infinity,
    tls: options.tls ?? {},
    proxy: options.proxy,
    retryCodes: options.retryCodes,
  };
}
