import type { Finding } from './findings.ts';

const NAME = /[\w.$"`[\]\\]{1,130}/.source;
const COMPARED = `\\s{1,40}\\(?${NAME}(?:\\s?[=<>!]|\\s(?:LIKE|ILIKE|BETWEEN)\\s['\\d]|\\sIN\\s?\\()`;
/** Enough of a statement that prose won't match, each with its keywords in upper or in lower case. */
const OPENINGS = [
  `INSERT (?:IGNORE |OR REPLACE )?INTO\\s{1,40}${NAME}\\s{0,40}(?:\\([^()]{1,2000}\\)\\s{0,40})?VALUES\\s{0,40}(?=\\()`,
  `UPDATE\\s{1,40}${NAME}\\s{1,40}SET(?=\\s{1,40}${NAME}\\s?=)`,
  `FROM\\s{1,40}(?!THE |YOUR )${NAME}(?:\\s(?:AS\\s)?${NAME})?\\s{1,40}(?:WHERE(?=${COMPARED})|(?:(?:LEFT|RIGHT|INNER) (?:OUTER )?)?JOIN\\s${NAME}(?:\\s(?:AS\\s)?${NAME})?\\sON(?=${COMPARED}))`,
  `(?:CREATE|ALTER) (?:USER|ROLE) [^\\n;]{1,120}? (?=(?:PASSWORD|BY) ')`,
].flatMap((opening) => [opening, opening.toLowerCase()]);
const OPENING = new RegExp(`\\b(?:${OPENINGS.join('|')})`, 'g');

const VERB = /select\s|delete\s/i;
const VERB_REACH = 1000;

/** Matches wherever a statement may open. */
export const SQL_HINT = /INTO\s|into\s|UPDATE\s|update\s|FROM\s|from\s|USER |user |ROLE |role /.source;

const TOKEN =
  /\s{0,200}(?:([EeNnXxBb]?'|\$\w{0,30}\$)|(-?\d\w*(?:\.\d+)?)|([A-Za-z_][\w$]*|(?:\\?"|`)[\w$][\w$ ]{0,63}(?:\\?"|`)|(?!::)[$:@?]\w*)|(!=|::\w+|[=<>(),.*+|/%[\]-]))/y;
const BEFORE_VALUE =
  /^(?:!=|[=<>([,+|*/%-]|i?like|between|and|when|then|else|password|by|date|timestamp|interval)$/i;
const KEYWORD =
  /^(?:and|or|not|is|null|in|as|on|set|where|from|select|join|left|right|inner|outer|order|group|having|asc|desc|limit|offset|case|end|do|update|conflict|duplicate|key|exists|union|all|distinct|values|returning)$/i;
const AFTER_ALIAS = /^\s+(?:on|where|join|left|inner)\s/i;
const JSON_START = /^\s{0,20}(?:\[\s{0,20}){0,5}(?:\{\s{0,20})?"/;

/**
 * Finds the literals of SQL quoted in other text, such as an error message. Nothing marks where such a
 * statement ends, so it is followed only while it reads as SQL, and a literal must stand where a value can.
 */
export function findSqlLiterals(text: string, findings: Finding[]): void {
  OPENING.lastIndex = 0;
  for (let match = OPENING.exec(text); match; match = OPENING.exec(text)) {
    // "From the equation where x = 5" is prose.
    const needsVerb = /^from[^"`]*$/.test(match[0]);
    if (needsVerb && !VERB.test(text.slice(Math.max(match.index - VERB_REACH, 0), match.index))) continue;
    OPENING.lastIndex = readLiterals(text, OPENING.lastIndex, findings);
  }
}

function readLiterals(text: string, from: number, findings: Finding[]): number {
  let index = from;
  let expectsValue = false;
  let namesInRow = 0;
  for (;;) {
    TOKEN.lastIndex = index;
    const match = TOKEN.exec(text);
    if (!match) return index;
    const [, quote, number, name, operator] = match;
    const token = (quote ?? number ?? name ?? operator) as string;
    const start = TOKEN.lastIndex - token.length;
    // An apostrophe in prose.
    if (quote && !expectsValue) return index;
    index = quote ? endOfLiteral(text, quote, TOKEN.lastIndex) : TOKEN.lastIndex;
    if (expectsValue && (quote || number)) findings.push({ start, end: index, replacement: '?' });
    expectsValue = BEFORE_VALUE.test(token);
    namesInRow = name && !expectsValue && !KEYWORD.test(name) ? namesInRow + 1 : 0;
    // Two names in a row are prose, unless the second is a table's alias.
    if (namesInRow > 1 && !AFTER_ALIAS.test(text.slice(index, index + 16))) return start;
  }
}

/** One that never ends takes the rest of the text or, in JSON, of the string around it. */
function endOfLiteral(text: string, quote: string, from: number): number {
  const closer = quote.endsWith("'") ? "'" : quote;
  const isInJson = JSON_START.test(text);
  for (let index = from; index < text.length; index++) {
    if (text[index] === '\\') {
      // `'C:\'` ends here in standard SQL, and `'it\'s'` doesn't in MySQL.
      if (!/^'(?:[,)]|$)/.test(text.slice(index + 1, index + 3))) index++;
    } else if (isInJson && text[index] === '"') return index;
    else if (text.startsWith(closer, index)) {
      if (closer !== "'" || text[index + 1] !== "'") return index + closer.length;
      index++;
    }
  }
  return text.length;
}
