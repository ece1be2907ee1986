import { log } from '@spanloom/core/adapter';
import type { EventSettings } from '@spanloom/core/signals';

/** Values by name: an object or a `Map`. */
export type Fields = object;

/** Calls `visit` with each member. One whose getter throws is marked, and costs no other. */
export function forEachField(fields: unknown, visit: (name: string, value: unknown) => void): void {
  if (fields === undefined || fields === null) return;
  try {
    if (typeof fields !== 'object' || Array.isArray(fields)) throw new TypeError();
    if (Object.prototype.toString.call(fields) === '[object Map]') {
      for (const [name, value] of fields as Map<string, unknown>) visit(name, value);
    } else {
      for (const name of Object.keys(fields)) visit(name, read(fields, name));
    }
  } catch {
    log.warnOnce('event fields', "An event's fields were left out: they must be an object or a Map.");
  }
}

function read(fields: object, name: string): unknown {
  try {
    return (fields as Record<string, unknown>)[name];
  } catch {
    return '[Unreadable]';
  }
}

/** What events and builders share: fields, and settings that can be changed at any time. */
export class FieldSet {
  /** Default: that of `honeycomb()`. Over OTLP it is the event's name. */
  dataset: string | undefined;
  /** Honeycomb's base URL, in place of the emitter's. */
  apiHost: string | undefined;
  /** One event in this many is sent. */
  sampleRate: number;
  /** For Snowplow, the Iglu URI of a schema of your own that the fields follow. */
  schema: string | undefined;
  // Private at run time too, so that logging an event prints neither its key nor its raw fields.
  #writeKey: string | undefined;
  readonly #fields: Map<string, unknown>;

  /** @internal */
  constructor(settings: EventSettings, fields: Map<string, unknown>) {
    this.dataset = settings.dataset;
    this.apiHost = settings.apiHost;
    this.sampleRate = settings.sampleRate ?? 1;
    this.schema = settings.schema;
    this.#writeKey = settings.writeKey;
    this.#fields = fields;
  }

  /** A Honeycomb key, in place of the emitter's. It is never stored or logged. */
  get writeKey(): string | undefined {
    return this.#writeKey;
  }

  set writeKey(key: string | undefined) {
    this.#writeKey = key;
  }

  /** @internal */
  protected get fields(): ReadonlyMap<string, unknown> {
    return this.#fields;
  }

  /** Adds each member as a field. */
  add(fields: Fields): this {
    forEachField(fields, (name, value) => this.addField(name, value));
    return this;
  }

  /** Adds a field, or replaces the one of that name. `undefined` is sent as `null`. */
  addField(name: string, value: unknown): this {
    if (typeof name === 'string' || typeof name === 'number') this.#fields.set(String(name), value);
    else log.warnOnce('event field name', "An event's field was left out: its name must be a string.");
    return this;
  }
}
