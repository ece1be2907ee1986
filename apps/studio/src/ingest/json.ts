import { MalformedError } from './errors.ts';

/** Such a number would lose digits as a double. Inside a string the quotes are escaped, so none matches. */
const LONG_INTEGER = /("intValue"\s*:\s*)(-?[1-9]\d{15,18})(?=\s*[,}])/g;
/** How much of the text V8 quotes before an unexpected token. */
const QUOTED_BEFORE = 10;

/** JSON that doesn't parse. Lines and columns count from 1. */
export class JsonError extends MalformedError {
  readonly fault: string;
  readonly line: number;
  readonly column: number;

  constructor(text: string, position: number) {
    const before = text.slice(0, position);
    const fault = position < text.trimEnd().length ? 'the JSON is not valid' : 'the JSON ends too early';
    let line = 1;
    for (let at = before.indexOf('\n'); at >= 0; at = before.indexOf('\n', at + 1)) line++;
    const column = before.length - before.lastIndexOf('\n');
    super(`${fault} at line ${line}, column ${column}`);
    this.fault = fault;
    this.line = line;
    this.column = column;
  }
}

/** V8's message gives a position, or else quotes the text around the fault. */
function positionOf(text: string, { message }: Error): number {
  const [, token = '', isCut, quoted] = /^Unexpected token '(.+?)', (\.{3})?"(.*)"/s.exec(message) ?? [];
  if (quoted !== undefined) return text.indexOf(quoted) + (isCut ? QUOTED_BEFORE : quoted.indexOf(token));
  if (message.startsWith('Unexpected end')) return text.length;
  return Number(/ at position (\d+)/.exec(message)?.[1] ?? 0);
}

export function parseJson(text: string): unknown {
  const exact = text.replace(LONG_INTEGER, '$1"$2"');
  try {
    return JSON.parse(exact);
  } catch (error) {
    throw new JsonError(exact, Math.max(0, positionOf(exact, error as Error)));
  }
}
