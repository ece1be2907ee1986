import type { StoredSpan } from '../model.ts';
import { type Database, LIST, type Value } from './database.ts';
import { emptyOutline, extend, type Outline } from './outline.ts';
import { recordJson, sourcesJson } from './records.ts';
import { rollUp } from './rollups.ts';
import { type Labels, labelsOf, retainSeries } from './series.ts';
import { retain } from './shared.ts';
import { addToIndex, type Entry, OVERFLOWS, removeFromIndex } from './term-index.ts';
import { addPhrases, addTerms } from './terms.ts';

// A row is rewritten whenever its trace grows, so it holds only so many characters. The rest overflow.
const ROOM = { term: 5000, phrase: 600 };

/** A trace that this batch touches. */
interface Draft {
  readonly id: number;
  readonly outline: Outline;
  readonly spanIds: Set<string>;
  readonly terms: Set<string>;
  readonly phrases: Set<string>;
  /** If it is stored already. */
  readonly before?: { readonly terms: string; readonly overflows: number };
}

function loadDrafts(database: Database, spans: readonly StoredSpan[]): Map<string, Draft> {
  const drafts = new Map<string, Draft>();
  const rows = database.rows<[number, string, number, string, string, string]>(
    `SELECT id, trace_id, overflows, phrases, terms, outline FROM traces WHERE trace_id IN ${LIST}`,
    JSON.stringify([...new Set(spans.map((span) => span.traceId))]),
  );
  for (const [id, traceId, overflows, phrases, terms, outline] of rows) {
    drafts.set(traceId, {
      id,
      outline: JSON.parse(outline),
      spanIds: new Set(),
      terms: new Set(terms.split(' ').filter((term) => term !== OVERFLOWS)),
      phrases: new Set(phrases.split('\n')),
      before: { terms, overflows },
    });
  }
  if (drafts.size === 0) return drafts;

  const maybeStored = spans.filter((span) => drafts.has(span.traceId));
  const stored = database.column<number>(
    `SELECT sent.key FROM json_each(?) AS sent
     CROSS JOIN spans ON trace = sent.value ->> 0 AND span_id = sent.value ->> 1`,
    JSON.stringify(maybeStored.map((span) => [drafts.get(span.traceId)?.id, span.spanId])),
  );
  for (const index of stored) {
    const { traceId, spanId } = maybeStored[index] as StoredSpan;
    drafts.get(traceId)?.spanIds.add(spanId);
  }
  return drafts;
}

function saveDrafts(database: Database, drafts: Iterable<Draft>): void {
  const arrived = Date.now();
  const rows: Value[][] = [];
  const overflow: Value[][] = [];
  const stale: Entry[] = [];
  const fresh: Entry[] = [];

  function whatFits(trace: number, kind: keyof typeof ROOM, entries: Set<string>): string[] {
    let room = ROOM[kind];
    const kept: string[] = [];
    for (const entry of entries) {
      if (entry.length >= room) overflow.push([trace, kind, entry]);
      else {
        kept.push(entry);
        room -= entry.length + 1;
      }
    }
    return kept;
  }

  for (const { id, outline, before, ...draft } of drafts) {
    const { traceId, startTime, durationMs, errorCount } = outline.summary;
    const phrases = whatFits(id, 'phrase', draft.phrases);
    const keptTerms = whatFits(id, 'term', draft.terms);
    if (keptTerms.length < draft.terms.size || before?.terms.endsWith(OVERFLOWS)) keptTerms.push(OVERFLOWS);
    const terms = keptTerms.join(' ');
    const overflows = phrases.length < draft.phrases.size ? 1 : (before?.overflows ?? 0);
    const json = JSON.stringify(outline);
    rows.push([
      id,
      traceId,
      arrived,
      startTime,
      durationMs,
      errorCount,
      overflows,
      phrases.join('\n'),
      terms,
      json,
    ]);
    if (terms === before?.terms) continue;
    if (before) stale.push([id, before.terms]);
    fresh.push([id, terms]);
  }

  database.insert(
    'INSERT INTO traces',
    rows,
    `ON CONFLICT (id) DO UPDATE SET start_time = excluded.start_time, duration = excluded.duration,
       errors = excluded.errors, overflows = excluded.overflows, phrases = excluded.phrases,
       terms = excluded.terms, outline = excluded.outline`,
  );
  database.insert('INSERT OR IGNORE INTO overflow', overflow);
  removeFromIndex(database, stale);
  addToIndex(database, fresh);
}

/** Stores the spans that are new, and all that is derived from them. Runs in a write transaction. */
export function insertSpans(database: Database, sent: readonly StoredSpan[]) {
  const drafts = loadDrafts(database, sent);
  const lastId = database.number('SELECT max(id) FROM traces');
  const changed = new Map<string, Draft>();
  const spans: StoredSpan[] = [];
  const labels: Labels[] = [];
  let newTraces = 0;
  for (const span of sent) {
    const draft = drafts.get(span.traceId) ?? {
      id: lastId + ++newTraces,
      outline: emptyOutline(span),
      spanIds: new Set(),
      terms: new Set(),
      phrases: new Set(),
    };
    if (draft.spanIds.has(span.spanId)) continue;
    draft.spanIds.add(span.spanId);
    drafts.set(span.traceId, draft);
    changed.set(span.traceId, draft);
    const spanLabels = labelsOf(span);
    extend(draft.outline, span, spanLabels);
    addTerms(draft.terms, span, spanLabels);
    addPhrases(draft.phrases, span);
    spans.push(span);
    labels.push(spanLabels);
  }

  const series = retainSeries(database, labels);
  const sources = retain(database, 'sources', sourcesJson(spans));
  const rows = spans.map((span, at) => {
    return [drafts.get(span.traceId)?.id, span.spanId, series[at], sources[at], recordJson(span)] as Value[];
  });
  database.insert('INSERT INTO spans (trace, span_id, series, source, json)', rows);
  saveDrafts(database, changed.values());
  rollUp(database, spans, series, 1);
  database.run('UPDATE totals SET traces = traces + ?, spans = spans + ?', newTraces, spans.length);
  return { count: spans.length, traceIds: [...changed.keys()] };
}
