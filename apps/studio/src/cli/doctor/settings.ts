// What the OTEL_* variables say, without their secrets.

export interface Check {
  readonly level: 'ok' | 'warning' | 'problem';
  readonly message: string;
}

const OTLP = 'OTEL_EXPORTER_OTLP_';
const OTLP_SETTING =
  /^OTEL_EXPORTER_OTLP_((TRACES|LOGS|METRICS)_)?(ENDPOINT|PROTOCOL|HEADERS|TIMEOUT|COMPRESSION|INSECURE|CERTIFICATE|CLIENT_CERTIFICATE|CLIENT_KEY|TEMPORALITY_PREFERENCE|DEFAULT_HISTOGRAM_AGGREGATION)$/;
/** Only these are shown: any other variable may hold a secret. */
const HARMLESS =
  /_(EXPORTER|PROTOCOL|TIMEOUT|COMPRESSION|INSECURE|SERVICE_NAME|SAMPLER|PROPAGATORS|DISABLED|LEVEL|LIMIT|SIZE|DELAY|INTERVAL)$/;

/** The variables that are set, read as the tracer reads them. */
function variables(): Map<string, string> {
  const entries = Object.entries(process.env)
    .filter(([name]) => name.startsWith('OTEL_'))
    .map(
      ([name, value = '']) =>
        [
          name,
          value
            .trim()
            .replace(/^(["'])(.*)\1$/s, '$2')
            .trim(),
        ] as const,
    );
  return new Map(entries.filter(([, value]) => value).sort(([a], [b]) => a.localeCompare(b)));
}

export function shownSettings(): Record<string, string> {
  return Object.fromEntries([...variables()].map(([name, value]) => [name, shownValue(name, value)]));
}

function shownValue(name: string, value: string): string {
  if (name.endsWith('_HEADERS')) {
    // In `c2VjcmV0==` or `Bearer abc=`, what looks like a name is the secret.
    const members = value.split(',').map((member) => /^\s*([\w-]{1,40})\s*=[^=]/.exec(member)?.[1]);
    return members.map((header) => (header ? `${header}=[REDACTED]` : '[REDACTED]')).join(',');
  }
  if (name.endsWith('_ENDPOINT'))
    return value.replace(/^(\w+:\/\/)?.*@/s, '$1[REDACTED]@').replace(/([?#]).*/s, '$1[REDACTED]');
  return HARMLESS.test(name) || /^[01](\.\d+)?$/.test(value) ? value : '[REDACTED]';
}

/** The tracer also reads `10%` and `0,1`. */
const ratioIn = (text: string) => Number(text.replace(',', '.').replace(/\s*%$/, 'e-2'));

/** What would keep an app's spans from arriving, even though the test span does. */
export function checkSettings(): Check[] {
  const env = variables();
  const lower = (name: string) => env.get(name)?.toLowerCase();
  const checks: Check[] = [];
  const add = (level: Check['level'], message: string) => checks.push({ level, message });

  if (lower('OTEL_SDK_DISABLED') === 'true') add('problem', 'OTEL_SDK_DISABLED turns tracing off. Unset it.');

  const exporters = lower('OTEL_TRACES_EXPORTER')?.split(/\s*,\s*/);
  const otlpNames = [...env.keys()].filter((name) => name.startsWith(OTLP));
  if (exporters && !exporters.includes('otlp')) {
    add('problem', 'OTEL_TRACES_EXPORTER does not list otlp. Add it, or unset the variable.');
  } else if (!exporters && otlpNames.length === 0) {
    add('warning', `Unless its code names an emitter, an app sends no OTLP until ${OTLP}ENDPOINT is set.`);
  }
  for (const name of otlpNames.filter((name) => !OTLP_SETTING.test(name))) {
    add('warning', `${name} is not a setting. Did you mean ${OTLP}ENDPOINT, _HEADERS or _PROTOCOL?`);
  }

  const isGrpc = (lower(`${OTLP}TRACES_PROTOCOL`) ?? lower(`${OTLP}PROTOCOL`)) === 'grpc';
  if (!isGrpc && /^(\w+:\/\/)?[^/]+\/?$/.test(env.get(`${OTLP}TRACES_ENDPOINT`) ?? '')) {
    add('warning', `${OTLP}TRACES_ENDPOINT is used as it is, and has no path. Add /v1/traces.`);
  }

  const sampler = lower('OTEL_TRACES_SAMPLER') ?? 'always_on';
  const ratio = sampler.endsWith('traceidratio')
    ? ratioIn(env.get('OTEL_TRACES_SAMPLER_ARG') ?? '1')
    : undefined;
  if (sampler.endsWith('always_off') || ratio === 0) {
    add('problem', 'OTEL_TRACES_SAMPLER drops every trace that starts in the app. Unset it.');
  } else if (!sampler.endsWith('always_on') && ratio !== 1) {
    add('warning', 'OTEL_TRACES_SAMPLER may drop traces. Unset it to keep them all.');
  }

  if (!env.has('OTEL_SERVICE_NAME') && !env.get('OTEL_RESOURCE_ATTRIBUTES')?.includes('service.name=')) {
    add('warning', 'OTEL_SERVICE_NAME is not set, so traces may show as unknown_service.');
  }
  return checks;
}
