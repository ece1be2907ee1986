// The query parameters of the API. A misspelt one is refused: ignored, it would pass for a filter that matches all.
import { z } from 'zod';
import type { StatsQuery, TraceQuery } from '../model.ts';
import { HttpError, quote } from './exchange.ts';

const MAX_LIMIT = 500;
const MAX_ATTRIBUTES = 20;

const text = z.string().optional();
const number = (error: string) =>
  z.coerce.number({ error }).min(0, error).max(Number.MAX_SAFE_INTEGER, error);
const time = number('must be milliseconds since the epoch').optional();
const duration = number('must be a number of milliseconds').optional();
const notALimit = `must be a whole number from 1 to ${MAX_LIMIT}`;

const statsQuery = z.object({ since: time, until: time, service: text });

const traceQuery = statsQuery.extend({
  q: text,
  route: text,
  status: z.enum(['ok', 'error'], 'must be ok or error').optional(),
  minMs: duration,
  maxMs: duration,
  model: text,
  session: text,
  attribute: z
    .array(z.string())
    .max(MAX_ATTRIBUTES, `may be given ${MAX_ATTRIBUTES} times at most`)
    .optional(),
  limit: number(notALimit).int(notALimit).min(1, notALimit).max(MAX_LIMIT, notALimit).optional(),
  cursor: text,
});

export const parseTraceQuery = (url: URL): TraceQuery => parse(traceQuery, url.searchParams);

export const parseStatsQuery = (url: URL): StatsQuery => parse(statsQuery, url.searchParams);

function parse<Schema extends z.ZodObject>(schema: Schema, parameters: URLSearchParams): z.output<Schema> {
  const known = Object.keys(schema.shape);
  const given: Record<string, unknown> = {};
  for (const name of new Set(parameters.keys())) {
    if (!known.includes(name)) {
      throw new HttpError(400, `There is no parameter ${quote(name)}. There are ${known.join(', ')}.`);
    }
    // An empty field of a form sets no filter.
    const values = parameters.getAll(name).filter((value) => value.trim() !== '');
    if (values.length > 1 && name !== 'attribute')
      throw new HttpError(400, `${name} may be given only once.`);
    if (values.length > 0) given[name] = name === 'attribute' ? values : values[0];
  }

  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const name = String(issue?.path[0]);
  throw new HttpError(400, `${name} ${issue?.message}, not ${quote(String(given[name]))}.`);
}
