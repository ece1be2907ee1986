// A variable that is set and never read would otherwise fail in silence.
import { envChoice, envText } from '../config/env.ts';
import { nearestName } from '../config/typed.ts';
import { log } from '../runtime/log.ts';
import { hostProcess } from '../runtime/platform.ts';
import type { InitOptions } from './options.ts';

const named = (prefix: string, suffixes: string) => suffixes.split(' ').map((suffix) => prefix + suffix);

/** Those of every package. */
const OURS = named(
  'SPANLOOM_',
  'AUDIT_KEY BUNDLE_DIR CAPTURE FILE FLUSH_ON_SIGNAL MIN_SEVERITY SPOOL_DIR SPOOL_MAX_BYTES STUDIO_TOKEN',
);
/** Other SDKs have many more, so only a near miss of these is taken for a mistake. */
const COMMON = [
  ...named('OTEL_', 'SERVICE_NAME RESOURCE_ATTRIBUTES PROPAGATORS SDK_DISABLED LOG_LEVEL'),
  ...named('OTEL_TRACES_', 'EXPORTER SAMPLER SAMPLER_ARG'),
  ...named('OTEL_EXPORTER_OTLP_', 'ENDPOINT HEADERS PROTOCOL TRACES_ENDPOINT TRACES_HEADERS'),
];
/** An audit log's `keyEnv`, the install scripts' own, and what Kubernetes sets for a service named spanloom. */
const NOT_A_MISTAKE = /AUDIT|_INSIDE_PNPM$|_PORT(_|$)|_SERVICE_HOST$/;
const LOG_LEVELS = ['none', 'error', 'warn', 'info', 'debug', 'verbose', 'all'];

export function warnOfUnreadVariables({ sampling }: InitOptions): void {
  for (const name of Object.keys(hostProcess?.env ?? {})) {
    const advice = /^(OT[EL]|SPAN)/.test(name) && envText(name) && adviceOn(name);
    if (advice) log.warnOnce(`${name} is not a setting. ${advice}`);
  }
  if (envText('OTEL_CONFIG_FILE'))
    log.warnOnce('OTEL_CONFIG_FILE is not read: set the OTEL_* variables instead.');
  const sampler = sampling?.ratio ?? sampling?.sampler ?? envText('OTEL_TRACES_SAMPLER');
  if (sampler === undefined && envText('OTEL_TRACES_SAMPLER_ARG')) {
    log.warnOnce(
      'Ignoring OTEL_TRACES_SAMPLER_ARG: it needs a sampler, such as OTEL_TRACES_SAMPLER=parentbased_traceidratio.',
    );
  }
  // The log reads this one itself, and can't warn while it does.
  envChoice('OTEL_LOG_LEVEL', LOG_LEVELS);
}

function adviceOn(name: string): string | undefined {
  const known = [...OURS, ...COMMON];
  if (known.includes(name) || NOT_A_MISTAKE.test(name)) return undefined;
  const meant =
    nearestName(name, known) ??
    (/^OTEL_(EXPORTER_)?(OTLP_)?(ENDPOINT|URL)$/.test(name) ? 'OTEL_EXPORTER_OTLP_ENDPOINT' : undefined);
  if (meant) return envText(meant) ? undefined : `Did you mean ${meant}?`;
  if (!name.startsWith('SPANLOOM_')) return undefined;
  return `Most settings are the standard OTEL_* variables; the others are ${OURS.join(', ')}.`;
}
