// Set-up is the one place that throws. These checks make it name the option and what it accepts.
import { isQuotable, nearestName } from './typed.ts';

/** What one option accepts. */
export interface Check {
  /** Completes "must be …". */
  readonly expected: string;
  /** Whether the value itself will do, leaving `fields` and `items` aside. */
  accepts(value: unknown): boolean;
  /** For an object, the checks of its own options. */
  readonly fields?: Readonly<Record<string, Check>>;
  /** For an array, the check of each member. */
  readonly items?: Check;
}

/** A check for each option of `Options`. */
export type Checks<Options> = { readonly [Name in keyof Options]-?: Check };

const SECRET_OPTION = /secrets|key$|headers$|dsn$|tls\./i;
const OTHER_TRACERS_NAMES = new Map([
  ['endpoint', 'url'],
  ['exporter', 'emitters'],
  ['exporters', 'emitters'],
  ['traceExporter', 'emitters'],
  ['sampleRate', 'sampling'],
  ['tracesSampleRate', 'sampling'],
]);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const rule = (expected: string, accepts: (value: unknown) => boolean): Check => ({ expected, accepts });

/** The building blocks of option checks. */
export const is = {
  rule,
  boolean: rule('true or false', (value) => typeof value === 'boolean'),
  text: rule('a string that is not empty', (value) => typeof value === 'string' && value !== ''),
  function: rule('a function', (value) => typeof value === 'function'),
  object: rule('an object', isObject),
  regExp: rule('a RegExp', (value) => Object.prototype.toString.call(value) === '[object RegExp]'),
  ratio: rule('a number from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1),
  headerName: rule(
    'a header name',
    (value) => typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value),
  ),
  integer: (min: number) =>
    rule(
      `a whole number, ${min} or more`,
      (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= min),
    ),
  oneOf: (choices: readonly string[]) =>
    rule(`one of ${choices.map((choice) => `'${choice}'`).join(', ')}`, (value) =>
      choices.includes(value as string),
    ),
  withMethods: (expected: string, ...methods: string[]) =>
    rule(
      expected,
      (value) => isObject(value) && methods.every((method) => typeof value[method] === 'function'),
    ),
  listOf: (items: Check): Check => ({
    expected: `an array, each ${items.expected}`,
    accepts: Array.isArray,
    items,
  }),
  options: (fields: Readonly<Record<string, Check>>): Check => ({
    expected: 'an object',
    accepts: isObject,
    fields,
  }),
  either: (...checks: Check[]) =>
    rule(checks.map((check) => check.expected).join(', or '), (value) =>
      checks.some((check) => findProblem('', value, check) === undefined),
    ),
};

/** Throws a `TypeError` for an unknown option or a bad value. An `undefined` option is an absent one. */
export function checkOptions(
  caller: string,
  options: unknown,
  checks: Readonly<Record<string, Check>>,
): void {
  if (options !== undefined) checkArgument(caller, 'options', options, is.options(checks));
}

/** Throws a `TypeError` unless `check` accepts the value. */
export function checkArgument(caller: string, name: string, value: unknown, check: Check): void {
  const problem = findProblem(name, value, check);
  if (problem) throw new TypeError(`spanloom: ${caller}(): ${problem}`);
}

function findProblem(path: string, value: unknown, check: Check): string | undefined {
  if (!check.accepts(value)) return `${path} must be ${check.expected}; got ${describe(path, value, check)}.`;
  const { fields, items } = check;
  if (items) {
    return (value as unknown[])
      .map((item, index) => findProblem(`${path}[${index}]`, item, items))
      .find(Boolean);
  }
  if (!fields) return undefined;
  return Object.entries(value as object)
    .map(([name, field]) => {
      if (!Object.hasOwn(fields, name)) return unknownOption(path, name, Object.keys(fields));
      return field === undefined ? undefined : findProblem(`${path}.${name}`, field, fields[name] as Check);
    })
    .find(Boolean);
}

function unknownOption(path: string, name: string, known: string[]): string {
  const typed = OTHER_TRACERS_NAMES.get(name) ?? name;
  const lower = typed.toLowerCase();
  const find = (test: (option: string) => boolean) => known.find((option) => test(option.toLowerCase()));
  const likely =
    nearestName(typed, known) ??
    find((option) => lower.endsWith(option)) ??
    find((option) => lower.startsWith(option) || option.startsWith(lower));
  let hint = likely ? ` Did you mean "${likely}"?` : '';
  if (!likely && /^(service(Name)?|emitters|sampling|redaction)$/.test(typed)) {
    hint = ' It belongs in the options of init().';
  }
  return `${path}.${name} is not an option.${hint} The options are ${known.join(', ')}.`;
}

function describe(path: string, value: unknown, { fields }: Check): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  // A bare value in place of the options is most often the key, as in `honeycomb(key)`.
  const mayBeSecret = fields !== undefined || SECRET_OPTION.test(path);
  if (typeof value === 'number' && mayBeSecret) return 'a number';
  if (typeof value !== 'string') return String(value);
  if (value !== '' && (mayBeSecret || !isQuotable(value))) return 'another string';
  // As from `process.env`: it would look right without these words.
  return /^([\d.]+|true|false)$/.test(value) ? `the string '${value}'` : `'${value}'`;
}
