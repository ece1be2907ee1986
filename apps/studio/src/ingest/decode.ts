import { isUtf8 } from 'node:buffer';
import type { Attributes, Scope } from '@spanloom/core';
import type { Batch } from '../model.ts';
import { MalformedError } from './errors.ts';
import { attributes, list, type Message, message, text } from './fields.ts';
import { parseJson } from './json.ts';
import { parseProtobuf } from './protobuf.ts';
import { ENVELOPES, type Encoding, type Signal } from './protocol.ts';
import { logOf, spanOf } from './records.ts';
import { redactLogs, redactResource, redactScope, redactSpans } from './redact.ts';

const MAX_RECORDS = 200_000;
/** Members that a misspelling or an early version of the protocol would have, and whose data would be missed. */
const MISPLACED =
  /^(?:(?:resource|scope|instrumentation_?library)_?(?:spans|logs|metrics)|log_?records|spans|batches)$/i;

/** What a request held. */
export interface Decoded {
  /** Redacted. */
  readonly batch: Batch;
  /** How many records were left out. */
  readonly rejected: number;
  /** Why the first of them was. */
  readonly problem?: string;
}

/** The list under `key`. Unknown members are ignored, unless they show that the records are elsewhere. */
function listIn(parent: Message, key: string): readonly unknown[] {
  const other =
    parent[key] == null && Object.keys(parent).find((name) => name !== key && MISPLACED.test(name));
  if (other) throw new MalformedError(`found ${other} where OTLP has ${key}`);
  return list(parent[key], key);
}

function readRecords<Item>(
  signal: Signal,
  request: unknown,
  read: (record: Message, scope: Scope, resource: Attributes) => Item | string,
) {
  const keys = ENVELOPES[signal];
  const records: Item[] = [];
  const report: { rejected: number; problem?: string } = { rejected: 0 };
  const indexes: number[] = [];
  const place = () => indexes.map((index, level) => `${keys[level]}[${index}]`).join('.');

  function each(parent: Message, level: 0 | 1 | 2, visit: (child: Message) => void): void {
    const children = listIn(parent, keys[level]);
    for (let index = 0; index < children.length; index++) {
      indexes[level] = index;
      visit(message(children[index], 'it'));
    }
    indexes.length = level;
  }

  try {
    if (request === null) throw new MalformedError('the request must be an object');
    each(message(request, 'the request'), 0, (ofResource) => {
      const resource = redactResource(attributes(message(ofResource.resource, 'resource').attributes));
      each(ofResource, 1, (ofScope) => {
        const { name, version } = message(ofScope.scope, 'scope');
        const scope = redactScope(text(name, 'scope.name'), text(version, 'scope.version'));
        each(ofScope, 2, (raw) => {
          if (records.length + report.rejected === MAX_RECORDS)
            throw new MalformedError('the request has more than 200,000 records; send smaller batches');
          const record = read(raw, scope, resource);
          if (typeof record !== 'string') records.push(record);
          else if (report.rejected++ === 0) report.problem = `${place()}: ${record}`;
        });
      });
    });
  } catch (error) {
    if (!(error instanceof MalformedError) || indexes.length === 0) throw error;
    throw new MalformedError(`${place()}: ${error.message}`);
  }
  return { records, report };
}

/** Reads and redacts a request that is parsed already. */
export function decodeRequest(signal: Signal, request: unknown): Decoded {
  if (signal === 'traces') {
    const { records, report } = readRecords(signal, request, spanOf);
    return { batch: { spans: redactSpans(records), logs: [] }, ...report };
  }
  const { records, report } = readRecords(signal, request, logOf);
  return { batch: { spans: [], logs: redactLogs(records) }, ...report };
}

/** Reads and redacts the body of an export request. Throws {@link MalformedError} if it isn't one. */
export function decodeOtlp(signal: Signal, encoding: Encoding, body: Uint8Array): Decoded {
  if (body[0] === 0x1f && body[1] === 0x8b)
    throw new MalformedError('the body is compressed, which needs Content-Encoding: gzip');
  if (encoding === 'protobuf') return decodeRequest(signal, parseProtobuf(signal, body));
  if (!isUtf8(body))
    throw new MalformedError(
      'the JSON is not valid UTF-8; protobuf needs Content-Type: application/x-protobuf',
    );
  return decodeRequest(signal, body.length === 0 ? {} : parseJson(new TextDecoder().decode(body)));
}
