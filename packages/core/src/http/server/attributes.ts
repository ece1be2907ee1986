import type { AttributeSet } from '../../model/attribute-set.ts';
import type { HeaderLists, RequestFacts } from '../types.ts';

/** The path of a request target, which a proxy's client sends as a whole URL. */
export function pathOf(target: string): string {
  const queryAt = target.indexOf('?');
  const path = queryAt < 0 ? target : target.slice(0, queryAt);
  return path[0] === '/' ? path : path.replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*/i, '') || '/';
}

/** What the stable HTTP conventions record of a request. */
export function describeRequest(attributes: AttributeSet, request: RequestFacts, method: string): void {
  const { target, headers } = request;
  const forwarded = headers.get('forwarded');
  const proto = forwardedValue(forwarded, FORWARDED_PROTO) ?? firstOf(headers.get('x-forwarded-proto'));
  const scheme = proto?.toLowerCase();
  const host = forwardedValue(forwarded, FORWARDED_HOST) ?? firstOf(headers.get('x-forwarded-host'));
  const queryAt = target.indexOf('?');

  attributes.set('http.request.method', method);
  attributes.set('url.path', pathOf(target));
  attributes.set('url.scheme', scheme === 'https' || scheme === 'http' ? scheme : request.scheme);
  const server = parseAuthority(host) ?? parseAuthority(headers.get(':authority') ?? headers.get('host'));
  attributes.set('server.address', server?.address);
  attributes.set('server.port', server?.port);
  attributes.set('network.protocol.version', request.protocolVersion);
  attributes.set('user_agent.original', headers.get('user-agent'));
  if (queryAt >= 0 && queryAt < target.length - 1) attributes.set('url.query', target.slice(queryAt + 1));
  if (method !== request.method) attributes.set('http.request.method_original', request.method);
}

/** Who sent the request. It is personal data, so the caller asks the gate first. */
export function describeClient(attributes: AttributeSet, { headers, peer }: RequestFacts): void {
  const claimed =
    forwardedValue(headers.get('forwarded'), FORWARDED_FOR) ?? firstOf(headers.get('x-forwarded-for'));
  const [, bracketed, ipv4, ipv6] = CLIENT_ADDRESS.exec(claimed ?? '') ?? [];
  attributes.set('client.address', bracketed ?? ipv4 ?? ipv6 ?? peer?.remoteAddress);
  attributes.set('network.peer.address', peer?.remoteAddress);
  attributes.set('network.peer.port', peer?.remotePort);
}

/** With all headers captured, a caller could otherwise fill the span and leave no room for the app's attributes. */
const MAX_CAPTURED_HEADERS = 40;

/** Records the headers named, or all of them, raw: the gate redacts them. */
export function captureHeaders(
  attributes: AttributeSet,
  side: 'request' | 'response',
  headers: HeaderLists,
  names: true | readonly string[],
): void {
  let room = names === true ? MAX_CAPTURED_HEADERS : Infinity;
  for (const name of names === true ? headers.names() : names) {
    const values = headers.all(name);
    if (values.length === 0 || name[0] === ':') continue;
    if (room-- > 0) attributes.set(`http.${side}.header.${name}`, values);
    else attributes.dropped++;
  }
}

const CLIENT_ADDRESS = /^(?:(?:\[([\da-f:.]{2,45})\]|([\d.]{7,15}))(?::\d+)?|([\da-f:.]{2,45}))$/i;
const FORWARDED_FOR = /(?:^|;) ?for="?([^";]+)/i;
const FORWARDED_HOST = /(?:^|;) ?host="?([^";]+)/i;
const FORWARDED_PROTO = /(?:^|;) ?proto="?([^";]+)/i;

/** The first element of a list comes from the proxy nearest to the client. */
function firstOf(list: string | undefined): string | undefined {
  return list?.split(',', 1)[0]?.trim();
}

function forwardedValue(header: string | undefined, parameter: RegExp): string | undefined {
  return firstOf(header)?.match(parameter)?.[1];
}

interface Authority {
  readonly address: string;
  readonly port: number | undefined;
}

// Nearly every request names the same host as the one before it.
let lastText: string | undefined;
let lastAuthority: Authority | undefined;

function parseAuthority(text: string | undefined): Authority | undefined {
  if (text === undefined) return undefined;
  if (text !== lastText) {
    const [, ipv6, name, port] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i.exec(text) ?? [];
    const address = ipv6 ?? name;
    lastText = text;
    lastAuthority = address ? { address, port: port ? Number(port) : undefined } : undefined;
  }
  return lastAuthority;
}
