export { type CustomEmitterOptions, createEmitter } from './emitters/custom.ts';
export type { DeliveryOptions } from './emitters/delivery/limits.ts';
