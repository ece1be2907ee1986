// Combines the options of `otlp()` with the OTEL_EXPORTER_OTLP_* variables.
import { envBoolean, envChoice, envInteger, envPairs, envText, warnBadEnv } from '../../config/env.ts';
import { log } from '../../runtime/log.ts';
import { builtin, isNode } from '../../runtime/platform.ts';
import { errorCode } from '../delivery/backend.ts';
import type { HeaderValues, HttpSettings, TlsOptions } from '../http/client.ts';
import { parseEndpoint } from '../http/endpoint.ts';
import { isValidHeader, mergeHeaders } from '../http/headers.ts';
import { COMPRESSIONS, DEFAULT_TIMEOUT_MS, httpSettings, URL_EXPECTED } from '../http/options.ts';
import { type OtlpOptions, PROTOCOLS } from './options.ts';
import { BATCH_VARIABLES, type OtlpSignal } from './signals.ts';

const GENERAL = 'OTEL_EXPORTER_OTLP_';
const HTTP_PORT = '4318';
const GRPC_PORT = '4317';
const SIGNAL_PATH = /(\/+v1\/(traces|logs|metrics))?\/*$/;
const CONTENT_TYPES = {
  'http/protobuf': 'application/x-protobuf',
  'http/json': 'application/json',
  grpc: 'application/grpc',
};

type Protocol = (typeof PROTOCOLS)[number];

export interface OtlpSettings extends HttpSettings {
  readonly protocol: Protocol;
}

export function resolveSettings(options: OtlpOptions, signal: OtlpSignal = 'traces'): OtlpSettings {
  const protocol = resolveProtocol(options, signal);
  const { url, sharesCredentials } = resolveEndpoint(options, signal, protocol === 'grpc');
  warnOfWrongPort(url, protocol);

  const timeoutMs =
    options.timeoutMs ??
    Math.min(
      (fromVariables(signal, 'TIMEOUT', envInteger) ?? DEFAULT_TIMEOUT_MS) || Infinity,
      (signal !== 'metrics' && envInteger(`${BATCH_VARIABLES[signal]}EXPORT_TIMEOUT`)) || Infinity,
    );
  const compression =
    options.compression ?? fromVariables(signal, 'COMPRESSION', (name) => envChoice(name, COMPRESSIONS));
  const headers = mergeHeaders(
    ...(sharesCredentials ? [envHeaders(`${GENERAL}HEADERS`), envHeaders(`${prefixOf(signal)}HEADERS`)] : []),
    { 'content-type': CONTENT_TYPES[protocol] },
  );
  const tls = resolveTls(options.tls ?? {}, signal, sharesCredentials);
  return { ...httpSettings(url, { ...options, timeoutMs, compression, tls }, { headers }), protocol };
}

/** Whether a signal other than traces has somewhere to go. Its own URL in code wins over the environment. */
export function isSent(options: OtlpOptions, signal: 'logs' | 'metrics'): boolean {
  const url = options[`${signal}Url`];
  if (url !== undefined) return url !== false;
  if (envText(`OTEL_${signal.toUpperCase()}_EXPORTER`)?.toLowerCase() === 'none') return false;
  // The headers in code are for that backend, so the signal must not fall back to another.
  const { tracesUrl } = options;
  const isUnknown =
    !options.url &&
    tracesUrl !== undefined &&
    !/\/v1\/traces\/*(\?|$)/.test(String(tracesUrl)) &&
    resolveProtocol(options, signal) !== 'grpc';
  if (isUnknown)
    log.warnOnce(
      `otlp: ${signal} are not sent, as only tracesUrl is set. Set ${signal}Url to a URL, or to false.`,
    );
  return !isUnknown;
}

const prefixOf = (signal: OtlpSignal) => `${GENERAL}${signal.toUpperCase()}_`;

/** The signal's own variable wins over the general one. */
function fromVariables<Value>(
  signal: OtlpSignal,
  suffix: string,
  read: (name: string) => Value | undefined,
): Value | undefined {
  return read(prefixOf(signal) + suffix) ?? read(GENERAL + suffix);
}

function resolveProtocol(options: OtlpOptions, signal: OtlpSignal): Protocol {
  const asked = options.protocol ?? fromVariables(signal, 'PROTOCOL', (name) => envChoice(name, PROTOCOLS));
  if (asked !== 'grpc' || isNode) return asked ?? 'http/protobuf';
  log.warnOnce('otlp: grpc needs Node, so this runtime sends http/protobuf.');
  return 'http/protobuf';
}

function resolveEndpoint(
  options: OtlpOptions,
  signal: OtlpSignal,
  isGrpc: boolean,
): { url: URL; sharesCredentials: boolean } {
  const grpcScheme = () => (fromVariables(signal, 'INSECURE', envBoolean) ? 'http' : 'https');
  const parse = (value: string | URL | undefined) =>
    value === undefined ? undefined : parseEndpoint(String(value), isGrpc ? grpcScheme() : undefined);
  const envUrl = (name: string) =>
    envText(name) === undefined ? undefined : (parse(envText(name)) ?? warnBadEnv(name, URL_EXPECTED));
  const withPath = (base: URL | undefined) => {
    if (base && !isGrpc) base.pathname = `${base.pathname.replace(SIGNAL_PATH, '')}/v1/${signal}`;
    return base;
  };

  const named = envUrl(`${prefixOf(signal)}ENDPOINT`) ?? withPath(envUrl(`${GENERAL}ENDPOINT`));
  const fromEnv = named ?? (withPath(new URL(`http://localhost:${isGrpc ? GRPC_PORT : HTTP_PORT}`)) as URL);
  const url =
    parse(options[`${signal}Url`] || undefined) ??
    withPath(parse(options.url ?? options.tracesUrl)) ??
    fromEnv;

  // The environment's credentials are for the environment's endpoint, not for a second backend.
  const sharesCredentials = url.origin === fromEnv.origin;
  if (!sharesCredentials && !named && !options.headers && fromVariables(signal, 'HEADERS', envText)) {
    log.warnOnce(
      `otlp: ${GENERAL}HEADERS is not sent to ${url.origin}, which is set in code. ` +
        `Set ${GENERAL}ENDPOINT to that URL, or pass the headers option.`,
    );
  }
  return { url, sharesCredentials };
}

function warnOfWrongPort(url: URL, protocol: Protocol): void {
  const [other, otherPort, port] =
    protocol === 'grpc' ? ['http/protobuf', HTTP_PORT, GRPC_PORT] : ['grpc', GRPC_PORT, HTTP_PORT];
  if (url.port !== otherPort) return;
  log.warnOnce(
    `otlp: ${url.origin} has the usual port of OTLP over ${other}, but the protocol is ${protocol}. ` +
      `If nothing arrives, use port ${port}, or set ${GENERAL}PROTOCOL=${other}.`,
  );
}

function envHeaders(name: string): HeaderValues | undefined {
  const pairs = envPairs(name) ?? [];
  if (!pairs.every(isValidHeader)) {
    return warnBadEnv(name, 'name=value pairs, such as x-api-key=abc, each value on one line and in ASCII');
  }
  // An unset `$KEY` leaves no value. Nor has a bare `c2VjcmV0==`, which must not be sent, or logged, as a name.
  const filled = pairs.filter(([, value]) => !/^=?$/.test(value));
  if (filled.length < pairs.length) {
    warnBadEnv(`a header with no value in ${name}`, 'name=value, such as x-api-key=abc');
  }
  return Object.fromEntries(filled);
}

function resolveTls(given: TlsOptions, signal: OtlpSignal, sharesCredentials: boolean): TlsOptions {
  const read = (suffix: string) => (sharesCredentials ? fromVariables(signal, suffix, envPem) : undefined);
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
