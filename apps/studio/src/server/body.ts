import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { type Exchange, HttpError, messageOf, quote } from './exchange.ts';

/** Reads a body, and refuses it as soon as it passes `limit` bytes, before or after decompression. */
export async function readBody({ request, response }: Exchange, limit: number): Promise<Buffer> {
  const encoding = request.headers['content-encoding']?.toLowerCase() || 'identity';
  if (encoding !== 'identity' && encoding !== 'gzip') {
    throw new HttpError(415, `The Content-Encoding must be gzip or absent, not ${quote(encoding)}.`);
  }
  if (Number(request.headers['content-length']) > limit) throw tooLarge(limit);
  if (request.headers.expect) response.writeContinue();

  const body = await collect(request, limit);
  if (encoding === 'identity') return body;
  try {
    return await promisify(gunzip)(body, { maxOutputLength: limit, chunkSize: 2 ** 18 });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(limit, ' once decompressed');
    throw new HttpError(400, `The body is not valid gzip: ${messageOf(error)}.`);
  }
}

// Not `for await`: leaving that loop destroys the socket, and the client would never see the 413.
function collect(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      chunks.length = 0;
      reject(tooLarge(limit));
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new HttpError(400, 'The connection closed before the body ended.')));
  });
}

function tooLarge(limit: number, when = ''): HttpError {
  return new HttpError(413, `The body is over the limit of ${limit.toLocaleString('en-US')} bytes${when}.`);
}
