// OpenTelemetry's conventions, in the words that Sentry's views are built on.
import type { Attributes, AttributeValue, SpanRecord } from '../../model/record.ts';

const HTTP_STATUSES: Readonly<Record<number, string>> = {
  401: 'unauthenticated',
  403: 'permission_denied',
  404: 'not_found',
  409: 'already_exists',
  413: 'failed_precondition',
  429: 'resource_exhausted',
  499: 'cancelled',
  501: 'unimplemented',
  503: 'unavailable',
  504: 'deadline_exceeded',
};

/** Sentry's name for an attribute, then ours. */
const ALIASES = [
  ['db.system', 'db.system.name'],
  ['db.name', 'db.namespace'],
  ['db.operation', 'db.operation.name'],
  ['gen_ai.system', 'gen_ai.provider.name'],
  ['gen_ai.usage.input_tokens.cached', 'gen_ai.usage.cache_read.input_tokens'],
] as const;

export const textOf = (value: AttributeValue | undefined) =>
  typeof value === 'string' && value !== '' ? value : undefined;

/** Sentry's timestamps are seconds, to the microsecond. */
export const seconds = (epochMs: number) => Math.round(epochMs * 1000) / 1e6;

const methodOf = (attributes: Attributes) =>
  textOf(attributes['http.request.method'] ?? attributes['http.method']);

export function httpStatusOf(attributes: Attributes): number | undefined {
  const status = attributes['http.response.status_code'] ?? attributes['http.status_code'];
  return typeof status === 'number' ? status : undefined;
}

export function opOf({ attributes, kind }: SpanRecord): string {
  const chosen = textOf(attributes['sentry.op']);
  if (chosen) return chosen;
  const operation = textOf(attributes['gen_ai.operation.name']);
  if (operation) return `gen_ai.${operation}`;
  const database = attributes['db.system.name'] ?? attributes['db.system'];
  if (database) return database === 'redis' ? 'db.redis' : 'db';
  if (methodOf(attributes) && (kind === 'server' || kind === 'client')) return `http.${kind}`;
  if (kind === 'producer') return 'queue.publish';
  if (kind === 'consumer') return 'queue.process';
  return attributes['rpc.system.name'] || attributes['rpc.system'] ? 'rpc' : 'function';
}

export function statusOf({ attributes, status }: SpanRecord): string {
  if (status.code === 'ok') return 'ok';
  const code = httpStatusOf(attributes) ?? 0;
  if (code >= 400) return HTTP_STATUSES[code] ?? (code < 500 ? 'invalid_argument' : 'internal_error');
  if (status.code !== 'error') return attributes['spanloom.aborted'] ? 'cancelled' : 'ok';
  const type = attributes['error.type'];
  if (type === 'AbortError') return 'cancelled';
  return type === 'TimeoutError' ? 'deadline_exceeded' : 'internal_error';
}

/** Sentry's query and request views read the statement and the URL from here. */
export function descriptionOf({ attributes, name, kind }: SpanRecord): string {
  const statement = textOf(attributes['db.query.text'] ?? attributes['db.statement']);
  if (statement) return statement;
  const url = kind === 'client' && name === methodOf(attributes) && textOf(attributes['url.full']);
  return url ? `${name} ${url.split(/[?#]/, 1)[0]}` : name;
}

export function sourceOf({ attributes, kind }: SpanRecord): string {
  if (attributes['http.route']) return 'route';
  return kind === 'consumer' ? 'task' : 'custom';
}

export function dataOf({ attributes, status }: SpanRecord): Record<string, AttributeValue> {
  const data = { ...attributes };
  for (const [theirs, ours] of ALIASES) if (attributes[ours] !== undefined) data[theirs] ??= attributes[ours];
  if (status.message) data['sentry.status.message'] = status.message;
  return data;
}
