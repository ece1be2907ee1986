import { Located, lineAt, logError } from './problem.ts';

const INVALID = Symbol('invalid');

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return INVALID;
  }
}

/** Where parsing fails, if the engine says so; the length, for text that is only incomplete. */
function faultOf(json: string): number | undefined {
  try {
    JSON.parse(json);
    return json.length;
  } catch (error) {
    const { message } = error as Error;
    if (message.startsWith('Unexpected end')) return json.length;
    const position = / at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
    return position === undefined ? undefined : Number(position);
  }
}

/** V8 gives no position for an unexpected token, so the longest start that is sound is searched for. */
function searchFault(json: string): number {
  let sound = 0;
  let broken = json.length;
  while (broken - sound > 1) {
    const middle = (sound + broken) >>> 1;
    if (faultOf(json.slice(0, middle)) === middle) sound = middle;
    else broken = middle;
  }
  return sound;
}

function syntaxError(source: string, firstLine: number): Error {
  const json = source.trimEnd();
  const position = faultOf(json) ?? searchFault(json);
  const column = position - json.slice(0, position).lastIndexOf('\n');
  const cause = position >= json.length ? 'the JSON ends too early' : 'the JSON is not valid';
  return logError(`${cause}, at column ${column}`, firstLine + lineAt(json, position) - 1);
}

/** The one JSON value of the text, or the value of each of its lines. */
export function* documents(source: string): Generator<Located> {
  const whole = parse(source);
  if (whole !== INVALID) return yield new Located(whole, source, 1);
  const lines = source.split('\n');
  const [first, second] = lines.filter((line) => line.trim() !== '');
  if (first === undefined) throw logError('it is empty');
  const isBrokenFirstLine = !/[[{,:]$/.test(first.trim()) && parse(second ?? '') !== INVALID;
  if (parse(first) === INVALID && !isBrokenFirstLine) throw syntaxError(source, 1);
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '') continue;
    const value = parse(line);
    if (value === INVALID) throw syntaxError(line, index + 1);
    yield new Located(value, line, index + 1);
  }
}
