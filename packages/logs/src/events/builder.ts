import { log } from '@spanloom/core/adapter';
import type { EventSettings } from '@spanloom/core/signals';
import { type Transmit, WideEvent } from './event.ts';
import { FieldSet, type Fields, forEachField } from './fields.ts';

/** Functions by the name of the field that each gives. */
export type DynamicFields = Readonly<Record<string, () => unknown>> | ReadonlyMap<string, () => unknown>;

/** Makes events, which start with a copy of its fields and settings. */
export class EventBuilder<Metadata = unknown> extends FieldSet {
  readonly #dynamicFields = new Map<string, () => unknown>();
  readonly #transmit: Transmit;

  /** @internal */
  constructor(settings: EventSettings, fields: Map<string, unknown>, transmit: Transmit) {
    super(settings, fields);
    this.#transmit = transmit;
  }

  /** Adds a field whose function is called once as each event is made. If it throws, the field is left out. */
  addDynamicField(name: string, read: () => unknown): this {
    this.#dynamicFields.set(name, read);
    return this;
  }

  /** Makes an event. */
  newEvent(): WideEvent<Metadata> {
    const event = new WideEvent<Metadata>(this, new Map(this.fields), this.#transmit);
    for (const [name, read] of this.#dynamicFields) {
      try {
        const value = read();
        if (value instanceof Promise) {
          value.catch(() => {});
          throw new TypeError();
        }
        event.addField(name, value);
      } catch {
        log.warnOnce(
          'dynamic field',
          'A dynamic field was left out of an event: its function threw or is async.',
        );
      }
    }
    return event;
  }

  /** Makes a builder that starts with a copy of this one's fields and settings, and adds these. */
  newBuilder(fields?: Fields, dynamicFields?: DynamicFields): EventBuilder<Metadata> {
    const builder = new EventBuilder<Metadata>(this, new Map(this.fields), this.#transmit).add(fields ?? {});
    for (const source of [this.#dynamicFields, dynamicFields]) {
      forEachField(source, (name, read) => builder.addDynamicField(name, read as () => unknown));
    }
    return builder;
  }

  /** Makes an event with these fields too, and sends it. */
  sendNow(fields?: Fields): void {
    this.newEvent()
      .add(fields ?? {})
      .send();
  }
}
