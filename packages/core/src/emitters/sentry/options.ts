import { type Checks, is } from '../../config/check.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import { HTTP_CHECKS, type HttpOptions } from '../http/options.ts';

/** Options of `sentry()`. */
export interface SentryOptions extends DeliveryOptions, HttpOptions {
  /** The project's DSN. Default: `SENTRY_DSN`. */
  dsn?: string | undefined;
  /** How spans travel; `false` sends errors alone. Default: `transactions`, which every Sentry accepts. */
  spans?: 'transactions' | 'v2' | false | undefined;
  /** Whether log records are sent, as Sentry logs. Default: true. */
  logs?: boolean | undefined;
  /** Default: `SENTRY_RELEASE`, or `service@version` if the tracer has a version. */
  release?: string | undefined;
  /** Default: `SENTRY_ENVIRONMENT`, or the tracer's environment, or `production`. */
  environment?: string | undefined;
  /** The most error events in a second; 0 sends none. Crashes are not counted. Default: 10. */
  errorsPerSecond?: number | undefined;
  /** How long spans wait for their root before they leave without it. Default: five minutes, or 5,000 with `v2`. */
  maxWaitMs?: number | undefined;
  /** About the most bytes of spans that wait for their roots. Default: 8 MiB. */
  maxBufferBytes?: number | undefined;
  /** Whether Sentry is told how much was dropped here. Default: true. */
  clientReports?: boolean | undefined;
}

export const SENTRY_CHECKS: Checks<SentryOptions> = {
  dsn: is.rule('a string', (value) => typeof value === 'string'),
  spans: is.either(
    is.oneOf(['transactions', 'v2']),
    is.rule('false', (value) => value === false),
  ),
  logs: is.boolean,
  release: is.text,
  environment: is.text,
  errorsPerSecond: is.rule('a number, 0 or more', (value) => typeof value === 'number' && value >= 0),
  maxWaitMs: is.integer(0),
  maxBufferBytes: is.integer(0),
  clientReports: is.boolean,
  ...HTTP_CHECKS,
  ...DELIVERY_CHECKS,
};
