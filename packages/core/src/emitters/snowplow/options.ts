import { type Checks, is } from '../../config/check.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import { HTTP_CHECKS, type HttpOptions, URL_CHECK } from '../http/options.ts';

/** Options of `snowplow()`. */
export interface SnowplowOptions extends DeliveryOptions, HttpOptions {
  /** The collector's base URL. */
  url: string | URL;
  /** `get` sends one event in each request. Default: `post`. */
  method?: 'post' | 'get' | undefined;
  /** Each event's `app_id`. Default: the service's name. */
  appId?: string | undefined;
  /** Each event's `name_tracker`. Default: `spanloom`. */
  namespace?: string | undefined;
  /** Whether an event's JSON is sent as base64url. Default: true. */
  base64?: boolean | undefined;
  /** The path for POST, after `url`. Default: `/com.snowplowanalytics.snowplow/tp2`. */
  postPath?: string | undefined;
  /** The most bytes in a POST's body, before compression. A larger event goes alone. Default: 40,000. */
  maxBatchBytes?: number | undefined;
  /** The longest URL for a GET. An event that needs more goes by POST. Default: 8,000. */
  maxGetBytes?: number | undefined;
  /** A larger event is dropped, as `too_large`. Default: 1,000,000. */
  maxEventBytes?: number | undefined;
}

export const SNOWPLOW_CHECKS: Checks<SnowplowOptions> = {
  url: { ...URL_CHECK, expected: 'an http or https URL, such as https://collector.example.com' },
  method: is.oneOf(['post', 'get']),
  appId: is.text,
  namespace: is.text,
  base64: is.boolean,
  postPath: is.rule(
    'a path, such as /com.example/t',
    (value) => typeof value === 'string' && /^\/[^\s?#]+$/.test(value),
  ),
  maxGetBytes: is.integer(1),
  maxEventBytes: is.integer(1),
  ...HTTP_CHECKS,
  ...DELIVERY_CHECKS,
};
