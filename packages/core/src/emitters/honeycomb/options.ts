import { type Checks, is } from '../../config/check.ts';
import type { Attributes } from '../../model/record.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import { HTTP_CHECKS, type HttpOptions, URL_CHECK } from '../http/options.ts';

/** Options of `honeycomb()`. */
export interface HoneycombOptions extends DeliveryOptions, HttpOptions {
  /** A key that may send events. It may come straight from `process.env`: set-up throws if it is missing. */
  apiKey: string | undefined;
  /** Default: the service's name. */
  dataset?: string | undefined;
  /** The API's base URL, or a Refinery's. Default: `https://api.honeycomb.io`. */
  url?: string | URL | undefined;
}

const UNKNOWN_SERVICE = 'unknown_service';

/** A URL can't hold `.` or `..` as a part of its path, nor half of a character. */
const isDataset = (name: string) => !/^\s*\.{0,2}\s*$|\/|\p{Surrogate}/u.test(name);

export const HONEYCOMB_CHECKS: Checks<HoneycombOptions> = {
  apiKey: is.rule(
    'a Honeycomb API key',
    (value) => typeof value === 'string' && /^\s*[!-~]+\s*$/.test(value),
  ),
  dataset: is.rule('a name with no slash', (value) => typeof value === 'string' && isDataset(value)),
  url: { ...URL_CHECK, expected: 'an http or https URL, such as https://api.eu1.honeycomb.io' },
  ...HTTP_CHECKS,
  ...DELIVERY_CHECKS,
};

/** The dataset that is named after a service. */
export function datasetOf(resource: Attributes): string {
  const name = String(resource['service.name'] ?? '')
    .trim()
    .replaceAll('/', '-');
  return isDataset(name) && !name.startsWith(UNKNOWN_SERVICE) ? name : UNKNOWN_SERVICE;
}

/** What is wrong with where an event is to go. It quotes no value, since one may be a key. */
export function routeProblem(dataset: string, writeKey?: string, apiHost?: string): string | undefined {
  const checks = HONEYCOMB_CHECKS;
  if (!checks.dataset.accepts(dataset)) return `dataset must be ${checks.dataset.expected}`;
  if (writeKey && !checks.apiKey.accepts(writeKey)) return `writeKey must be ${checks.apiKey.expected}`;
  if (apiHost && !checks.url.accepts(apiHost)) return `apiHost must be ${checks.url.expected}`;
  return undefined;
}
