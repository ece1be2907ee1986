// Wide events: one record with many fields for each unit of work.
export type { EventResponse, EventResult, EventSettings } from '@spanloom/core/signals';
export type { DynamicFields, EventBuilder } from './events/builder.ts';
export { createEvents, type EventsOptions } from './events/create-events.ts';
export type { WideEvent } from './events/event.ts';
export type { Fields } from './events/fields.ts';
