// Combines the options of `otlp()` with the OTEL_EXPORTER_OTLP_* variables.
import { envChoice, envInteger, envPairs, envText, warnBadEnv } from '../../config/env.ts';
import { VERSION } from '../../model/version.ts';
import { log } from '../../runtime/log.ts';
import { builtin } from '../../runtime/platform.ts';
import { errorCode } from '../delivery/backend.ts';
import type { HttpSettings, TlsOptions } from '../http/client.ts';
import { parseEndpoint, takeCredentials } from '../http/endpoint.ts';
import { displayUrl } from '../http/transport.ts';
import { COMPRESSIONS, isValidHeader, type OtlpOptions, PROTOCOLS, URL_EXPECTED } from './options.ts';

const GENERAL = 'OTEL_EXPORTER_OTLP_';
const TRACES = 'OTEL_EXPORTER_OTLP_TRACES_';
const DEFAULT_ENDPOINT = 'http://localhost:4318';
const GRPC_PORT = '4317';
/** These describe the body or the connection, which only the emitter knows. */
const RESERVED_HEADERS = ['content-length', 'content-encoding', 'transfer-encoding', 'connection'];

export interface OtlpSettings extends HttpSettings {
  readonly protocol: (typeof PROTOCOLS)[number];
}

export function resolveSettings(options: OtlpOptions): OtlpSettings {
  const named = envUrl(`${TRACES}ENDPOINT`) ?? withTracesPath(envUrl(`${GENERAL}ENDPOINT`));
  const fromEnv = named ?? (withTracesPath(new URL(DEFAULT_ENDPOINT)) as URL);
  const url = codeUrl(options.tracesUrl) ?? withTracesPath(codeUrl(options.url)) ?? fromEnv;

  // The environment's credentials are for the environment's endpoint, not for a second backend.
  const sharesCredentials = url.origin === fromEnv.origin;
  if (!sharesCredentials && !named && !options.headers && fromVariables('HEADERS', envText)) {
    log.warnOnce(
      `otlp: ${GENERAL}HEADERS is not sent to ${url.origin}, which is set in code. ` +
        `Set ${GENERAL}ENDPOINT to that URL, or pass the headers option.`,
    );
  }

  const protocol = resolveProtocol(options, url);
  const timeoutMs =
    options.timeoutMs ??
    Math.min(
      (fromVariables('TIMEOUT', envInteger) ?? 10_000) || Infinity,
      envInteger('OTEL_BSP_EXPORT_TIMEOUT') || Infinity,
    );
  const compression =
    options.compression ?? fromVariables('COMPRESSION', (name) => envChoice(name, COMPRESSIONS));
  const headers = mergeHeaders([
    ['user-agent', `spanloom/${VERSION}`],
    ['authorization', takeCredentials(url)],
    ...(sharesCredentials ? [...envHeaders(`${GENERAL}HEADERS`), ...envHeaders(`${TRACES}HEADERS`)] : []),
    ...Object.entries(options.headers ?? {}),
    ['content-type', protocol === 'http/json' ? 'application/json' : 'application/x-protobuf'],
  ]);
  const tls = resolveTls(options.tls ?? {}, sharesCredentials);
  return { url, protocol, headers, gzip: compression === 'gzip', timeoutMs: timeoutMs || Infinity, tls };
}

/** The variable for traces wins over the general one. */
function fromVariables<Value>(suffix: string, read: (name: string) => Value | undefined): Value | undefined {
  return read(TRACES + suffix) ?? read(GENERAL + suffix);
}

function codeUrl(value: string | URL | undefined): URL | undefined {
  return value === undefined ? undefined : parseEndpoint(String(value));
}

function envUrl(name: string): URL | undefined {
  const value = envText(name);
  return value === undefined ? undefined : (parseEndpoint(value) ?? warnBadEnv(name, URL_EXPECTED));
}

function withTracesPath(url: URL | undefined): URL | undefined {
  if (url) url.pathname = `${url.pathname.replace(/(\/v1\/traces)?\/*$/, '')}/v1/traces`;
  return url;
}

function resolveProtocol(options: OtlpOptions, url: URL): OtlpSettings['protocol'] {
  const asked =
    options.protocol ?? fromVariables('PROTOCOL', (name) => envChoice(name, [...PROTOCOLS, 'grpc']));
  if (asked === 'grpc') {
    log.warnOnce(
      `otlp: the grpc protocol is not supported, so http/protobuf is sent to ${displayUrl(url)}. ` +
        `Set ${GENERAL}PROTOCOL=http/protobuf and use the collector's HTTP port, usually 4318.`,
    );
  } else if (url.port === GRPC_PORT) {
    log.warnOnce(
      `otlp: ${url.origin} has the usual port of OTLP over gRPC, but this emitter sends HTTP. ` +
        "If nothing arrives, use the collector's HTTP port, usually 4318.",
    );
  }
  return asked === 'http/json' ? asked : 'http/protobuf';
}

function envHeaders(name: string): [string, string][] {
  const pairs = envPairs(name) ?? [];
  return pairs.every(isValidHeader) ? pairs : (warnBadEnv(name, 'header names with one-line values') ?? []);
}

/** A later header replaces an earlier one, whatever the case of its name. */
function mergeHeaders(pairs: [string, string | undefined][]): Record<string, string> {
  const headers = new Map<string, string>();
  for (const [name, value] of pairs) if (value !== undefined) headers.set(name.toLowerCase(), value.trim());
  for (const name of RESERVED_HEADERS) headers.delete(name);
  return Object.fromEntries(headers);
}

function resolveTls(given: TlsOptions, sharesCredentials: boolean): TlsOptions {
  const read = (suffix: string) => (sharesCredentials ? fromVariables(suffix, envPem) : undefined);
  return {
    ca: given.ca ?? read('CERTIFICATE'),
    cert: given.cert ?? read('CLIENT_CERTIFICATE'),
    key: given.key ?? read('CLIENT_KEY'),
  };
}

/** The warnings leave the value out: it may be the key itself, pasted in place of a path. */
function envPem(name: string): string | undefined {
  const path = envText(name);
  if (path === undefined) return undefined;
  try {
    const pem = builtin('fs')?.readFileSync(path, 'utf8');
    return pem?.includes('-----BEGIN') ? pem : warnBadEnv(name, 'the path of a PEM file');
  } catch (error) {
    return warnBadEnv(name, `the path of a PEM file, but reading it gave ${errorCode(error)}`);
  }
}
