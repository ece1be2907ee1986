import { is } from '../config/check.ts';
import { codedError } from './delivery/backend.ts';

/** Somewhere to write text: a Node writable stream, or any object with a `write` method. */
export interface TextStream {
  /** Calls `callback` once the text is written, or has failed to be. */
  write(text: string, callback?: (error?: Error | null) => void): unknown;
}

/** A stream that may also have what Node's own have. */
type NodeStream = TextStream &
  Partial<Pick<import('node:stream').Writable, 'writableLength' | 'writable' | 'once'>>;

export const IS_TEXT_STREAM = is.withMethods('a writable stream', 'write');

/** How much the stream has taken but not yet written; `undefined` if it isn't a Node stream. */
export function backlogOf(stream: NodeStream): number | undefined {
  return stream.writableLength;
}

/** Writes, and calls `done` once. A broken stream, such as a closed pipe, neither throws nor crashes the app. */
export function writeText(stream: NodeStream, text: string, done: (error?: unknown) => void): void {
  try {
    if (stream.writable === false) throw codedError('the stream is closed');
    if (backlogOf(stream) !== undefined) {
      stream.write(text, (error) => {
        // The same error is about to be emitted, and would be uncaught without a listener.
        if (error) absorbNextError(stream);
        done(error ?? undefined);
      });
      return;
    }
    stream.write(text);
  } catch (error) {
    done(error ?? new Error());
    return;
  }
  done();
}

const absorbing = new WeakSet<TextStream>();

function absorbNextError(stream: NodeStream): void {
  if (absorbing.has(stream)) return;
  absorbing.add(stream);
  stream.once?.('error', () => absorbing.delete(stream));
}
