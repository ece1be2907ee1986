export { type CustomEmitterOptions, createEmitter } from './emitters/custom.ts';
export type { DeliveryDrop, DeliveryFailure, DeliverySuccess } from './emitters/delivery/callbacks.ts';
export type { DeliveryOptions } from './emitters/delivery/limits.ts';
export type { Store, StoreContext, StoredBatch } from './emitters/delivery/store.ts';
