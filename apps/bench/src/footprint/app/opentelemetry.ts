import { trace } from '@opentelemetry/api';
import { ExpressInstrumentation } from '@opentelemetry/instrumentation-express';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { startSdk } from '../../harness/opentelemetry-sdk.ts';

export const flush = startSdk();
// An instrumentation turns itself on when it is made.
new HttpInstrumentation();
new ExpressInstrumentation();

export const setAttribute = (key: string, value: string) => trace.getActiveSpan()?.setAttribute(key, value);
