import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { answerApi, type Services } from './api.ts';
import { type Exchange, HttpError, messageOf, sendJson } from './exchange.ts';
import { admit, signIn } from './guard.ts';
import { isPagePath, servePage } from './page.ts';
import { receive } from './receiver.ts';

/** How long the rest of a refused body is read and thrown away. Closing at once would hide the answer. */
const LINGER_MS = 5000;

const HEADERS = Object.entries({
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
});

interface Site extends Services {
  readonly token: string | undefined;
  readonly webRoot: string;
}

/** Guards each request, routes it, and turns whatever fails into an answer. */
export function createHandler(site: Site): RequestListener {
  return async (request, response) => {
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    try {
      await route({ request, response, url: urlOf(request) }, site);
    } catch (error) {
      fail(response, error);
    }
    if (!request.complete) setTimeout(() => request.complete || request.socket.destroy(), LINGER_MS).unref();
  };
}

function urlOf({ url = '' }: IncomingMessage): URL {
  if (!url.startsWith('/')) throw new HttpError(400, 'The path must start with a slash.');
  return new URL(`http://localhost${url}`);
}

async function route(exchange: Exchange, site: Site): Promise<void> {
  const { request, url } = exchange;
  const isPage = request.method === 'GET' && isPagePath(url);
  if (isPage && signIn(exchange, site.token)) return;
  admit(request, site.token, isPage);

  if (url.pathname.startsWith('/v1/')) return receive(exchange, site.recorder);
  if (url.pathname.startsWith('/api/')) return answerApi(exchange, site);
  return servePage(exchange, site.webRoot);
}

function fail(response: ServerResponse, error: unknown): void {
  // Cut off, half an answer can't pass for a whole one.
  if (response.headersSent) response.destroy();
  else if (error instanceof HttpError)
    sendJson(response, { error: error.message }, error.status, error.headers);
  else sendJson(response, { error: `Studio failed: ${messageOf(error)}` }, 500);
}
