export type { ForwardingOptions } from './forwarding/options.ts';
export { traceWinston } from './winston/trace-winston.ts';
