// No channel ties a redirect to the request that follows it, so the two are matched by URL.
import { targetOfUrl, urlOf } from './target.ts';

const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const MAX_PENDING_PER_PARENT = 32;

/** For each parent span, the URLs that its calls were sent on to, each with its resend count. */
const pending = new WeakMap<object, Map<string, number>>();

export const isRedirect = (status: number): boolean => REDIRECT_STATUSES.has(status);

/** Notes that the next call to `location` under `parent` is resend number `count`. */
export function expectResend(parent: object, from: string, location: string, count: number): void {
  let url: string;
  try {
    url = urlOf(targetOfUrl(new URL(location, from)));
  } catch {
    // `URL.canParse` accepts some locations that the constructor refuses.
    return;
  }
  const urls = pending.get(parent) ?? new Map<string, number>();
  if (urls.size >= MAX_PENDING_PER_PARENT) urls.clear();
  pending.set(parent, urls.set(url, count));
}

/** How many redirects led to this call. */
export function takeResendCount(parent: object, url: string): number {
  const urls = pending.get(parent);
  const count = urls?.get(url) ?? 0;
  urls?.delete(url);
  return count;
}
