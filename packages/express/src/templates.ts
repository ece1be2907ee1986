import type { Layer, Matcher, Path, Router } from './internals.ts';

/** A layer's own piece of a template. It is a function of the matched text where there is a choice. */
export type Template = string | ((matched: string) => string);

/** Stands for a mount whose declaration can't be recovered, so that no real value takes its place. */
const UNKNOWN = '/*';
const MAX_PROBED_LENGTH = 1024;

/** Works out how a layer's path was declared. */
export function templateOf(layer: Layer, router: Router): Template {
  if (layer.slash || layer.regexp?.fast_slash) return '';
  const path = layer.route?.path ?? layer.rawPath;
  if (path !== undefined) return fromDeclaration(path, layer, router);
  if (layer.regexp) return fromRegExp(layer.regexp, layer.keys ?? []);
  return layer.matchers ? fromMatchers(layer.matchers) : UNKNOWN;
}

/** Appends a piece to the template of the mounts above it. */
export function join(base: string, piece: string): string {
  if (base === '') return piece;
  if (piece === '' || piece === '/') return base;
  return piece[0] === '/' || piece[0] === '{' ? base + piece : `${base}/${piece}`;
}

function mountPiece(path: Path): string {
  return typeof path === 'string' ? path.replace(/\/+$/, '') : String(path);
}

function fromDeclaration(path: Path, layer: Layer, router: Router): Template {
  const end = layer.route !== undefined;
  const print = end ? String : mountPiece;
  if (!Array.isArray(path)) return print(path);
  const options = { end, sensitive: router.caseSensitive, strict: end && router.strict };
  return firstMatching(
    (path as unknown[]).flat(Number.POSITIVE_INFINITY).map((choice) => {
      const alone = new layer.constructor(choice as Path, options, () => {});
      return { template: print(choice as Path), test: (text) => Boolean(alone.match(text)) };
    }),
  );
}

function firstMatching(choices: { template: string; test(text: string): boolean }[]): Template {
  if (choices.length === 1) return choices[0]?.template ?? UNKNOWN;
  return (matched) => choices.find((choice) => choice.test(matched || '/'))?.template ?? UNKNOWN;
}

/** Express 4 keeps only the regular expression that it compiled a mount's path to. */
function fromRegExp(regexp: RegExp, keys: NonNullable<Layer['keys']>): Template {
  const compiledEnd = String.raw`\/?(?=\/|$)`;
  if (!regexp.source.includes(compiledEnd)) return String(regexp);
  const names = keys.map((key) => key.name).filter((name) => typeof name === 'string');
  const choices: string[][] = [[]];
  // In Express 4.18, the choices of an array are in one group.
  const isGrouped = regexp.source.startsWith('(?:') && tokenize(regexp.source).length === 1;
  for (const token of tokenize(isGrouped ? regexp.source.slice(3, -1) : regexp.source)) {
    if (token === '|') choices.push([]);
    else choices.at(-1)?.push(token);
  }
  return firstMatching(
    choices.map((tokens) => {
      const source = tokens.join('');
      const alone = new RegExp(source, regexp.flags);
      const template = source.endsWith(compiledEnd)
        ? mountPiece(tokens.slice(1, -3).map(decompile).join(''))
        : `/${source}/`;
      return { template, test: (text) => alone.test(text) };
    }),
  );

  function decompile(token: string): string {
    if (token === '(.*)') return '*';
    if (token === '\\/' || token === '\\.') return token.slice(1);
    const parameter = /^\(\?:((?:\\[./])*)\((?!\?)/.exec(token);
    return parameter ? `${parameter[1]?.replaceAll('\\', '')}:${names.shift() ?? 'param'}` : token;
  }
}

/** Splits a regular expression's source into escapes, classes, whole groups and single characters. */
function tokenize(source: string): string[] {
  const tokens: string[] = [];
  let depth = 0;
  for (const [atom] of source.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]|./gs)) {
    tokens.push(depth > 0 ? tokens.pop() + atom : atom);
    if (atom === '(') depth++;
    else if (atom === ')') depth--;
  }
  return tokens;
}

/** Routers 2.0 to 2.2 keep only a closure for each path, which is probed once for each set of parameters. */
function fromMatchers(matchers: readonly Matcher[]): Template {
  const choices = matchers.map((matcher) => ({ matcher, known: new Map<string, string>() }));
  return (matched) => {
    for (const { matcher, known } of choices) {
      const match = matcher(matched || '/');
      if (!match) continue;
      // Only a regular expression's parameters have a prototype. Its uncaptured text may vary too.
      if (Object.getPrototypeOf(match.params) !== null) return UNKNOWN;
      const names = Object.keys(match.params).join();
      let template = known.get(names);
      if (template === undefined) {
        template = probe(matcher, matched);
        if (template !== undefined) known.set(names, template);
      }
      return template ?? UNKNOWN;
    }
    return UNKNOWN;
  };
}

/** Finds each parameter's place by putting a marker wherever its value occurs, until the matcher reports it. */
function probe(matcher: Matcher, matched: string): string | undefined {
  if (matched.length > MAX_PROBED_LENGTH) return undefined;
  // Without escapes, each value is a substring of the path.
  let text = matched.replace(/%[\da-f]{2}/gi, 'x');
  const match = matcher(text || '/');
  if (!match) return undefined;
  const pieces: string[] = [];
  for (const [name, value] of Object.entries(match.params)) {
    const marker = `\0${pieces.length}\0`;
    const literal = typeof value === 'string' ? value : value.join('/');
    for (let at = text.indexOf(literal); ; at = text.indexOf(literal, at + 1)) {
      if (at < 0 || literal === '') return undefined;
      const marked = text.slice(0, at) + marker + text.slice(at + literal.length);
      const result = matcher(marked);
      if (result && result.path === marked && String(result.params[name]) === marker) {
        text = marked;
        break;
      }
    }
    pieces.push((typeof value === 'string' ? ':' : '*') + name);
  }
  return mountPiece(text.replace(/\0(\d+)\0/g, (_, index) => pieces[index] ?? ''));
}
