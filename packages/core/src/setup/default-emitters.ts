import { envChoices, envText } from '../config/env.ts';
import type { Emitter, Signal } from '../emitters/emitter.ts';
import { log } from '../runtime/log.ts';
import { hostProcess } from '../runtime/platform.ts';
import { type Kind, lazyEmitter } from './lazy-emitter.ts';

const LOADERS = {
  otlp: async () => (await import('../otlp.ts')).otlp(),
  zipkin: async () => (await import('../zipkin.ts')).zipkin(),
  console: async () => (await import('../console.ts')).consoleTree(),
};

/** The emitters that the environment asks for. A signal with no variable of its own goes where spans go. */
export function defaultEmitters(): Emitter[] {
  const path = envText('SPANLOOM_FILE');
  const named = envChoices('OTEL_TRACES_EXPORTER', ['otlp', 'zipkin', 'console', 'none']);
  const prints = !path && envText('NODE_ENV') !== 'production';
  const traces: string[] = named ?? (hasOtlpVariable() ? ['otlp'] : prints ? ['console'] : []);
  const logs: string[] = envChoices('OTEL_LOGS_EXPORTER', ['otlp', 'console', 'none']) ?? traces;
  const metrics: string[] = envChoices('OTEL_METRICS_EXPORTER', ['otlp', 'prometheus', 'none']) ?? traces;
  if (traces.length === 0 && !path) {
    log.warnOnce(
      'No emitter is set, so traces go nowhere. Set OTEL_EXPORTER_OTLP_ENDPOINT, or pass emitters to init(). ' +
        'OTEL_TRACES_EXPORTER=none silences this.',
    );
  }

  const wanted = { span: traces, log: logs, event: logs, metrics };
  const emitter = (name: keyof typeof LOADERS, ...signals: Signal[]) => {
    const kinds = (['span', ...signals] as Kind[]).filter((kind) => wanted[kind].includes(name));
    return kinds.length > 0 ? [lazyEmitter(name, LOADERS[name], kinds)] : [];
  };
  const file = (path: string) =>
    lazyEmitter('file', async () => (await import('../file.ts')).file({ path }), ['span', 'log']);
  return [
    ...emitter('otlp', 'log', 'event', 'metrics'),
    ...emitter('zipkin'),
    ...emitter('console', 'log'),
    ...(path ? [file(path)] : []),
  ];
}

function hasOtlpVariable(): boolean {
  return Object.keys(hostProcess?.env ?? {}).some(
    (name) => name.startsWith('OTEL_EXPORTER_OTLP_') && envText(name) !== undefined,
  );
}
