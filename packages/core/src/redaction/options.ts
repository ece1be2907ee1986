import { type Checks, is } from '../config/check.ts';
import { isSchema } from './schemas.ts';

/** What to remove on top of the built-in rules, which are always on. */
export interface RedactionOptions {
  /** Keys whose values are hidden, in any spelling: `'taxId'` also covers `TAX_ID` and `user.tax-id`. */
  readonly keys?: readonly string[] | undefined;
  /** Dotted paths from an attribute's key down. `*` is any one step and `**` is any number of steps. */
  readonly paths?: readonly string[] | undefined;
  /** Each match is replaced, in any string. They run as written, so avoid ones that backtrack. */
  readonly patterns?: readonly RegExp[] | undefined;
  /** Values to replace wherever they appear. An unset or empty one is skipped, so `process.env.X` fits. */
  readonly secrets?: readonly (string | undefined)[] | undefined;
  /**
   * Keys, paths, and names of headers, query parameters and cookies that the built-in key rules leave
   * alone. Value shapes and your own rules still apply. No other cookie's value leaves.
   */
  readonly allow?: readonly string[] | undefined;
  /** A Zod or JSON Schema by attribute key or path. Its fields marked sensitive or large are replaced. */
  readonly schemas?: Readonly<Record<string, object>> | undefined;
  /** The personal data to keep: `true` is both kinds and `false` neither. By default, emails only. */
  readonly pii?:
    | boolean
    | { readonly emails?: boolean | undefined; readonly clientAddresses?: boolean | undefined }
    | undefined;
  /** Whether the values of secret-like environment variables are removed everywhere. Default: `true`. */
  readonly environment?: boolean | undefined;
  /** A larger value is cut, and marked with its size. Default: 16,384. `Infinity` lifts the limit. */
  readonly maxValueBytes?: number | undefined;
}

/** Room for a marker and the note of a cut. */
const SMALLEST_VALUE_LIMIT = 64;

const isPath = (path: unknown) =>
  typeof path === 'string' && path.split('.').every((step) => /^(?:\*\*?|[^*[\]]+)$/.test(step));

export const redactionChecks: Checks<RedactionOptions> = {
  keys: is.listOf(
    is.rule('a name with a letter or digit', (key) => typeof key === 'string' && /[\p{L}\d]/u.test(key)),
  ),
  paths: is.listOf(is.rule("a dotted path such as 'user.*.address'", isPath)),
  patterns: is.listOf(is.regExp),
  secrets: is.listOf(is.rule('a string', (secret) => secret === undefined || typeof secret === 'string')),
  allow: is.listOf(
    is.rule(
      "a name, or a dotted path such as 'page.*.token'",
      (entry) =>
        typeof entry === 'string' && /[\p{L}\d]/u.test(entry) && (!entry.includes('*') || isPath(entry)),
    ),
  ),
  schemas: is.rule(
    'an object with a Zod schema or a JSON Schema for each attribute key or dotted path',
    (schemas) =>
      is.object.accepts(schemas) &&
      Object.entries(schemas as object).every(([path, schema]) => isPath(path) && isSchema(schema)),
  ),
  pii: is.rule(
    'true, false, or { emails, clientAddresses } with true for what to keep',
    is.either(is.boolean, is.options({ emails: is.boolean, clientAddresses: is.boolean })).accepts,
  ),
  environment: is.boolean,
  maxValueBytes: is.integer(SMALLEST_VALUE_LIMIT),
};
