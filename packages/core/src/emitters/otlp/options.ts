import { type Checks, is } from '../../config/check.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import { HTTP_CHECKS, type HttpOptions, URL_CHECK } from '../http/options.ts';

/** Options of `otlp()`. Each wins over its `OTEL_EXPORTER_OTLP_*` variable. */
export interface OtlpOptions extends DeliveryOptions, HttpOptions {
  /**
   * The collector's base URL; over HTTP, `/v1/traces`, `/v1/logs` or `/v1/metrics` is added.
   * Default: `http://localhost:4318`, or port 4317 for gRPC.
   */
  url?: string | URL | undefined;
  /** The exact URL for spans, for a backend whose path doesn't end in `/v1/traces`. */
  tracesUrl?: string | URL | undefined;
  /** The exact URL for logs and events, or `false` to send none. */
  logsUrl?: string | URL | false | undefined;
  /** The exact URL for metrics, or `false` to send none. */
  metricsUrl?: string | URL | false | undefined;
  /** Default: `http/protobuf`. `grpc` needs Node. */
  protocol?: 'http/protobuf' | 'http/json' | 'grpc' | undefined;
}

export const PROTOCOLS = ['http/protobuf', 'http/json', 'grpc'] as const;

const URL_OR_FALSE = is.either(
  URL_CHECK,
  is.rule('false', (value) => value === false),
);

export const OTLP_CHECKS: Checks<OtlpOptions> = {
  url: URL_CHECK,
  tracesUrl: URL_CHECK,
  logsUrl: URL_OR_FALSE,
  metricsUrl: URL_OR_FALSE,
  protocol: is.oneOf(PROTOCOLS),
  ...HTTP_CHECKS,
  ...DELIVERY_CHECKS,
};
