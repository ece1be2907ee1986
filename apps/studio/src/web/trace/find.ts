import { serviceOf } from '../../conventions.ts';
import type { StoredSpan } from '../../model.ts';
import type { SpanNode, SpanTree } from './tree.ts';
import { textOf } from './values.ts';

const searchTexts = new WeakMap<StoredSpan, string>();

function searchTextOf(span: StoredSpan): string {
  let text = searchTexts.get(span);
  if (text === undefined) {
    const pairs = [span, ...span.events]
      .flatMap(({ attributes }) => Object.entries(attributes))
      .map(([key, value]) => `${key}=${textOf(value)}`);
    const names = [span, ...span.events].map(({ name }) => name);
    text = [...names, serviceOf(span), span.spanId, span.status.message, ...pairs].join('\n').toLowerCase();
    searchTexts.set(span, text);
  }
  return text;
}

/** The spans with this text, in any case, in a name, the service, the id, an error or a `key=value`. */
export function findSpans({ nodes }: SpanTree, query: string): SpanNode[] {
  const wanted = query.trim().toLowerCase();
  return wanted ? nodes.filter(({ span }) => searchTextOf(span).includes(wanted)) : [];
}

/** The match after `from`, or before it, going round at the ends. */
export function nextMatch(matches: readonly SpanNode[], from: SpanNode | undefined, backwards = false) {
  return backwards
    ? (matches.findLast(({ index }) => index < (from?.index ?? 0)) ?? matches.at(-1))
    : (matches.find(({ index }) => index > (from?.index ?? -1)) ?? matches[0]);
}
