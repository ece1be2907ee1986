export type { SentryOptions } from './emitters/sentry/options.ts';
export { sentry } from './emitters/sentry/sentry.ts';
