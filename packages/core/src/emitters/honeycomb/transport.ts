import { REDACTED } from '../../model/marker.ts';
import type { Transport } from '../delivery/backend.ts';
import type { HttpReply } from '../http/client.ts';
import { parseEndpoint } from '../http/endpoint.ts';
import { httpSettings } from '../http/options.ts';
import { httpTransport } from '../http/transport.ts';
import type { HoneycombOptions } from './options.ts';
import { readHoneycombReply, readStatuses } from './reply.ts';

const DEFAULT_URL = 'https://api.honeycomb.io';
const KEY_HEADER = 'x-honeycomb-team';
const MAX_ERROR_LENGTH = 300;

/** The batch API under a valid base URL, up to the dataset. */
export function batchUrl(base: string | URL = DEFAULT_URL): URL {
  const url = parseEndpoint(String(base)) as URL;
  url.pathname = `${url.pathname.replace(/(\/1\/batch)?\/*$/, '')}/1/batch/`;
  return url;
}

/** Posts batches to one host. A batch's destination is its dataset, and after a slash any key of its own. */
export function honeycombTransport(options: HoneycombOptions): Transport {
  const apiKey = options.apiKey?.trim() ?? '';
  const headers = { 'content-type': 'application/json', [KEY_HEADER]: apiKey };
  const settings = httpSettings(batchUrl(options.url), options, { headers, gzip: false });
  return httpTransport(
    settings,
    (reply, { count, destination }) => ({
      ...readHoneycombReply(reply, count, options.retryCodes),
      answers: () => answersIn(reply, partsOf(destination).key || apiKey),
    }),
    (_body, { destination }) => {
      const { dataset, key } = partsOf(destination);
      const url = new URL(settings.url);
      url.pathname += encodeURIComponent(dataset);
      return { url, headers: key ? { [KEY_HEADER]: key } : undefined };
    },
  );
}

function partsOf(destination = ''): { dataset: string; key?: string } {
  const slash = destination.indexOf('/');
  if (slash < 0) return { dataset: destination };
  return { dataset: destination.slice(0, slash), key: destination.slice(slash + 1) };
}

/** Honeycomb may quote the key that it refuses. */
function answersIn(reply: HttpReply, key: string) {
  if (reply.status >= 300) return [];
  return readStatuses(new TextDecoder().decode(reply.body).trim()).statuses.map(
    (row) => row && { ...row, error: row.error?.replaceAll(key, REDACTED).slice(0, MAX_ERROR_LENGTH) },
  );
}
