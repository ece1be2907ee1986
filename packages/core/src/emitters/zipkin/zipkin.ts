import { type Checks, checkOptions } from '../../config/check.ts';
import { envInteger, envText, warnBadEnv } from '../../config/env.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import { spanSink } from '../delivery/span-sink.ts';
import type { Emitter } from '../emitter.ts';
import { parseEndpoint } from '../http/endpoint.ts';
import { HTTP_CHECKS, type HttpOptions, httpSettings, URL_CHECK } from '../http/options.ts';
import { httpTransport } from '../http/transport.ts';
import { readZipkinReply } from './reply.ts';
import { zipkinSpans } from './spans.ts';

const ENDPOINT = 'OTEL_EXPORTER_ZIPKIN_ENDPOINT';
const DEFAULT_URL = 'http://localhost:9411';
const URL_EXPECTED = `an http or https URL, such as ${DEFAULT_URL}`;

/** Options of `zipkin()`. Each wins over its `OTEL_EXPORTER_ZIPKIN_*` variable. */
export interface ZipkinOptions extends DeliveryOptions, HttpOptions {
  /** Where spans go; with no path, `/api/v2/spans` is added. Default: `http://localhost:9411`. */
  url?: string | URL | undefined;
}

const CHECKS: Checks<ZipkinOptions> = {
  url: { ...URL_CHECK, expected: URL_EXPECTED },
  ...HTTP_CHECKS,
  ...DELIVERY_CHECKS,
};

/** Sends spans as Zipkin v2 JSON, in batches, and retries while the backend is away. */
export function zipkin(options: ZipkinOptions = {}): Emitter {
  checkOptions('zipkin', options, CHECKS);
  return {
    name: 'zipkin',
    start(host) {
      const settings = httpSettings(
        resolveUrl(options.url),
        { ...options, timeoutMs: options.timeoutMs ?? envInteger('OTEL_EXPORTER_ZIPKIN_TIMEOUT') },
        { headers: { 'content-type': 'application/json' } },
      );
      const transport = httpTransport(settings, readZipkinReply);
      return spanSink({ name: 'zipkin', host, options, format: () => zipkinSpans, transport });
    },
  };
}

function resolveUrl(given: string | URL | undefined): URL {
  const text = String(given ?? envText(ENDPOINT) ?? DEFAULT_URL);
  const url = parseEndpoint(text) ?? warnBadEnv(ENDPOINT, URL_EXPECTED) ?? new URL(DEFAULT_URL);
  if (url.pathname === '/') url.pathname = '/api/v2/spans';
  return url;
}
