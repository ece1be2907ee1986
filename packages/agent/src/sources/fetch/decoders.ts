import { createParser } from 'eventsource-parser';

/** The most characters that are held of a JSON body, or of one event of a stream. */
export const MAX_BUFFERED = 4 * 1024 * 1024;
const TAIL = 4096;
/** An object with one level of objects inside. */
const USAGE = /"usage"\s*:\s*(\{(?:[^{}]|\{[^{}]*\})*\})/;

/** Turns a body's text, cut anywhere, into JSON values. What is no JSON is skipped. */
export interface BodyDecoder {
  feed(text: string): void;
  end(): void;
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

export function eventDecoder(onValue: (value: unknown) => void): BodyDecoder {
  let overflowed = false;
  const parser = createParser({
    maxBufferSize: MAX_BUFFERED,
    onEvent({ data }) {
      const value = data.trimStart().startsWith('{') ? parse(data) : undefined;
      if (value) onValue(value);
    },
    onError({ type }) {
      overflowed ||= type === 'max-buffer-size-exceeded';
    },
  });
  const feed = (text: string) => {
    parser.feed(text);
    // The rest of the oversized event then reads as an unknown field, and later events still count.
    if (overflowed) parser.reset();
    overflowed = false;
  };
  return { feed, end: () => feed('\n\n') };
}

/** Of a body beyond the limit, such as a large batch of embeddings, only the usage at its end is read. */
export function jsonDecoder(onValue: (value: unknown) => void): BodyDecoder {
  let held = '';
  let overflowed = false;
  return {
    feed(text) {
      held += text;
      overflowed ||= held.length > MAX_BUFFERED;
      if (overflowed) held = held.slice(-TAIL);
    },
    end() {
      const value = overflowed ? { object: 'list', usage: parse(USAGE.exec(held)?.[1] ?? '') } : parse(held);
      held = '';
      if (value) onValue(value);
    },
  };
}
