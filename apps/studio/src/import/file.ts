// Reads one file of OTLP requests. Its content tells its format, whatever its name.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import zlib from 'node:zlib';
import { type Decoded, decodeRequest } from '../ingest/decode.ts';
import { MalformedError } from '../ingest/errors.ts';
import { message } from '../ingest/fields.ts';
import { parseJson } from '../ingest/json.ts';
import { parseProtobuf, signalOf } from '../ingest/protobuf.ts';
import { ENVELOPES } from '../ingest/protocol.ts';
import type { Batch } from '../model.ts';
import { ByteSource } from './bytes.ts';
import { type Document, DocumentSplitter } from './documents.ts';
import { encodingOf, linesOf } from './lines.ts';
import { MAX_REQUEST_BYTES, type Report, TOO_LARGE } from './problems.ts';

const HEAD_BYTES = 4096;
const ZSTD = '28b52ffd';
/** A length of four bytes, and then the start of protobuf, JSON or zstd. */
const FRAME = /^0[0-8].{6}(?:0a|7b|28)/;
const FILE_VERSION = 1;

/** A request that is still to be decoded, and its place in the file. */
interface Entry {
  readonly place: string | undefined;
  decode(): Decoded[];
}

function decodeJson(value: unknown): Decoded[] {
  const request = message(value, 'the request');
  const signals = (['traces', 'logs'] as const).filter((signal) => ENVELOPES[signal][0] in request);
  if (signals.length > 0) return signals.map((signal) => decodeRequest(signal, request));
  if ('resourceMetrics' in request || Object.keys(request).length === 0) return [];
  throw new MalformedError('this is not OTLP/JSON: it has no resourceSpans or resourceLogs');
}

function decodeProtobuf(body: Buffer): Decoded[] {
  const signal = signalOf(body);
  return signal ? [decodeRequest(signal, parseProtobuf(signal, body))] : [];
}

function unzstd(frame: Buffer): Buffer {
  if (!zlib.zstdDecompressSync)
    throw new MalformedError('it is compressed with zstd, which takes Node 22.15 or later to read');
  try {
    return zlib.zstdDecompressSync(frame, { maxOutputLength: MAX_REQUEST_BYTES });
  } catch (error) {
    throw new MalformedError(error instanceof RangeError ? TOO_LARGE : 'the zstd data is damaged');
  }
}

function decodeFrame(frame: Buffer): Decoded[] {
  const body = frame.toString('hex', 0, 4) === ZSTD ? unzstd(frame) : frame;
  return body[0] === 0x7b ? decodeJson(parseJson(body.toString())) : decodeProtobuf(body);
}

/** The Collector's binary output: each request follows its length, in four bytes, the highest first. */
async function* frames(source: ByteSource, report: Report): AsyncGenerator<Entry> {
  for (let number = 1, offset = 0; ; number++) {
    const place = `message ${number} at byte ${offset}`;
    const prefix = await source.take(4);
    if (prefix.length === 0) return;
    const length = prefix.length === 4 ? prefix.readUInt32BE() : 1;
    if (length > MAX_REQUEST_BYTES) return report(place, TOO_LARGE);
    const frame = await source.take(length);
    if (frame.length < length) return report(place, 'the file ends before the message does');
    yield { place, decode: () => decodeFrame(frame) };
    offset += 4 + length;
  }
}

async function* texts(source: ByteSource, encoding: string, report: Report): AsyncGenerator<Entry> {
  const splitter = new DocumentSplitter(report);
  const entryOf = ({ value, line }: Document) => ({ place: `line ${line}`, decode: () => decodeJson(value) });
  for await (const lines of linesOf(source.rest(), encoding)) {
    for (const line of lines) for (const document of splitter.read(line)) yield entryOf(document);
  }
  for (const document of splitter.end()) yield entryOf(document);
}

async function* entries(file: ByteSource, report: Report): AsyncGenerator<Entry> {
  const isGzip = (await file.peek(2)).toString('hex') === '1f8b';
  // A failure reaches the reader of the last stream, so the callback has nothing to do.
  const source = isGzip ? new ByteSource(pipeline(file.rest(), zlib.createGunzip(), () => {})) : file;
  const head = await source.peek(HEAD_BYTES);
  const start = head.toString('hex', 0, 5);
  if (start.startsWith(ZSTD)) throw new MalformedError('it is compressed with zstd; unpack it first');
  if (start.startsWith('504b0304')) throw new MalformedError('it is a zip archive; unpack it first');
  if (FRAME.test(start)) return yield* frames(source, report);
  // A saved request body starts with what is also a line feed, but has a tag that no text has.
  if (head[0] !== 0x0a || !head.includes(0x12)) return yield* texts(source, encodingOf(head), report);
  const body = await source.take(MAX_REQUEST_BYTES + 1);
  if (body.length > MAX_REQUEST_BYTES) throw new MalformedError(TOO_LARGE);
  yield { place: undefined, decode: () => decodeProtobuf(body) };
}

function checkVersion({ spans, logs }: Batch): void {
  const version = (spans[0] ?? logs[0])?.resource['spanloom.file.version'];
  if (typeof version === 'number' && version > FILE_VERSION)
    throw new MalformedError(`it is version ${version} of the trace file format; update Studio`);
}

/** What each request of the file holds, redacted. `onBytes` hears how much of the file has been read. */
export async function* readFile(
  path: string,
  report: Report,
  onBytes: (bytes: number) => void,
): AsyncGenerator<Batch> {
  const stream = createReadStream(path, { highWaterMark: 2 ** 18 });
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of stream) {
      onBytes(stream.bytesRead);
      yield chunk;
    }
  }
  try {
    for await (const { place, decode } of entries(new ByteSource(counted()), report)) {
      try {
        for (const { batch, rejected, problem } of decode()) {
          checkVersion(batch);
          if (problem) report(place, `${problem} (${rejected} left out)`);
          yield batch;
        }
      } catch (error) {
        if (!(error instanceof MalformedError)) throw error;
        report(place, error.message);
      }
    }
  } finally {
    stream.destroy();
  }
}
