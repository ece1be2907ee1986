import type { Tracer } from '@spanloom/core';
import { type Checks, checkOptions, is, isTracer } from '@spanloom/core/adapter';
import { type EventResponse, type EventSettings, sendEvent } from '@spanloom/core/signals';
import { EventBuilder } from './builder.ts';

/** Options of `createEvents()`. The settings are those that each builder and event starts with. */
export interface EventsOptions<Metadata = unknown> extends EventSettings {
  /** Called once for every event that is sent, even if it is sampled out or dropped. */
  onResponse?: ((response: EventResponse<Metadata>) => unknown) | undefined;
  /** Sends nothing: each event is answered as dropped, with the reason `disabled`. */
  disabled?: boolean | undefined;
  /** Whose emitters and redaction rules to use. Default: the current span's tracer, or else the default one. */
  tracer?: Tracer | undefined;
}

const CHECKS: Checks<EventsOptions> = {
  dataset: is.text,
  writeKey: is.text,
  apiHost: is.text,
  sampleRate: is.rule('a number, such as 10 for one in ten', Number.isFinite),
  schema: is.text,
  onResponse: is.function,
  disabled: is.boolean,
  tracer: isTracer,
};

/**
 * Makes the first builder of wide events. What you add to it is global: every event and builder that is
 * made from it afterwards has it too.
 */
export function createEvents<Metadata = unknown>(
  options: EventsOptions<Metadata> = {},
): EventBuilder<Metadata> {
  checkOptions('createEvents', options, CHECKS);
  const { tracer, disabled } = options;
  const onResponse = options.onResponse as EventsOptions['onResponse'];
  return new EventBuilder(options, new Map(), (input) =>
    sendEvent(tracer, { ...input, disabled, onResponse }),
  );
}
