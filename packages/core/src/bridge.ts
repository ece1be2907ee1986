// What it takes to serve another tracing API, such as OpenTelemetry's or BullMQ's, from core.

export type { ForeignContext } from './context/context.ts';
export { bridge } from './setup/bridge.ts';
export type { Bridge, BridgeContext, CoreSpan, CoreTrace } from './setup/bridge-types.ts';
export { discardSpan } from './setup/companions.ts';
