// The built web page.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { type Exchange, HttpError, quote, requireMethod, send } from './exchange.ts';

const PAGE = /^\/(overview|traces\/[^/]+)?$/;
// One plain name, so that no request can leave the folder.
const ASSET = /^\/assets\/\w[\w.-]*$/;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export const isPagePath = (url: URL) => PAGE.test(url.pathname);

export async function servePage(exchange: Exchange, webRoot: string): Promise<void> {
  const { request, response, url } = exchange;
  const isPage = isPagePath(url);
  const missing = `Nothing is at ${quote(url.pathname)}.`;
  // The usual mistake: a variable for one signal, which is used as it stands, set to the bare address.
  if (request.method === 'POST') throw new HttpError(404, `${missing} OTLP goes to /v1/traces or /v1/logs.`);
  if (!isPage && !ASSET.test(url.pathname)) throw new HttpError(404, missing);
  requireMethod(exchange, 'GET', 'HEAD');

  const file = join(webRoot, isPage ? 'index.html' : url.pathname);
  const content = await readFile(file).catch(() => {
    throw new HttpError(404, isPage ? 'The page is not built. In a clone, run `npm run build`.' : missing);
  });
  send(response, 200, TYPES[extname(file)] ?? 'application/octet-stream', content);
}
