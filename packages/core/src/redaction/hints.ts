// Cheap tests that prove a short text free of what the built-in rules look for.
import { precompile } from '../runtime/precompile.ts';
import { findAssignments, type KeyRules, SEPARATOR } from './assignments.ts';
import { CARD } from './cards.ts';
import { cutNoteStart } from './cut.ts';
import { DATA_URI_HINT } from './data-uris.ts';
import { SQL_HINT } from './embedded-sql.ts';
import { ESCAPE } from './escapes.ts';
import type { Finding } from './findings.ts';
import { SHAPE_HINT } from './shapes.ts';
import { VENDOR_KEY } from './vendor-keys.ts';

export const SURROGATE = /[\ud800-\udfff]/;

/**
 * Ids and paths: words between dots, slashes and dashes. All other rules need some other character, such as
 * the `J` of a JWT, and these two match only where a word starts.
 */
const BARE_WORDS = new RegExp(
  `^(?:[./-]*(?!${VENDOR_KEY.source}|${CARD.source})[\\dA-IK-Z_a-z]+\\b)*[./-]*$`,
);

/** Made of the rules' own patterns, so where it doesn't match, only an assignment can. */
const HINT = new RegExp(
  `${ESCAPE.source}|${SHAPE_HINT}|${VENDOR_KEY.source}|${CARD.source}|${SQL_HINT}|@|${SURROGATE.source}`,
);

export const precompileHints = (): void => precompile(BARE_WORDS, HINT);

/** False only if no built-in rule finds anything in `text`. */
export function mayMatchBuiltIn(text: string, rules: KeyRules, isQuery: boolean): boolean {
  if (BARE_WORDS.test(text)) return false;
  if (HINT.test(text)) return true;
  SEPARATOR.lastIndex = 0;
  if (!SEPARATOR.test(text)) return false;
  // A form is read twice, a text that was cut is read without its note, and a data URI has a separator too.
  if (text.includes('+') || cutNoteStart(text) >= 0 || DATA_URI_HINT.test(text)) return true;
  const findings: Finding[] = [];
  findAssignments(text, rules, isQuery, findings);
  return findings.length > 0;
}
