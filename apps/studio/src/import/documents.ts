import { JsonError, parseJson } from '../ingest/json.ts';
import type { Line } from './lines.ts';
import { MAX_REQUEST_BYTES, type Report, TOO_LARGE } from './problems.ts';

/** What may stand between documents: space, a joined file's byte-order mark, a list's commas, and padding. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: a crash leaves zeros, and DOS tools a Ctrl-Z.
const SEPARATOR = /[\s,\0\x1a]/;
const REQUEST_START = /^\ufeff?\{\s*"resource(?:Spans|Logs|Metrics)"/;

/** A parsed JSON object, and the line on which it starts. */
export interface Document {
  readonly value: unknown;
  readonly line: number;
}

/** Finds the JSON objects in a text: one to a line, printed over many lines, or in a list. */
export class DocumentSplitter {
  readonly #report: Report;
  #line = 0;
  /** The lines so far of a document that has not ended. */
  #open:
    | { readonly line: number; readonly column: number; readonly parts: string[]; size: number }
    | undefined;
  #depth = 0;
  #isInList = false;
  /** After a fault, lines are passed over until one starts a document. */
  #isLost = false;
  /** Of the line on which the last document started. A deeper `{` is inside one. */
  #indent = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  *read(line: Line): Generator<Document> {
    this.#line++;
    if (typeof line !== 'string') return this.#lose(line.fault);
    if (this.#isLost && !/^\ufeff?\{/.test(line.slice(0, this.#indent).trim() + line.slice(this.#indent)))
      return;
    this.#isLost = false;
    if (REQUEST_START.test(line)) {
      // What is open was torn, as by a crash or a full disk.
      yield* this.#close();
      const value = parsedWhole(line);
      if (value) return yield { value, line: this.#line };
    }
    yield* this.#scan(line);
  }

  *end(): Generator<Document> {
    if (this.#open) yield* this.#close();
    else if (this.#isInList && !this.#isLost) this.#lose('the JSON ends too early: its list is not closed');
  }

  *#scan(line: string): Generator<Document> {
    let start = 0;
    let isInString = false;
    for (let at = 0; at < line.length; at++) {
      const character = line[at] as string;
      if (isInString) {
        if (character === '\\') at++;
        else isInString = character !== '"';
      } else if (this.#open) {
        if (character === '"') isInString = true;
        else if (character === '{') this.#depth++;
        else if (character === '}' && --this.#depth === 0) {
          this.#open.parts.push(line.slice(start, at + 1));
          yield* this.#close();
        }
      } else if (character === '{') {
        this.#open = { line: this.#line, column: at, parts: [], size: 0 };
        this.#depth = 1;
        this.#indent = line.search(/[^ \t]/);
        start = at;
      } else if (character === (this.#isInList ? ']' : '[')) this.#isInList = !this.#isInList;
      else if (!SEPARATOR.test(character))
        return this.#lose(`expected an OTLP/JSON object at column ${at + 1}`);
    }
    if (!this.#open) return;
    this.#open.parts.push(line.slice(start));
    this.#open.size += line.length - start + 1;
    if (this.#open.size > MAX_REQUEST_BYTES) this.#lose(TOO_LARGE);
    else if (isInString) {
      // No JSON string holds a line break.
      yield* this.#close();
      this.#isLost = true;
    }
  }

  *#close(): Generator<Document> {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    try {
      yield { value: parseJson(open.parts.join('\n').trimEnd()), line: open.line };
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      const column = error.column + (error.line === 1 ? open.column : 0);
      this.#report(`line ${open.line + error.line - 1}`, `${error.fault} at column ${column}`);
    }
  }

  #lose(cause: string): void {
    this.#report(`line ${this.#line}`, cause);
    this.#open = undefined;
    this.#isLost = true;
  }
}

/** Most lines are one whole request, and need no scan. */
function parsedWhole(line: string): unknown {
  try {
    return parseJson(line);
  } catch {
    return undefined;
  }
}
