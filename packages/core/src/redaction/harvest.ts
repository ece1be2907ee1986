import { REDACTED } from '../model/marker.ts';
import { findAssignments, type KeyRules } from './assignments.ts';
import { codeAt } from './characters.ts';
import { MAX_ESCAPE_DEPTH, mayHaveEscapes, unescapeOnce } from './escapes.ts';
import { type Finding, replaceFindings } from './findings.ts';
import { findShapes } from './shapes.ts';

/** Longer values are not worth looking for elsewhere. */
const MAX_VALUE_LENGTH = 8192;
/** A string in JSON; the second group says that it is a key. */
const JSON_STRING = /"((?:[^"\\]|\\.)*)(?:"(\s*:)?|\\?$)/gs;

/** Every separator, contextual shape and escape holds one of these. */
const MARKS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(' %,:=\\'.includes(String.fromCharCode(code))),
);
/** Past this, a pattern searches faster than a loop. */
const MAX_LOOPED_LENGTH = 128;

/** False only if `harvest` would report nothing. It spares ids and paths a scan as they are recorded. */
export function mayMarkSecret(text: string): boolean {
  const { length } = text;
  if (length > MAX_LOOPED_LENGTH) return true;
  for (let index = 0; index < length; index++) if (MARKS[codeAt(text, index) & 127] === 1) return true;
  return false;
}

/** Reports the values that their key, a URL or `Bearer` marks as secret, in each layer of escapes. */
export function harvest(text: string, rules: KeyRules, isQuery: boolean, add: (value: string) => void): void {
  const values = new Set<string>();
  let layer = text;
  for (let depth = 0; ; depth++) {
    const findings: Finding[] = [];
    findAssignments(layer, rules, isQuery, findings);
    findShapes(layer, findings, true);
    for (const { start, end } of findings) {
      if (end - start > MAX_VALUE_LENGTH) continue;
      const value = layer.slice(start, end);
      if (/^[{[]/.test(value) && !/["'=]/.test(layer.charAt(start - 1))) {
        for (const [, leaf = '', colon] of value.matchAll(JSON_STRING)) if (!colon) addReadings(leaf, values);
      } else addReadings(value, values);
    }
    if (depth === MAX_ESCAPE_DEPTH || !mayHaveEscapes(layer)) break;
    const unescaped = unescapeOnce(without(layer, findings));
    if (unescaped === layer) break;
    layer = unescaped;
  }
  for (const value of values) if (value && !value.includes(REDACTED)) add(value);
}

/** Once decoded, a delimited value could seem to end early, and its first part would pass for a secret. */
const without = (text: string, findings: Finding[]) =>
  replaceFindings(
    text,
    findings.filter(({ isDelimited }) => isDelimited),
  );

/** The text doesn't say how a value was encoded, so each reading that works is kept. */
function addReadings(value: string, values: Set<string>): void {
  values.add(value);
  try {
    if (value.includes('\\')) values.add(JSON.parse(`"${value}"`));
    else if (/[%+]/.test(value)) {
      values.add(decodeURIComponent(value)).add(decodeURIComponent(value.replaceAll('+', ' ')));
    }
  } catch {
    // It was not encoded after all.
  }
}
