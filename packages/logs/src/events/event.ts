import { currentSpan } from '@spanloom/core';
import type { EventInput, EventSettings } from '@spanloom/core/signals';
import { FieldSet } from './fields.ts';

/** Where a client's events go. */
export type Transmit = (input: EventInput) => void;

/** One event. It belongs to the span in which it was made, or failing that the one in which it is sent. */
export class WideEvent<Metadata = unknown> extends FieldSet {
  /** A date, its text, or milliseconds since the epoch. Default: when it is sent. */
  timestamp: Date | string | number | undefined;
  /** Handed back in the response, and never sent. */
  metadata: Metadata | undefined;
  readonly #span = currentSpan();
  readonly #transmit: Transmit;

  /** @internal */
  constructor(settings: EventSettings, fields: Map<string, unknown>, transmit: Transmit) {
    super(settings, fields);
    this.#transmit = transmit;
  }

  /** Sets `metadata`. */
  addMetadata(metadata: Metadata): this {
    this.metadata = metadata;
    return this;
  }

  /** Queues the event with a chance of one in `sampleRate`. It neither waits nor throws. */
  send(): void {
    this.#send(false);
  }

  /** Queues an event that you have sampled yourself. `sampleRate` says how many it stands for. */
  sendPresampled(): void {
    this.#send(true);
  }

  #send(presampled: boolean): void {
    const { fields, dataset, writeKey, apiHost, sampleRate, schema, timestamp, metadata } = this;
    const span = this.#span;
    this.#transmit({
      fields,
      dataset,
      writeKey,
      apiHost,
      sampleRate,
      schema,
      timestamp,
      metadata,
      presampled,
      span,
    });
  }
}
