// Chooses the proxy for a URL.
import { envText, warnBadEnv } from '../../config/env.ts';
import { builtin, isNode } from '../../runtime/platform.ts';
import type { HttpSettings } from './client.ts';
import { takeCredentials } from './endpoint.ts';
import { ExplainedError } from './problems.ts';

export const PROXY_EXPECTED = 'an http or https URL, such as http://proxy:3128';

export interface HttpProxy {
  /** It has no user name or password: those are in `headers`. */
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
}

export function parseProxy(text: string): HttpProxy | undefined {
  try {
    const url = new URL(text.includes('://') ? text : `http://${text.trim()}`);
    if (!/^https?:$/.test(url.protocol) || url.pathname !== '/') return undefined;
    const credentials = takeCredentials(url);
    return { url, headers: credentials ? { 'proxy-authorization': credentials } : {} };
  } catch {
    return undefined;
  }
}

/** The proxy that the option names, or else the environment's, unless `NO_PROXY` exempts the URL. */
export function proxyFor(url: URL, option: HttpSettings['proxy']): HttpProxy | undefined {
  if (option === false || !isNode) return undefined;
  if (option !== undefined) return parseProxy(option);
  const name = variableName(url.protocol === 'https:' ? 'https_proxy' : 'http_proxy');
  const value = envText(name);
  if (value === undefined || isExempt(url, envText(variableName('no_proxy')) ?? '')) return undefined;
  return parseProxy(value) ?? warnBadEnv(name, PROXY_EXPECTED);
}

/** Words to follow the backend's URL in the log, so that each failure names the proxy too. */
export function describeRoute(settings: HttpSettings): string {
  const proxy = proxyFor(settings.url, settings.proxy);
  return proxy ? ` through the proxy ${proxy.url.origin}` : '';
}

export function proxyRefusal(status: number): Error {
  return new ExplainedError({
    cause: `the proxy answered HTTP ${status}`,
    fix:
      status === 407
        ? "Check the user name and password in the proxy's URL."
        : 'Check that the proxy allows this host and port, or list the host in NO_PROXY.',
  });
}

export function moduleFor(url: URL): typeof import('node:https') {
  return builtin(url.protocol === 'https:' ? 'https' : 'http') as typeof import('node:https');
}

/** The name for TLS, which Node would otherwise take from the Host header: the backend's. An address has none. */
export function serverName({ hostname }: URL): string {
  return /^\[|^[\d.]+$/.test(hostname) ? '' : hostname;
}

/** Lowercase wins, as in curl and Node. */
function variableName(lowercase: string): string {
  return envText(lowercase) === undefined ? lowercase.toUpperCase() : lowercase;
}

function isExempt(url: URL, list: string): boolean {
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      if (entry === '*') return true;
      if (entry.includes('/')) return isInSubnet(host, entry);
      const [, name = entry, onlyPort] =
        /^\[(.+)\](?::(\d+))?$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? [];
      const domain = name.replace(/^\*?\.|\.$/g, '');
      return domain !== '' && (onlyPort ?? port) === port && (host === domain || host.endsWith(`.${domain}`));
    });
}

function isInSubnet(host: string, subnet: string): boolean {
  const [, base = '', bits] = /^([\d.]+)\/(\d|[12]\d|3[0-2])$/.exec(subnet) ?? [];
  const network = (address: string) =>
    /^\d+(\.\d+){3}$/.test(address)
      ? Math.floor(
          address.split('.').reduce((sum, part) => sum * 256 + Number(part), 0) / 2 ** (32 - Number(bits)),
        )
      : Number.NaN;
  return network(host) === network(base);
}
