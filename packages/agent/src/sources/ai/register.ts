import { checkOptions, shared } from '@spanloom/core/adapter';
import { type AgentOptions, agentChecks } from '../../options.ts';
import { aiSdkIntegration } from './integration.ts';

// The SDK's `registerTelemetry()` appends to this list, and has no counterpart that removes.
const host = globalThis as { AI_SDK_TELEMETRY_INTEGRATIONS?: object[] };

function unregister(integration: object | undefined): void {
  const integrations = host.AI_SDK_TELEMETRY_INTEGRATIONS ?? [];
  const index = integration ? integrations.indexOf(integration) : -1;
  if (index >= 0) integrations.splice(index, 1);
}

/**
 * Traces every call of AI SDK 7 in this process. Calling it again replaces the options. Returns a function
 * that turns it off; calls under way are recorded to their end.
 */
export function traceAiSdk(options?: AgentOptions): () => void {
  checkOptions('traceAiSdk', options, agentChecks);
  const registered = shared<{ integration?: object }>('agent.ai-sdk', () => ({}));
  const integration = aiSdkIntegration(options);
  unregister(registered.integration);
  registered.integration = integration;
  host.AI_SDK_TELEMETRY_INTEGRATIONS ??= [];
  host.AI_SDK_TELEMETRY_INTEGRATIONS.push(integration);
  return () => unregister(integration);
}
