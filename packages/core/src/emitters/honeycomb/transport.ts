import type { Transport } from '../delivery/backend.ts';
import { parseEndpoint } from '../http/endpoint.ts';
import { httpSettings } from '../http/options.ts';
import { httpTransport } from '../http/transport.ts';
import type { HoneycombOptions } from './options.ts';
import { readHoneycombReply } from './reply.ts';

const DEFAULT_URL = 'https://api.honeycomb.io';

/** Posts batches to one host with one key. A batch's destination is its dataset. */
export function honeycombTransport(options: HoneycombOptions): Transport {
  const base = parseEndpoint(String(options.url ?? DEFAULT_URL)) as URL;
  base.pathname = `${base.pathname.replace(/(\/1\/batch)?\/*$/, '')}/1/batch/`;
  const headers = { 'content-type': 'application/json', 'x-honeycomb-team': options.apiKey?.trim() };
  const settings = httpSettings(base, options, { headers, gzip: false });
  return httpTransport(
    settings,
    (reply, batch) => readHoneycombReply(reply, batch.count, options.retryCodes),
    (_body, { destination = '' }) => {
      const url = new URL(settings.url);
      url.pathname += encodeURIComponent(destination);
      return { url };
    },
  );
}
