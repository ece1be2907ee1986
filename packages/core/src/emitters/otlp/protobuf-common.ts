// The messages that every OTLP signal uses, in protobuf.
import type { Attributes, AttributeValue, Scope } from '../../model/record.ts';
import type { Format, Run } from '../delivery/backend.ts';
import { ByteWriter, concatBytes, totalLength } from '../delivery/byte-writer.ts';
import { extraNanoseconds, groupByScope, wholeMilliseconds } from './model.ts';
import { knownKeys, learnKey } from './protobuf-cache.ts';
import {
  begin,
  DELIMITED,
  end,
  FIXED64,
  tagOf,
  VARINT,
  writeDouble,
  writeNanoseconds,
  writeString,
  writeVarint,
} from './protobuf-wire.ts';

const FIRST = tagOf(1, DELIMITED);
const SECOND = tagOf(2, DELIMITED);
const STRING_VALUE = FIRST;
const BOOL_VALUE = tagOf(2, VARINT);
const INT_VALUE = tagOf(3, VARINT);
const DOUBLE_VALUE = tagOf(4, FIXED64);
const ARRAY_VALUE = tagOf(5, DELIMITED);
const KVLIST_VALUE = tagOf(6, DELIMITED);

/** The tag of one span, log record or metric within its scope. */
export const RECORD = SECOND;

export function writeTime(out: ByteWriter, tag: number, time: number): void {
  writeNanoseconds(out, tag, wholeMilliseconds(time), extraNanoseconds(time));
}

export function writeCount(out: ByteWriter, field: number, count: number): void {
  if (count > 0) writeVarint(out, tagOf(field, VARINT), count);
}

/** Writes each attribute as a `KeyValue` field. */
export function writeAttributes(out: ByteWriter, tag: number, attributes: Attributes): void {
  for (const key in attributes) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this form free in a for-in, and not `hasOwn`.
    if (!Object.prototype.hasOwnProperty.call(attributes, key)) continue;
    const value = attributes[key] as AttributeValue;
    const known = knownKeys.get(key);
    if (known?.pair && known.value === value && known.tag === tag) {
      known.pair.writeTo(out);
      continue;
    }
    const field = out.length;
    const start = begin(out, tag);
    if (known) {
      known.key.writeTo(out);
    } else {
      writeString(out, FIRST, key);
      learnKey(key, out, start);
    }
    writeValue(out, SECOND, value);
    end(out, start);
    known?.missed(out, field, tag, value);
  }
}

/** Writes an `AnyValue` field. `null` is the empty one. */
export function writeValue(out: ByteWriter, tag: number, value: AttributeValue): void {
  const start = begin(out, tag);
  if (typeof value === 'string') {
    writeString(out, STRING_VALUE, value);
  } else if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) writeVarint(out, INT_VALUE, value);
    else writeDouble(out, DOUBLE_VALUE, value);
  } else if (typeof value === 'boolean') {
    writeVarint(out, BOOL_VALUE, value ? 1 : 0);
  } else if (Array.isArray(value)) {
    const list = begin(out, ARRAY_VALUE);
    for (const member of value) writeValue(out, FIRST, member);
    end(out, list);
  } else if (value) {
    const list = begin(out, KVLIST_VALUE);
    writeAttributes(out, FIRST, value as Attributes);
    end(out, list);
  }
  end(out, start);
}

/** One signal's format, given how a record is written. */
export function protobufFormat<Item extends { readonly scope: Scope }>(
  id: string,
  resource: Attributes,
  write: (item: Item, out: ByteWriter) => void,
): Format<Item, Scope> {
  return { id, write, groupOf: (item) => item.scope, frame: (runs) => frameProtobuf(resource, runs) };
}

/** An export request around encoded records. The nesting and its field numbers are the same for every signal. */
function frameProtobuf(resource: Attributes, runs: readonly Run<Scope>[]): Uint8Array {
  const out = new ByteWriter();
  const delimited = (tag: number, parts: Uint8Array[]) => {
    writeVarint(out, tag, totalLength(parts));
    return [out.take(), ...parts];
  };

  const scopes = groupByScope(runs).flatMap(({ scope, parts }) => {
    writeString(out, FIRST, scope.name);
    if (scope.version) writeString(out, SECOND, scope.version);
    return delimited(SECOND, [...delimited(FIRST, [out.take()]), ...parts]);
  });
  writeAttributes(out, FIRST, resource);
  return concatBytes(delimited(FIRST, [...delimited(FIRST, [out.take()]), ...scopes]));
}
