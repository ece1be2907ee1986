import { type Checks, is } from '../../config/check.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import type { TlsOptions } from '../http/client.ts';
import { parseEndpoint } from '../http/endpoint.ts';

/** Options of `otlp()`. Each wins over its `OTEL_EXPORTER_OTLP_*` variable. */
export interface OtlpOptions extends DeliveryOptions {
  /** The collector's base URL; `/v1/traces` is added unless it is there. Default: `http://localhost:4318`. */
  url?: string | URL | undefined;
  /** The exact URL for spans, for a backend whose path doesn't end in `/v1/traces`. */
  tracesUrl?: string | URL | undefined;
  /** Sent with every request, such as an API key. An `undefined` value is left out. */
  headers?: Readonly<Record<string, string | undefined>> | undefined;
  /** Default: `http/protobuf`. */
  protocol?: 'http/protobuf' | 'http/json' | undefined;
  /** Default: `none`. */
  compression?: 'gzip' | 'none' | undefined;
  /** The time allowed for each request; 0 is unlimited. Default: 10,000. */
  timeoutMs?: number | undefined;
  /** Certificates for HTTPS, as PEM contents. Node only. */
  tls?: TlsOptions | undefined;
}

export const PROTOCOLS = ['http/protobuf', 'http/json'] as const;
export const COMPRESSIONS = ['gzip', 'none'] as const;
export const URL_EXPECTED = 'an http or https URL, such as http://localhost:4318';

export function isValidHeader([name, value]: [string, unknown]): boolean {
  const isText = typeof value === 'string' && /^[\t\x20-\x7e\x80-\xff]*$/.test(value.trim());
  return is.headerName.accepts(name) && (value === undefined || isText);
}

const url = is.rule(
  URL_EXPECTED,
  (value) =>
    (typeof value === 'string' || value instanceof URL) && parseEndpoint(String(value)) !== undefined,
);

const pem = is.rule(
  "a PEM file's contents (not its path)",
  (value) => ArrayBuffer.isView(value) || (typeof value === 'string' && value.includes('-----BEGIN')),
);

export const OTLP_CHECKS: Checks<OtlpOptions> = {
  url,
  tracesUrl: url,
  headers: is.rule(
    'a plain object of header names and one-line strings',
    (value) =>
      is.object.accepts(value) &&
      !(Symbol.iterator in (value as object)) &&
      Object.entries(value as object).every(isValidHeader),
  ),
  protocol: is.oneOf(PROTOCOLS),
  compression: is.oneOf(COMPRESSIONS),
  timeoutMs: is.integer(0),
  tls: is.options({ ca: pem, cert: pem, key: pem }),
  ...DELIVERY_CHECKS,
};
