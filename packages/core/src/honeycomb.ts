export { honeycomb } from './emitters/honeycomb/honeycomb.ts';
export type { HoneycombOptions } from './emitters/honeycomb/options.ts';
