import { isUtf8 } from 'node:buffer';
import { MalformedError } from '../ingest/errors.ts';
import { MAX_REQUEST_BYTES, TOO_LARGE } from './problems.ts';

const LINE_FEED = 0x0a;

/** A line's text, or why it has none. */
export type Line = string | { readonly fault: string };

/** JSON starts with an ASCII character, so a zero beside it shows UTF-16 even with no byte-order mark. */
export function encodingOf(head: Buffer): string {
  const start = head.toString('hex', 0, 4);
  if (/^(?:0000(?:feff|00..)|(?:fffe|..00)0000)/.test(start))
    throw new MalformedError('it is UTF-32 or binary; save it as UTF-8');
  if (/^(?:fffe|..00)/.test(start)) return 'utf-16le';
  return /^(?:feff|00)/.test(start) ? 'utf-16be' : 'utf-8';
}

async function* asUtf8(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

/** The lines that each chunk completes. Each is checked alone, since a torn line can end in half a character. */
export async function* linesOf(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Line[]> {
  let parts: Buffer[] = [];
  let size = 0;
  function add(part: Buffer): void {
    size += part.length;
    if (size > MAX_REQUEST_BYTES) parts = [];
    else parts.push(part);
  }
  function finish(): Line {
    const bytes = size > MAX_REQUEST_BYTES ? undefined : Buffer.concat(parts);
    parts = [];
    size = 0;
    if (!bytes) return { fault: TOO_LARGE };
    return isUtf8(bytes)
      ? bytes.toString()
      : { fault: 'the text is not valid UTF-8; save the file as UTF-8' };
  }

  for await (const chunk of encoding === 'utf-8' ? chunks : asUtf8(chunks, encoding)) {
    const lines: Line[] = [];
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      add(chunk.subarray(start, end));
      lines.push(finish());
      start = end + 1;
    }
    add(chunk.subarray(start));
    yield lines;
  }
  if (size > 0) yield [finish()];
}
