import { envPairs, envText } from '../config/env.ts';
import { AttributeSet } from '../model/attribute-set.ts';
import type { Attributes } from '../model/record.ts';
import { VERSION } from '../model/version.ts';
import { hostProcess, isNode } from '../runtime/platform.ts';
import type { InitOptions } from './options.ts';

/** The service's attributes, not yet redacted. Each source overrides those before it. */
export function resourceFrom(options: InitOptions): Attributes {
  const { values } = new AttributeSet(Infinity)
    .setAll({
      'service.name': envText('npm_package_name') ?? 'unknown_service:node',
      'telemetry.sdk.name': 'spanloom',
      'telemetry.sdk.language': 'nodejs',
      'telemetry.sdk.version': VERSION,
      'process.pid': isNode ? hostProcess?.pid : undefined,
      'process.runtime.name': isNode ? 'nodejs' : undefined,
      'process.runtime.version': isNode ? hostProcess?.versions?.node : undefined,
    })
    .setAll(Object.fromEntries(envPairs('OTEL_RESOURCE_ATTRIBUTES') ?? []))
    .setAll({ 'service.name': envText('OTEL_SERVICE_NAME') })
    .setAll(options.resource)
    .setAll({
      'service.name': options.service,
      'service.version': options.version,
      'deployment.environment.name': options.environment,
    });
  return values;
}
