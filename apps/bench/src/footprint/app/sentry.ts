import { flush as flushSentry, getActiveSpan, init } from '@sentry/node';

init({ dsn: process.env.SENTRY_DSN, tracesSampleRate: 1, sendClientReports: false });

export const flush = () => flushSentry(10_000);
export const setAttribute = (key: string, value: string) => getActiveSpan()?.setAttribute(key, value);
