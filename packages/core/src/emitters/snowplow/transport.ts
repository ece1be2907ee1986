import type { Transport } from '../delivery/backend.ts';
import type { Caps, DeliveryOptions } from '../delivery/limits.ts';
import { parseEndpoint } from '../http/endpoint.ts';
import { httpSettings } from '../http/options.ts';
import { httpTransport, type RequestChanges } from '../http/transport.ts';
import { ENVELOPE_BYTES } from './events.ts';
import type { SnowplowOptions } from './options.ts';
import { readSnowplowReply } from './reply.ts';

const POST_PATH = '/com.snowplowanalytics.snowplow/tp2';
const GET_PATH = '/i';
const HEADERS = { 'content-type': 'application/json; charset=UTF-8' };

const decoder = new TextDecoder();

/** Takes the bodies that `eventFormat` makes to a collector. */
export function snowplowTransport(options: SnowplowOptions): Transport {
  const { method, postPath = POST_PATH, maxGetBytes = 8000 } = options;
  const url = parseEndpoint(String(options.url)) as URL;
  const path = url.pathname.replace(/\/+$/, '');
  const base = path.endsWith(postPath) ? path.slice(0, -postPath.length) : path;
  url.pathname = base + postPath;
  const settings = httpSettings(url, options, { headers: HEADERS, gzip: false });

  const asGet = (body: Uint8Array): RequestChanges => {
    const { data } = JSON.parse(decoder.decode(body)) as { data: Record<string, string>[] };
    // A batch of several was stored by a process that used POST.
    if (data.length !== 1) return {};
    const target = new URL(settings.url);
    target.pathname = base + GET_PATH;
    const query = Object.entries(data[0] ?? {}).map(
      ([name, value]) => `${name}=${encodeURIComponent(value)}`,
    );
    target.search += (target.search && '&') + query.join('&');
    return target.href.length <= maxGetBytes ? { method: 'GET', url: target } : {};
  };
  return httpTransport(settings, readSnowplowReply, method === 'get' ? asGet : undefined);
}

/** The engine's limits. It measures a batch by its records, and Snowplow by the whole body. */
export function snowplowLimits(options: SnowplowOptions): { options: DeliveryOptions; caps: Caps } {
  const { method, maxBatchBytes = 40_000, maxEventBytes = 1_000_000 } = options;
  return {
    options: { ...options, maxBatchBytes: Math.max(maxBatchBytes - ENVELOPE_BYTES, 1) },
    caps: { maxBatchSize: method === 'get' ? 1 : Infinity, maxRecordBytes: maxEventBytes },
  };
}
