export type { ForwardingOptions } from './forwarding/options.ts';
export { tracedPino } from './pino/traced-pino.ts';
