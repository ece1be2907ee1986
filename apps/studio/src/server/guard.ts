// Who may talk to Studio: programs on this machine or with the token, and no web page but its own.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIPv4 } from 'node:net';
import { type Exchange, HttpError, quote } from './exchange.ts';

export function isLoopback(host: string): boolean {
  return /^(localhost|::1|\[::1\])$/i.test(host) || (isIPv4(host) && host.startsWith('127.'));
}

/** Throws unless the request may go on. `isPage` is for the page's own HTML, which holds no data. */
export function admit(request: IncomingMessage, token: string | undefined, isPage: boolean): void {
  // A token stops DNS rebinding by itself, and its holders may know this machine by any name.
  if (token === undefined) checkHost(request);
  checkOrigin(request, isPage);
  if (token !== undefined) checkToken(request, token);
}

/** Swaps a right `?token=` for a cookie, and redirects to take it out of the address. Says whether it did. */
export function signIn({ request, response, url }: Exchange, token: string | undefined): boolean {
  const given = url.searchParams.get('token');
  if (token === undefined || given === null || !isSame(given, token)) return false;
  url.searchParams.delete('token');
  response.writeHead(303, {
    location: url.pathname + url.search,
    'set-cookie': `${cookieFor(request, token)}; Path=/; HttpOnly; SameSite=Strict`,
  });
  response.end();
  return true;
}

function checkHost({ headers: { host = '' } }: IncomingMessage): void {
  // Any port will do: a tunnel may have changed it.
  if (isLoopback(host.replace(/:\d+$/, ''))) return;
  throw new HttpError(
    403,
    `The Host ${quote(host)} is refused. Use localhost or 127.0.0.1, or start Studio with a token.`,
  );
}

function checkOrigin({ headers }: IncomingMessage, isPage: boolean): void {
  const { origin, host = '', 'sec-fetch-site': site } = headers;
  if (origin !== undefined && origin.replace(/^https?:\/\//, '') !== host.toLowerCase()) {
    throw new HttpError(403, `The Origin ${quote(origin)} is refused: only Studio's own page may call it.`);
  }
  // An image or a script tag sends no Origin. A link to a trace is welcome from anywhere.
  if (!isPage && (site === 'cross-site' || site === 'same-site')) {
    throw new HttpError(403, "A request from another site is refused: only Studio's own page may call it.");
  }
}

function checkToken(request: IncomingMessage, token: string): void {
  const { authorization = '', cookie = '' } = request.headers;
  const bearer = /^Bearer +(.+)$/i.exec(authorization)?.[1];
  if (bearer !== undefined && isSame(bearer, token)) return;
  const expected = cookieFor(request, token);
  if (cookie.split(';').some((pair) => isSame(pair.trim(), expected))) return;
  throw new HttpError(
    401,
    `The token is ${bearer === undefined ? 'missing' : 'wrong'}. Send it as "Authorization: Bearer TOKEN", or open the page with ?token=TOKEN.`,
    { 'www-authenticate': 'Bearer' },
  );
}

/** A host's ports share their cookies, so the name has the port, and the value doesn't give the token away. */
function cookieFor(request: IncomingMessage, token: string): string {
  return `spanloom-studio-${request.socket.localPort}=${digest(token).toString('base64url')}`;
}

const digest = (text: string) => createHash('sha256').update(text).digest();

const isSame = (a: string, b: string) => timingSafeEqual(digest(a), digest(b));
