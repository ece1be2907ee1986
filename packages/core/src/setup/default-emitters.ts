import { envChoices, envText } from '../config/env.ts';
import type { Emitter } from '../emitters/emitter.ts';
import { log } from '../runtime/log.ts';
import { hostProcess } from '../runtime/platform.ts';
import { lazyEmitter } from './lazy-emitter.ts';

const otlp = () => lazyEmitter('otlp', async () => (await import('../otlp.ts')).otlp());
const zipkin = () => lazyEmitter('zipkin', async () => (await import('../zipkin.ts')).zipkin());
const tree = () => lazyEmitter('console', async () => (await import('../console.ts')).consoleTree());
const file = (path: string) => lazyEmitter('file', async () => (await import('../file.ts')).file({ path }));

/** The emitters that the environment asks for. */
export function defaultEmitters(): Emitter[] {
  const path = envText('SPANLOOM_FILE');
  const named = envChoices('OTEL_TRACES_EXPORTER', ['otlp', 'zipkin', 'console', 'none']);
  const emitters: Emitter[] = [];
  if (named ? named.includes('otlp') : hasOtlpVariable()) emitters.push(otlp());
  if (named?.includes('zipkin')) emitters.push(zipkin());
  if (named?.includes('console')) emitters.push(tree());
  if (path) emitters.push(file(path));
  if (named || emitters.length > 0) return emitters;
  if (envText('NODE_ENV') !== 'production') return [tree()];
  log.warnOnce(
    'No emitter is set, so traces go nowhere. Set OTEL_EXPORTER_OTLP_ENDPOINT, or pass emitters to init(). ' +
      'OTEL_TRACES_EXPORTER=none silences this.',
  );
  return [];
}

function hasOtlpVariable(): boolean {
  return Object.keys(hostProcess?.env ?? {}).some(
    (name) => name.startsWith('OTEL_EXPORTER_OTLP_') && envText(name) !== undefined,
  );
}
