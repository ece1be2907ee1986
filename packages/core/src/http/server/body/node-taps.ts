import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BodySample } from './sample.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Copies a request's bytes as the server pushes them into the stream. That is ahead of every way to read it,
 * and adds no listener, so the flow stays the app's to start and stop. `parsed` stands in for bytes that are gone.
 */
export function tapRequest(
  req: IncomingMessage & { readableBuffer?: Iterable<unknown> },
  sample: BodySample,
  parsed: unknown,
  onEnd: () => void,
): void {
  const finish = () => {
    sample.complete = true;
    onEnd();
  };
  if (req.readableDidRead) {
    if (!(parsed instanceof Uint8Array)) sample.parsed = parsed;
    else {
      sample.add(parsed);
      sample.complete = true;
    }
    onEnd();
    return;
  }
  // What arrived while earlier middleware was waiting.
  for (const chunk of req.readableBuffer ?? []) addChunk(sample, chunk, req.readableEncoding);
  if (req.complete) {
    finish();
    return;
  }
  const push = req.push as Method;
  override(req, 'push', function (chunk, encoding) {
    // HTTP/2 also ends the stream of a request that was broken off.
    if (chunk !== null) addChunk(sample, chunk, encoding);
    else if (!req.aborted) finish();
    return push.call(this, chunk, encoding);
  });
}

/** Copies what is written to a response, after the real method has taken it. */
export function tapResponse(res: ServerResponse, sample: BodySample): void {
  let isWriting = false;
  for (const name of ['write', 'end'] as const) {
    const original = res[name] as Method;
    override(res, name, function (...args) {
      // Some implementations of `end` call `write`.
      if (isWriting || sample.complete || res.destroyed) return original.apply(this, args);
      isWriting = true;
      try {
        const result = original.apply(this, args);
        if (maySendBody(res)) addChunk(sample, args[0], args[1]);
        sample.complete = name === 'end';
        return result;
      } finally {
        isWriting = false;
      }
    });
  }
}

function maySendBody({ req, statusCode }: ServerResponse): boolean {
  return req?.method !== 'HEAD' && statusCode !== 204 && statusCode !== 304;
}

function addChunk(sample: BodySample, chunk: unknown, given: unknown): void {
  if (chunk instanceof Uint8Array) {
    sample.add(chunk);
  } else if (typeof chunk === 'string') {
    const encoding = typeof given === 'string' && Buffer.isEncoding(given) ? given : 'utf8';
    // No encoding takes more than two characters for a byte.
    sample.add(Buffer.from(chunk.slice(0, sample.room * 2), encoding), Buffer.byteLength(chunk, encoding));
  }
}

function override(target: object, name: string, value: Method): void {
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}
