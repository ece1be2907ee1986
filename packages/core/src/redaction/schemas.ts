import { type Mark, Place } from './paths.ts';

/** A schema that builds itself anew at each level never ends. What lies past this is hidden. */
const MAX_PLACES = 20_000;

type Fields = Readonly<Record<string, unknown>>;

/** One level of a schema, whatever its library. */
interface Level {
  readonly mark: Mark | undefined;
  readonly fields: readonly (readonly [string, unknown])[];
  readonly rest: readonly unknown[];
  readonly also: readonly unknown[];
}

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const entriesOf = (value: unknown) => (isObject(value) ? Object.entries(value) : []);
const valuesOf = (value: unknown) => (isObject(value) ? Object.values(value) : []);
const called = (value: unknown) => (typeof value === 'function' ? value() : value);

/** The definition of a Zod 4 or Zod 3 schema. */
const definitionOf = (schema: Fields) =>
  ((schema._zod as Fields | undefined)?.def ?? schema._def) as Fields | undefined;

/** Another library's schema would be read as a JSON Schema with no marks, and hide nothing. */
export function isSchema(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return false;
  if (definitionOf(value)) return true;
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
  return (
    isPlain && !('~run' in value) && !Object.values(value).some((member) => typeof member === 'function')
  );
}

/** Finds the marks in a Zod or JSON Schema. Throws for a `$ref` that it can't follow. */
export function placeOfSchema(name: string, root: object): Place {
  const places = new Map<Fields, Place>();
  function placeOf(schema: Fields): Place {
    const place = places.get(schema) ?? new Place();
    if (places.size < MAX_PLACES) places.set(schema, place);
    else if (!places.has(schema)) place.mark = 'sensitive';
    return place;
  }
  const start = placeOf(root as Fields);
  for (const [schema, place] of places) {
    const definition = definitionOf(schema);
    const level = definition ? zodLevel(schema, definition) : jsonLevel(schema, root, name);
    place.mark = level.mark;
    for (const [key, field] of level.fields) if (isObject(field)) place.fields.set(key, placeOf(field));
    place.also.push(...level.also.filter(isObject).map(placeOf));
    for (const member of level.rest.filter(isObject)) {
      place.rest ??= new Place();
      place.rest.also.push(placeOf(member));
    }
  }
  return start;
}

function markIn(notes: unknown): Mark | undefined {
  if (!isObject(notes)) return undefined;
  const tags = typeof notes.description === 'string' ? notes.description : '';
  const has = (mark: Mark) =>
    notes[mark] === true || notes[`x-${mark}`] === true || tags.includes(`@${mark}`);
  if (has('sensitive') || notes.writeOnly === true || notes.format === 'password') return 'sensitive';
  return has('large') ? 'large' : undefined;
}

function zodLevel(schema: Fields, definition: Fields): Level {
  // Zod Mini has no `meta` method, and keeps its metadata in this registry alone.
  const registry = (globalThis as { __zod_globalRegistry?: WeakMap<object, unknown> }).__zod_globalRegistry;
  const notes = typeof schema.meta === 'function' ? schema.meta() : schema._zod && registry?.get(schema);
  const { shape, items, catchall, element, valueType, rest, type, typeName, innerType, left, right } =
    definition;
  const isOldArray = typeName === 'ZodArray';
  return {
    mark: markIn(notes ?? definition),
    fields: entriesOf(called(shape) ?? items),
    rest: [catchall, element, valueType, rest, isOldArray && type],
    also: [
      ...[innerType, definition.schema, definition.in, definition.out, left, right, !isOldArray && type],
      ...valuesOf(definition.options),
      called(definition.getter),
      // The schema that this one was refined from.
      (schema._zod as Fields | undefined)?.parent,
    ],
  };
}

function jsonLevel(schema: Fields, root: object, name: string): Level {
  const { items, $ref } = schema;
  const isTuple = Array.isArray(items);
  return {
    mark: markIn(schema),
    fields: [schema.properties, isTuple ? items : schema.prefixItems].flatMap(entriesOf),
    rest: [
      ...[!isTuple && items, schema.additionalItems, schema.contains, schema.unevaluatedItems],
      ...[schema.additionalProperties, schema.unevaluatedProperties, ...valuesOf(schema.patternProperties)],
    ],
    also: [
      ...[schema.allOf, schema.anyOf, schema.oneOf, schema.dependentSchemas].flatMap(valuesOf),
      ...[schema.then, schema.else, schema.contentSchema],
      typeof $ref === 'string' && resolve($ref, root, name),
    ],
  };
}

function resolve(reference: string, root: object, name: string): unknown {
  const [base, ...steps] = reference.split('/');
  let target: unknown = base === '#' ? root : undefined;
  for (const step of steps) {
    const key = decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
    target = isObject(target) ? target[key] : undefined;
  }
  if (target !== undefined) return target;
  throw new TypeError(
    `spanloom: redaction.schemas[${JSON.stringify(name)}] has a $ref, ${JSON.stringify(reference)}, that ` +
      "points to nothing inside it. Bundle the schema, so that each $ref is a pointer such as '#/$defs/user'.",
  );
}
