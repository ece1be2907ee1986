export { type AiSdkIntegration, aiSdkIntegration } from './sources/ai/integration.ts';
export { traceAiSdk } from './sources/ai/register.ts';
export { type AiSdk6Telemetry, aiSdk6Telemetry } from './sources/ai/version6.ts';
