import { type Check, is } from '../../config/check.ts';
import { splitAuthority, type Target } from './target.ts';

const HOST_PATTERN = /^(?:(?:\*\.)?[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

/** Accepts one member of `propagateTo`. A URL is refused, since it would silently match nothing. */
export const HOST_RULE: Check = is.either(
  is.rule(
    "a host such as 'orders', 'orders:8080' or '*.example.com'",
    (value) => typeof value === 'string' && HOST_PATTERN.test(value),
  ),
  is.regExp,
);

function matches(rule: string | RegExp, target: Target): boolean {
  // Unlike `test`, `search` keeps no state in a global RegExp.
  if (typeof rule !== 'string') return target.host.search(rule) >= 0;
  const { host, port } = splitAuthority(rule);
  if (port !== undefined && port !== target.port) return false;
  return host.startsWith('*.') ? target.host.endsWith(host.slice(1)) : target.host === host;
}

/** Whether `target` may get trace headers. Rules never see the path, which a stranger may have chosen. */
export function mayPropagateTo(rules: readonly (string | RegExp)[] | undefined, target: Target): boolean {
  return rules === undefined || rules.some((rule) => matches(rule, target));
}
