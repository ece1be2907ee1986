// Readers for environment variables. A bad value warns once and reads as unset: it must not stop a deploy.
import { log } from '../runtime/log.ts';
import { hostProcess } from '../runtime/platform.ts';
import { isQuotable } from './typed.ts';

const unquote = (text: string) =>
  text
    .trim()
    .replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2')
    .trim();

/** The value without surrounding space or quotes, which `docker --env-file` passes on. Empty is unset. */
export function envText(name: string): string | undefined {
  return unquote(hostProcess?.env?.[name] ?? '') || undefined;
}

/** Warns that a variable is ignored. Leave `value` out if it may hold a secret. */
export function warnBadEnv(name: string, expected: string, value?: string): undefined {
  const setting = value !== undefined && isQuotable(value) ? `${name}="${value}"` : name;
  log.warnOnce(`Ignoring ${setting}: expected ${expected}.`);
}

export function envChoice<Choice extends string>(
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const value = envText(name);
  if (value === undefined) return undefined;
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  return choice ?? warnBadEnv(name, `one of ${choices.join(', ')}`, value);
}

/** The known members of a comma list, without repeats; `undefined` if it has none. */
export function envChoices<Choice extends string>(
  name: string,
  choices: readonly Choice[],
): Choice[] | undefined {
  const known = new Set<Choice>();
  for (const item of envList(name) ?? []) {
    const choice = choices.find((candidate) => candidate === item.toLowerCase());
    if (choice === undefined) warnBadEnv(name, `a comma list of ${choices.join(', ')}`, item);
    else known.add(choice);
  }
  return known.size > 0 ? [...known] : undefined;
}

export function envBoolean(name: string): boolean | undefined {
  const value = envChoice(name, ['true', 'false']);
  return value === undefined ? undefined : value === 'true';
}

/** A whole number from the environment, `min` or more. A bad value warns once and reads as unset. */
export function envInteger(name: string, min = 0): number | undefined {
  const value = envText(name);
  if (value === undefined) return undefined;
  const valid = /^\d{1,15}$/.test(value) && Number(value) >= min;
  if (valid) return Number(value);
  const unit = /(TIMEOUT|DELAY|INTERVAL)$/.test(name) ? ' of milliseconds, such as 5000' : `, ${min} or more`;
  return warnBadEnv(name, `a whole number${unit}`, value);
}

/** `0.1`, `0,1` and `10%` are alike. To refuse one would keep every trace, at ten times the cost. */
export function envRatio(name: string): number | undefined {
  const value = envText(name);
  if (value === undefined) return undefined;
  const [, number = value, percent] = /^([\d.,]+) ?(%)?$/.exec(value) ?? [];
  const ratio = Number(number.replace(',', '.') + (percent ? 'e-2' : ''));
  return ratio >= 0 && ratio <= 1 ? ratio : warnBadEnv(name, 'a number from 0 to 1, such as 0.1', value);
}

export function envList(name: string): string[] | undefined {
  return envText(name)?.split(',').map(unquote).filter(Boolean);
}

/** A `key=value,key=value` list, percent-decoded. One bad member voids it, as OpenTelemetry specifies. */
export function envPairs(name: string): [key: string, value: string][] | undefined {
  const decode = (part: string) => decodeURIComponent(unquote(part));
  try {
    return envList(name)?.map((member) => {
      const split = member.indexOf('=');
      const key = decode(member.slice(0, Math.max(split, 0)));
      // In `Authorization: Bearer abc==`, the first `=` is part of the value.
      if (key === '' || key.includes(': ')) throw new SyntaxError();
      return [key, decode(member.slice(split + 1))];
    });
  } catch {
    return warnBadEnv(
      name,
      'key=value pairs (not "key: value") separated by commas, with "," in a value written %2C and "%" written %25',
    );
  }
}
