// A published Iglu schema never changes: a new field needs a new version.

/** A self-describing JSON Schema, as an Iglu registry holds it. */
export interface IgluSchema {
  /** Its address: a static registry serves it at `schemas/<vendor>/<name>/<format>/<version>`. */
  readonly self: {
    readonly vendor: string;
    readonly name: string;
    readonly format: 'jsonschema';
    readonly version: string;
  };
  readonly [keyword: string]: unknown;
}

const closedObject = (properties: Record<string, object>, optional: string[] = []) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => !optional.includes(name)),
  additionalProperties: false,
});

const schema = (name: string, description: string, body: object): IgluSchema => ({
  $schema: 'http://iglucentral.com/schemas/com.snowplowanalytics.self-desc/schema/jsonschema/1-0-0#',
  description,
  self: { vendor: 'spanloom', name, format: 'jsonschema', version: '1-0-0' },
  ...body,
});

const hexId = (length: number, description: string) => ({
  type: 'string',
  pattern: '^[0-9a-f]+$',
  minLength: length,
  maxLength: length,
  description,
});
const text = (description: string) => ({ type: 'string', description });
const time = (description: string) => ({ type: 'string', format: 'date-time', description });
const amount = (description: string) => ({ type: 'number', minimum: 0, description });
const count = (description: string) => ({ type: 'integer', minimum: 0, maximum: 2 ** 31 - 1, description });
const attributes = { type: 'object', additionalProperties: true, description: 'Redacted values by key.' };

export const SPAN_SCHEMA = schema(
  'span',
  'One timed operation in a trace.',
  closedObject(
    {
      trace_id: hexId(32, 'The trace that it belongs to.'),
      span_id: hexId(16, 'Its id within the trace.'),
      parent_span_id: hexId(16, 'Its parent. A root has none.'),
      trace_state: text('The W3C tracestate.'),
      name: text('What was done.'),
      kind: { enum: ['internal', 'server', 'client', 'producer', 'consumer'], description: 'Its role.' },
      start_time: time('When it began.'),
      duration_ms: amount('How long it took.'),
      status: { enum: ['unset', 'ok', 'error'], description: 'How it turned out.' },
      status_message: text('What went wrong.'),
      adjusted_count: amount('How many spans it stands for, after sampling.'),
      scope_name: text('The library that made it.'),
      scope_version: text("That library's version."),
      attributes,
      events: {
        type: 'array',
        description: 'What happened during it.',
        items: closedObject({ name: text('What happened.'), time: time('When.'), attributes }),
      },
      links: {
        type: 'array',
        description: 'Related spans.',
        items: closedObject({
          trace_id: hexId(32, "The related span's trace."),
          span_id: hexId(16, 'The related span.'),
          attributes,
        }),
      },
      dropped_attributes_count: count('Attributes left out by a limit.'),
      dropped_events_count: count('Events left out by a limit.'),
      dropped_links_count: count('Links left out by a limit.'),
    },
    [
      'parent_span_id',
      'trace_state',
      'status_message',
      'scope_version',
      'events',
      'links',
      'dropped_attributes_count',
      'dropped_events_count',
      'dropped_links_count',
    ],
  ),
);

export const RESOURCE_SCHEMA = schema(
  'resource',
  'The service that made an event.',
  closedObject({ service_name: text("The service's name."), attributes }, ['service_name']),
);

export const EVENT_SCHEMA = schema(
  'event',
  'A wide event. As an entity, what is known of an event that has a schema of its own.',
  closedObject(
    {
      fields: attributes,
      dataset: text('What kind of event it is.'),
      sample_rate: { type: 'number', minimum: 1, description: 'How many events it stands for.' },
      trace_id: hexId(32, 'The trace in which it was made.'),
      span_id: hexId(16, 'The span in which it was made.'),
    },
    ['fields', 'dataset', 'trace_id', 'span_id'],
  ),
);

/** The schemas of the events and entities that `snowplow()` sends. Add them to your Iglu registry. */
export const snowplowSchemas: readonly IgluSchema[] = [SPAN_SCHEMA, RESOURCE_SCHEMA, EVENT_SCHEMA];

export function igluUri({ self }: IgluSchema): string {
  return `iglu:${self.vendor}/${self.name}/${self.format}/${self.version}`;
}
