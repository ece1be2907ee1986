/** Values that belong to other code's objects, and last as long as they do. */
export interface SideTable<Key extends object, Value> {
  /** The value that was set for this object, if any. */
  get(key: Key): Value | undefined;
  /** Ties a value to this object, in place of any earlier one. */
  set(key: Key, value: Value): void;
}

/** A subclass of this adds its private fields to the object that it is given. */
const Given = function (this: object, object: object) {
  return object;
} as unknown as new (
  object: object,
) => object;

/**
 * Like a `WeakMap`, for short-lived keys. A map's value that leads back to its key outlives every minor collection,
 * and takes the whole request with it. A private field does not, and is as invisible.
 */
export function sideTable<Key extends object, Value>(): SideTable<Key, Value> {
  let closed: WeakMap<Key, Value> | undefined;

  class Entry extends Given {
    #value: Value | undefined;

    static readonly table: SideTable<Key, Value> = {
      get: (key) => (Object(key) === key && #value in key ? key.#value : closed?.get(key)),
      set(key, value) {
        if (#value in key) key.#value = value;
        else if (Object.isExtensible(key)) new Entry(key).#value = value;
        // Newer engines add no private field to a frozen object.
        else closed = (closed ?? new WeakMap()).set(key, value);
      },
    };
  }
  return Entry.table;
}
