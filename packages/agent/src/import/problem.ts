/** Keys and indexes from a JSON document's root to one of its values. */
export type Path = readonly (string | number)[];

/** No cause quotes the log, which holds prompts. */
export const logError = (cause: string, line?: number) =>
  new Error(`spanloom: cannot import the message log: ${line ? `line ${line}: ` : ''}${cause}.`);

export function lineAt(source: string, position: number): number {
  let line = 1;
  for (let at = source.indexOf('\n'); at !== -1 && at < position; at = source.indexOf('\n', at + 1)) line++;
  return line;
}

/** Where the value at `path` starts in valid JSON text. */
function positionOf(json: string, path: Path): number {
  const open: (string | number)[] = [];
  let isKeyNext = false;
  for (let at = 0; at < json.length; at++) {
    const char = json[at] as string;
    if (' \t\n:'.includes(char)) continue;
    const last = open.length - 1;
    const isValue = !isKeyNext && !',]}'.includes(char);
    if (isValue && open.length === path.length && open.every((key, depth) => key === path[depth])) return at;
    if (char === '"') {
      const start = at++;
      while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
      if (isKeyNext) open[last] = JSON.parse(json.slice(start, at + 1));
    } else if (char === '{' || char === '[') open.push(char === '[' ? 0 : '');
    else if (char === '}' || char === ']') open.pop();
    else if (char === ',' && typeof open[last] === 'number') open[last]++;
    isKeyNext = char === '{' || (char === ',' && typeof open[last] === 'string');
  }
  return 0;
}

/** A value of the log, which knows where it stands. */
export class Located {
  readonly value: unknown;
  readonly #json: string;
  readonly #firstLine: number;
  readonly #path: Path;

  constructor(value: unknown, json: string, firstLine: number, path: Path = []) {
    this.value = value;
    this.#json = json;
    this.#firstLine = firstLine;
    this.#path = path;
  }

  at(key: string | number): Located {
    const member = (this.value as Record<string | number, unknown> | undefined)?.[key];
    return new Located(member, this.#json, this.#firstLine, [...this.#path, key]);
  }

  *items(): Generator<Located> {
    if (Array.isArray(this.value)) for (const index of this.value.keys()) yield this.at(index);
  }

  /** `cause` completes a sentence about this value. */
  error(cause: string): Error {
    const name = this.#path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    const line = this.#firstLine + lineAt(this.#json, positionOf(this.#json, this.#path)) - 1;
    return logError(`${name.replace(/^\./, '') || 'the value'} ${cause}`, line);
  }
}
