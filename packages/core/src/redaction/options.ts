import { type Checks, is } from '../config/check.ts';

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
}

export const redactionChecks: Checks<RedactionOptions> = {
  keys: is.listOf(
    is.rule('a name with a letter or digit', (key) => typeof key === 'string' && /[\p{L}\d]/u.test(key)),
  ),
  paths: is.listOf(
    is.rule(
      "a dotted path such as 'user.*.address'",
      (path) =>
        typeof path === 'string' && path.split('.').every((step) => /^(?:\*\*?|[^*[\]]+)$/.test(step)),
    ),
  ),
  patterns: is.listOf(is.regExp),
  secrets: is.listOf(is.rule('a string', (secret) => secret === undefined || typeof secret === 'string')),
};
