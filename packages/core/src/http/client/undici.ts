// `fetch`, and the undici package, which publishes on the same channels.
import { sideTable } from '../../runtime/side-table.ts';
import { type ClientCall, isAbort, startCall } from './call.ts';
import { offerFetch, takeFetchClaim } from './overlap.ts';
import { targetOfUrl } from './target.ts';

interface UndiciRequest {
  readonly origin: string | URL;
  readonly method: string;
  readonly path: string;
  readonly upgrade: string | null;
  /** Names and values by turns; before undici 6, the header lines as text. */
  readonly headers: readonly unknown[] | string;
  addHeader(name: string, value: string): unknown;
}

interface Message {
  readonly request: UndiciRequest;
}

const OTEL_GLOBALS = Symbol.for('opentelemetry.js.api.1');

const calls = sideTable<UndiciRequest, ClientCall | undefined>();

function findHeader(headers: readonly unknown[], name: string): string | undefined {
  for (let index = 0; index < headers.length; index += 2) {
    if (String(headers[index]).toLowerCase() === name) return String(headers[index + 1]);
  }
  return undefined;
}

function hasHeader({ headers }: UndiciRequest, name: string): boolean {
  return typeof headers === 'string'
    ? `\n${headers.toLowerCase()}`.includes(`\n${name}:`)
    : findHeader(headers, name) !== undefined;
}

/**
 * The OpenTelemetry SDK, if it subscribed after us, adds its headers without looking, and a repeated `traceparent` is
 * invalid. So ours, which begin at index `from`, give way.
 */
function giveWay(request: UndiciRequest, from: number): void {
  const { headers, addHeader } = request;
  if (!Array.isArray(headers) || headers.length === from) return;
  // Named first: V8 puts a literal that is assigned to a property in old space.
  const replaceHeader = (name: string, value: string) => {
    const index = headers.indexOf(name.toLowerCase(), from);
    if (index >= 0) headers.splice(index, 2);
    return addHeader.call(request, name, value);
  };
  request.addHeader = replaceHeader;
}

function onCreate({ request }: Message): void {
  if (takeFetchClaim(request)) return;
  const call = startCall(request.method, () => targetOfUrl(new URL(request.origin), request.path));
  if (!call) return;
  calls.set(request, call);
  offerFetch(request, call.span, calls);
  const from = request.headers.length;
  call.propagate(
    (name) => hasHeader(request, name),
    (name, value) => request.addHeader(name, value),
  );
  if (OTEL_GLOBALS in globalThis) giveWay(request, from);
}

function onSend({ request, socket }: Message & { socket: import('node:tls').TLSSocket }): void {
  const call = calls.get(request);
  if (!call) return;
  call.connected(socket, socket.alpnProtocol === 'h2' ? '2' : '1.1');
  // Nothing is published when an upgrade or a tunnel is accepted, so this is the last sure sign.
  if (request.upgrade || request.method === 'CONNECT') call.end();
}

function onHeaders({ request, response }: Message & { response: { statusCode: number; headers: unknown } }) {
  const { statusCode, headers } = response;
  if (statusCode < 200) return;
  calls
    .get(request)
    ?.responded(statusCode, () => (Array.isArray(headers) ? findHeader(headers, 'location') : undefined));
}

function onError({ request, error }: Message & { error: unknown }): void {
  const call = calls.get(request);
  // Only `abort(reason)` can fail a request with something that is not an error.
  if (isAbort(error) || typeof (error as Error | undefined)?.message !== 'string') call?.aborted();
  else call?.failed(error as Error);
}

export const undiciSubscribers = {
  'undici:request:create': onCreate,
  'undici:client:sendHeaders': onSend,
  'undici:request:headers': onHeaders,
  'undici:request:error': onError,
};
