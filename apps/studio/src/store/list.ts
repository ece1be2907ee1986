import type { TracePage, TraceQuery, TraceSummary } from '../model.ts';
import { type Database, LIST, type Value } from './database.ts';
import { parseSummary } from './outline.ts';
import { candidates } from './term-index.ts';
import { phraseOf, termOf } from './terms.ts';

const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 500;
/** With more candidates than this, walking back through time fills a page sooner than sorting them. */
const MAX_CANDIDATES = 4000;
/** Anything shorter would match ids by chance. */
const ID_START = /^[0-9a-f]{4,32}$/;
const IN_OVERFLOW = 'SELECT 1 FROM overflow WHERE trace = traces.id AND kind';

/** Ids are hex, so `g` sorts after all that start with the text bound twice here. */
export const ID_STARTS_WITH = "trace_id >= ? AND trace_id < ? || 'g'";

type Condition = [sql: string, ...values: Value[]];

function termsOf(query: TraceQuery): string[] {
  const named = (['service', 'route', 'model', 'session'] as const).flatMap((filter) => {
    const value = query[filter];
    return value ? termOf(filter, value) : [];
  });
  return [...named, ...(query.attribute ?? []).filter(Boolean).map((pair) => termOf('attribute', pair))];
}

function searchFor(text: string): Condition {
  const phrase = phraseOf(text);
  const inPhrases = `instr(phrases, ?) OR (overflows AND EXISTS (${IN_OVERFLOW} = 'phrase' AND instr(entry, ?)))`;
  if (!ID_START.test(phrase)) return [inPhrases, phrase, phrase];
  const inIds = `+id IN (SELECT id FROM traces WHERE ${ID_STARTS_WITH})`;
  return [`${inPhrases} OR ${inIds}`, phrase, phrase, phrase, phrase];
}

function after(cursor: string): Condition {
  const place = cursor.split('_').map((part) => (part === '' ? Number.NaN : Number(part)));
  if (place.length === 2 && place.every(Number.isFinite)) return ['(start_time, id) < (?, ?)', ...place];
  throw new RangeError('cursor must be the `next` of an earlier page.');
}

function conditionsOf(query: TraceQuery, terms: readonly string[]): Condition[] {
  const conditions: Condition[] = [];
  const text = query.q?.trim();
  if (query.cursor) conditions.push(after(query.cursor));
  if (query.since !== undefined) conditions.push(['start_time >= ?', query.since]);
  if (query.until !== undefined) conditions.push(['start_time <= ?', query.until]);
  if (query.minMs !== undefined) conditions.push(['duration >= ?', query.minMs]);
  if (query.maxMs !== undefined) conditions.push(['duration <= ?', query.maxMs]);
  if (query.status) conditions.push([query.status === 'error' ? 'errors > 0' : 'errors = 0']);
  if (text) conditions.push(searchFor(text));
  for (const term of terms) {
    conditions.push([`instr(terms, ?) OR EXISTS (${IN_OVERFLOW} = 'term' AND entry = ?)`, term, term]);
  }
  return conditions;
}

export function listTraces(database: Database, query: TraceQuery): TracePage {
  const limit = Math.min(MAX_LIMIT, Math.max(1, Math.floor(query.limit || DEFAULT_LIMIT)));
  const terms = termsOf(query);
  const conditions = conditionsOf(query, terms);
  const likely = terms.length > 0 ? candidates(database, terms, MAX_CANDIDATES) : undefined;
  if (likely?.areAll) conditions.unshift([`id IN ${LIST}`, likely.ids]);
  // This lets the walk pass over later traces without reading their rows.
  else if (likely) conditions.unshift([`+id < ? OR +id IN ${LIST}`, likely.lowest, likely.ids]);
  const rows = database.rows<[number, number, string]>(
    `SELECT start_time, id, outline FROM traces ${likely?.areAll ? 'NOT INDEXED' : 'INDEXED BY traces_by_time'}
     WHERE ${conditions.map(([sql]) => `(${sql})`).join(' AND ') || 'true'}
     ORDER BY start_time DESC, id DESC LIMIT ?`,
    ...conditions.flatMap(([, ...values]) => values),
    limit + 1,
  );
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    traces: rows.slice(0, limit).map(([, , outline]) => parseSummary(outline)),
    next: last && `${last[0]}_${last[1]}`,
  };
}

/** Newest first. */
export function readSummaries(database: Database, traceIds: readonly string[]): TraceSummary[] {
  const sql = `SELECT outline FROM traces WHERE trace_id IN ${LIST} ORDER BY +start_time DESC, id DESC`;
  return database.column<string>(sql, JSON.stringify(traceIds)).map(parseSummary);
}
