// The labels by which spans are rolled up.
import { isModelCall, modelOf, routeOf, serviceOf } from '../conventions.ts';
import type { Facets, StoredSpan } from '../model.ts';
import { type Database, LIST } from './database.ts';
import { lookUp, retain } from './shared.ts';

/** Only a server span has a route, and only a model call a model. */
export type Labels = [service: string, name: string, route: string | null, model: string | null];

/** Past this many, as when names hold ids, new names and routes are counted as `OTHER`. */
export const MAX_SERIES = 2000;
export const OTHER = '(other)';
const MAX_LABEL_LENGTH = 256;
const MAX_FACETS = 500;

export const clip = (label: string) => label.slice(0, MAX_LABEL_LENGTH);

export function labelsOf(span: StoredSpan): Labels {
  return [
    clip(serviceOf(span)),
    clip(span.name),
    span.kind === 'server' ? clip(routeOf(span) ?? span.name) : null,
    isModelCall(span) ? clip(modelOf(span) ?? 'unknown') : null,
  ];
}

/** Gives each set of labels the id of its series. */
export function retainSeries(database: Database, labels: readonly Labels[]): number[] {
  const texts = labels.map((each) => JSON.stringify(each));
  const distinct = [...new Set(texts)];
  let count = database.number('SELECT count(*) FROM series');
  if (count + distinct.length <= MAX_SERIES) return retain(database, 'series', texts);

  const known = new Set(
    database.column<string>(`SELECT json FROM series WHERE json IN ${LIST}`, JSON.stringify(distinct)),
  );
  const bounded = labels.map(([service, , route, model], index) => {
    const text = texts[index] as string;
    if (known.has(text)) return text;
    if (count >= MAX_SERIES) return JSON.stringify([service, OTHER, route === null ? null : OTHER, model]);
    count++;
    known.add(text);
    return text;
  });
  return retain(database, 'series', bounded);
}

export function readFacets(database: Database): Facets {
  const all = [...lookUp<Labels>(database, 'series').values()];
  const valuesAt = (index: number) =>
    [...new Set(all.flatMap((labels) => labels[index] ?? []))]
      .filter((value) => value !== OTHER)
      .slice(0, MAX_FACETS)
      .sort();
  return { services: valuesAt(0), routes: valuesAt(2), models: valuesAt(3) };
}
