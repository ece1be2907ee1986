export type { SnowplowOptions } from './emitters/snowplow/options.ts';
export { type IgluSchema, snowplowSchemas } from './emitters/snowplow/schemas.ts';
export { snowplow } from './emitters/snowplow/snowplow.ts';
