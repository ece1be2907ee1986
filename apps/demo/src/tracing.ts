import { createTracer } from '@spanloom/core';
import { consoleTree } from '@spanloom/core/console';
import { file } from '@spanloom/core/file';
import { otlp } from '@spanloom/core/otlp';

// Your app needs none of this: `app.use(tracingMiddleware())` sets itself up from the environment.
// The demo has two services in one process, so each gets a tracer, and they share their emitters.
const { OTEL_EXPORTER_OTLP_ENDPOINT, OTEL_TRACES_EXPORTER, SPANLOOM_FILE } = process.env;

const emitters = OTEL_TRACES_EXPORTER === 'otlp' ? [] : [consoleTree({ stream: process.stdout })];
if (OTEL_EXPORTER_OTLP_ENDPOINT) emitters.push(otlp());
if (SPANLOOM_FILE) emitters.push(file({ path: SPANLOOM_FILE }));

export const shopTracer = createTracer({ service: 'shop', emitters });
export const inventoryTracer = createTracer({ service: 'inventory', emitters });
