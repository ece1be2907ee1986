import { environmentSecrets, readEnvironment } from './environment.ts';
import { createKeyClassifier } from './keys.ts';
import type { RedactionOptions } from './options.ts';
import { pathTo, stateOf } from './paths.ts';
import { placeOfSchema } from './schemas.ts';
import { createTextRedactor } from './text.ts';
import type { Rules } from './walker.ts';

const DEFAULT_MAX_VALUE_BYTES = 16_384;

export const keepsClientAddresses = ({ pii }: RedactionOptions): boolean =>
  (typeof pii === 'object' ? pii.clientAddresses : pii) ?? false;

const keepsEmails = ({ pii }: RedactionOptions) => (typeof pii === 'object' ? pii.emails : pii) ?? true;

/** Turns the options into what the walker applies. It reads the environment, once. */
export function rulesFrom(options: RedactionOptions): Rules & { readonly secrets: string[] } {
  const { keys = [], allow = [], patterns, maxValueBytes = DEFAULT_MAX_VALUE_BYTES } = options;
  const isPath = (entry: string) => entry.includes('*');
  const kindOf = createKeyClassifier(
    keys,
    allow.filter((entry) => !isPath(entry)),
    keepsClientAddresses(options),
  );
  const isAllowedCookie = (name: string) => kindOf(name) === 'allowed';
  const secrets = [
    ...(options.secrets ?? []),
    ...(options.environment === false ? [] : environmentSecrets(readEnvironment(), kindOf)),
  ].filter((secret): secret is string => Boolean(secret));
  const text = createTextRedactor(
    {
      patterns,
      secrets,
      hasDeclaredKeys: keys.length > 0,
      emails: !keepsEmails(options),
      maxValueBytes,
      isAllowedCookie,
    },
    kindOf,
  );
  const paths = stateOf([
    ...(options.paths ?? []).map((path) => pathTo(path, 'sensitive')),
    ...allow.filter((entry) => isPath(entry) || entry.includes('.')).map((path) => pathTo(path, 'allowed')),
    ...Object.entries(options.schemas ?? {}).map(([path, schema]) =>
      pathTo(path, placeOfSchema(path, schema)),
    ),
  ]);
  return { kindOf, text, paths, maxValueBytes, isAllowedCookie, secrets };
}
