// The messages that every OTLP signal uses, in JSON.
import type { Attributes, AttributeValue, Scope } from '../../model/record.ts';
import type { Format, Run } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import { quote } from '../strict-json.ts';
import { extraNanoseconds, groupByScope, wholeMilliseconds } from './model.ts';

/** The keys that nest one signal's records in a request, outermost first. */
type EnvelopeKeys = readonly [resources: string, scopes: string, records: string];

const encoder = new TextEncoder();

export const textField = (name: string, text: string | undefined) =>
  text ? `,"${name}":${quote(text)}` : '';
export const countField = (name: string, count: number) => (count > 0 ? `,"${name}":${count}` : '');

export function timeJson(time: number): string {
  const milliseconds = wholeMilliseconds(time);
  const nanoseconds = String(extraNanoseconds(time));
  return milliseconds > 0 ? `"${milliseconds}${nanoseconds.padStart(6, '0')}"` : `"${nanoseconds}"`;
}

/** An array of `KeyValue`. */
export function attributesJson(attributes: Attributes): string {
  let json = '';
  for (const key of Object.keys(attributes)) {
    json += `${json && ','}{"key":${quote(key)},"value":${valueJson(attributes[key] as AttributeValue)}}`;
  }
  return `[${json}]`;
}

/** An `AnyValue`. */
export function valueJson(value: AttributeValue): string {
  if (typeof value === 'string') return `{"stringValue":${quote(value)}}`;
  if (typeof value === 'boolean') return `{"boolValue":${value}}`;
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return `{"intValue":"${value}"}`;
    return Number.isFinite(value) ? `{"doubleValue":${value}}` : `{"doubleValue":"${value}"}`;
  }
  if (Array.isArray(value)) return `{"arrayValue":{"values":[${Array.from(value, valueJson).join(',')}]}}`;
  return value ? `{"kvlistValue":{"values":${attributesJson(value as Attributes)}}}` : '{}';
}

/** One signal's format, given a record's JSON. */
export function jsonFormat<Item extends { readonly scope: Scope }>(
  id: string,
  keys: EnvelopeKeys,
  resource: Attributes,
  jsonOf: (item: Item) => string,
): Format<Item, Scope> {
  return {
    id,
    write: (item, out) => out.text(`,${jsonOf(item)}`),
    groupOf: (item) => item.scope,
    frame: (runs) => frameJson(keys, resource, runs),
  };
}

/** An export request, on one line, around encoded records that each begin with a comma. */
function frameJson(
  [resources, scopes, records]: EnvelopeKeys,
  resource: Attributes,
  runs: readonly Run<Scope>[],
): Uint8Array {
  const groups = groupByScope(runs).flatMap(({ scope, parts }, index) => {
    const version = scope.version ? `,"version":${quote(scope.version)}` : '';
    return [
      encoder.encode(
        `${index > 0 ? ',' : ''}{"scope":{"name":${quote(scope.name)}${version}},"${records}":[`,
      ),
      ...parts.map((part, position) => (position === 0 ? part.subarray(1) : part)),
      encoder.encode(']}'),
    ];
  });
  const head = `{"${resources}":[{"resource":{"attributes":${attributesJson(resource)}},"${scopes}":[`;
  return concatBytes([encoder.encode(head), ...groups, encoder.encode(']}]}')]);
}
