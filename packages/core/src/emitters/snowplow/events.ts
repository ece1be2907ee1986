// Self-describing events in Snowplow's tracker protocol.
import type { Attributes } from '../../model/record.ts';
import { VERSION } from '../../model/version.ts';
import type { Format, Run } from '../delivery/backend.ts';
import { type ByteWriter, concatBytes } from '../delivery/byte-writer.ts';
import { epochMs, plainJson } from '../plain-json.ts';
import { quote } from '../strict-json.ts';
import { writeBase64Url } from './base64url.ts';

/** Data, and the Iglu URI of the schema that it follows. */
export type SelfDescribing = { readonly schema: string; readonly data: Attributes };

/** One event for Snowplow, already redacted. */
export interface SnowplowEvent {
  /** When it happened, in milliseconds since the epoch. */
  readonly time: number;
  readonly body: SelfDescribing;
  readonly entities: readonly SelfDescribing[];
}

/** What every event of one emitter says. */
export interface TrackerSettings {
  readonly appId: string | undefined;
  readonly namespace: string;
  readonly base64: boolean;
}

const SNOWPLOW = 'iglu:com.snowplowanalytics.snowplow';
const EVENT_SCHEMA = `${SNOWPLOW}/unstruct_event/jsonschema/1-0-0`;
const ENTITIES_SCHEMA = `${SNOWPLOW}/contexts/jsonschema/1-0-0`;

const encoder = new TextEncoder();
const HEAD = encoder.encode(`{"schema":"${SNOWPLOW}/payload_data/jsonschema/1-0-4","data":`);
const TAIL = encoder.encode(']}');
const OPEN = 0x5b;

/** What a POST's body adds to its events. */
export const ENVELOPE_BYTES = HEAD.length + TAIL.length;

// A record starts with room for the send time, so that its size is the size that it has on the wire.
const BEFORE_SENT_TIME = ',{"stm":"';
const TIME_DIGITS = 13;
const RECORD_START = `${BEFORE_SENT_TIME}${'0'.repeat(TIME_DIGITS)}"`;

/** Encodes events as the body of a POST. An event's id is fixed as it is written, so it outlasts retries. */
export function eventFormat({ appId, namespace, base64 }: TrackerSettings): Format<SnowplowEvent, null> {
  const start =
    `${RECORD_START},"e":"ue","p":"srv","tv":"spanloom-${VERSION}","tna":${quote(namespace)}` +
    (appId === undefined ? '' : `,"aid":${quote(appId)}`);
  const [bodyField, entitiesField] = base64 ? ['ue_px', 'cx'] : ['ue_pr', 'co'];
  const writeField = base64 ? writeEncoded : writePlain;
  return {
    id: 'snowplow/events/1',
    write({ time, body, entities }, out) {
      out.text(`${start},"eid":"${crypto.randomUUID()}","dtm":"${Date.now()}","ttm":"${epochMs(time)}"`);
      writeField(bodyField, plainJson({ schema: EVENT_SCHEMA, data: body }), out);
      if (entities.length > 0) {
        writeField(entitiesField, plainJson({ schema: ENTITIES_SCHEMA, data: entities }), out);
      }
      out.text('}');
    },
    groupOf: () => null,
    frame,
  };
}

function writePlain(name: string, json: string, out: ByteWriter): void {
  out.text(`,"${name}":${JSON.stringify(json)}`);
}

function writeEncoded(name: string, json: string, out: ByteWriter): void {
  out.text(`,"${name}":"`);
  writeBase64Url(json, out);
  out.text('"');
}

function frame(runs: readonly Run<null>[]): Uint8Array {
  const records = runs.flatMap((run) => run.records());
  const body = concatBytes([HEAD, ...records, TAIL]);
  const now = encoder.encode(String(Date.now()).padStart(TIME_DIGITS, '0'));
  let offset = HEAD.length;
  for (const record of records) {
    body.set(now, offset + BEFORE_SENT_TIME.length);
    offset += record.length;
  }
  body[HEAD.length] = OPEN;
  return body;
}
