import { isGuessable } from './common-values.ts';
import { partsOfCredential, percentDecoded } from './credentials.ts';
import type { KeyKind } from './keys.ts';

/** These values are sought in every span, so the bar is higher than for one request's. */
const SHORTEST_SECRET = 8;

const NOT_SECRET = /^(?:(?:OLD)?PWD$|npm_package_|NEXT_PUBLIC_)|PUBLISHABLE/;
const OTLP_HEADERS = /^OTEL_EXPORTER_OTLP_(?:[A-Z]+_)?HEADERS$/;
const ORDINARY_HEADER = /^(?:content-|accept|user-agent)|(?:dataset|project|service)(?:[-_]name)?$/i;
const URL_PASSWORD = /:\/\/([^\s:/@]{0,256}):([^\s/]{1,1024})@/g;
const FILE_PATH = /^(?:[~.]{0,2}\/(?:[a-z._-]+|Users)\/|\.{1,2}\/|[A-Z]:\\)/;

/** The values of variables with secret-like names, the passwords in URLs, and OTLP header values. */
export function environmentSecrets(
  variables: Readonly<Record<string, string | undefined>>,
  kindOf: (key: string) => KeyKind,
): string[] {
  const found: string[] = [];
  for (const [name, value] of Object.entries(variables)) {
    if (!value || NOT_SECRET.test(name) || kindOf(name) === 'allowed') continue;
    for (const [, user, password = ''] of value.matchAll(URL_PASSWORD)) {
      if (password !== user) found.push(password, percentDecoded(password));
    }
    if (OTLP_HEADERS.test(name)) found.push(...headerSecrets(value, kindOf));
    else if (isSecretName(name, kindOf(name)) && !FILE_PATH.test(unquoted(value)))
      found.push(...partsOfCredential(unquoted(value)));
  }
  return found.filter((value) => value.length >= SHORTEST_SECRET && !isGuessable(value));
}

/** `docker --env-file` passes quotes on, round a value or a whole list, and their readers drop them. */
const unquoted = (text: string) => text.trim().replace(/^["']{1,2}|["']{1,2}$/g, '');

const isSecretName = (name: string, kind: KeyKind) =>
  kind === 'secret' || kind === 'declared' || (kind === 'parameter' && /_(?:KEY|PASS)$/i.test(name));

function headerSecrets(list: string, kindOf: (key: string) => KeyKind): string[] {
  return list.split(',').flatMap((pair) => {
    const equals = pair.indexOf('=');
    const name = unquoted(pair.slice(0, Math.max(equals, 0)));
    if (ORDINARY_HEADER.test(name) || kindOf(name) === 'allowed') return [];
    return partsOfCredential(percentDecoded(unquoted(pair.slice(equals + 1))).trim(), true);
  });
}

/** Empty on a runtime that has no environment, or that refuses to show it. */
export function readEnvironment(): Readonly<Record<string, string | undefined>> {
  try {
    return { ...globalThis.process?.env };
  } catch {
    return {};
  }
}
