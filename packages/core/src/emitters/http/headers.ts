import { is } from '../../config/check.ts';
import { backgroundTimeout, type Timer } from '../../runtime/platform.ts';
import { errorCode } from '../delivery/backend.ts';
import type { HeaderValues, HttpSettings } from './client.ts';
import { ExplainedError } from './problems.ts';

/** These describe the body or the connection, which only the emitter knows. */
const RESERVED = ['content-length', 'content-encoding', 'transfer-encoding', 'connection'];
/** Even with no `timeoutMs`, one call that never returns mustn't stop delivery for good. */
const MAX_WAIT_MS = 30_000;

export function isValidHeader([name, value]: [string, unknown]): boolean {
  const isText = typeof value === 'string' && /^[\t\x20-\x7e\x80-\xff]*$/.test(value.trim());
  return is.headerName.accepts(name) && (value === undefined || isText);
}

export function areValidHeaders(value: unknown): value is HeaderValues {
  return (
    is.object.accepts(value) &&
    !(Symbol.iterator in (value as object)) &&
    Object.entries(value as object).every(isValidHeader)
  );
}

/** A later header replaces an earlier one, whatever the case of its name. */
export function mergeHeaders(...sources: (HeaderValues | undefined)[]): Record<string, string> {
  const headers = new Map<string, string>();
  for (const [name, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
    if (value !== undefined) headers.set(name.toLowerCase(), value.trim());
  }
  for (const name of RESERVED) headers.delete(name);
  return Object.fromEntries(headers);
}

/** The headers for one attempt. If the app's function fails, it rejects with an error for `failureOutcome`. */
export async function currentHeaders(settings: HttpSettings): Promise<Readonly<Record<string, string>>> {
  const { headers, readHeaders } = settings;
  if (!readHeaders) return headers;

  const waitMs = Math.min(settings.timeoutMs, MAX_WAIT_MS);
  let timer: Timer | undefined;
  const given = await new Promise((resolve, reject) => {
    timer = backgroundTimeout(() => reject(failure(`gave no answer in ${waitMs} ms`)), waitMs);
    // Only the error's code is shown: its message may quote a token.
    (async () => readHeaders())().then(resolve, (error) => reject(failure('threw', errorCode(error))));
  }).finally(() => clearTimeout(timer));

  if (!areValidHeaders(given)) throw failure('did not return a plain object of one-line strings');
  return mergeHeaders(headers, given, { 'content-type': headers['content-type'] });
}

function failure(what: string, detail?: string): Error {
  return new ExplainedError({ cause: `the headers function ${what}`, detail });
}
