import { fuzz, mutatedText } from '@spanloom/testkit/fuzz';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { ReplyReader } from '../../replies/reader.ts';
import { eventDecoder } from './decoders.ts';

const OPENAI = [
  { object: 'chat.completion.chunk', model: 'm', choices: [{ index: 0, delta: { content: 'Hé' } }] },
  {
    object: 'chat.completion.chunk',
    choices: [{ index: 0, delta: { tool_calls: [{ index: 0, function: { name: 'f', arguments: '{}' } }] } }],
  },
  {
    object: 'chat.completion.chunk',
    choices: [{ index: 0, delta: {}, finish_reason: 'stop' }],
    usage: { prompt_tokens: 7, completion_tokens: 2 },
  },
];
const ANTHROPIC = [
  { type: 'message_start', message: { type: 'message', model: 'm', usage: { input_tokens: 7 } } },
  { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } },
  { type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text: 'Hé' } },
  { type: 'message_delta', delta: { stop_reason: 'end_turn' }, usage: { output_tokens: 2 } },
];
const STREAMS = fc
  .tuple(
    fc.constantFrom(OPENAI, ANTHROPIC),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom('', ' ', '  '),
  )
  .map(([events, end, gap]) =>
    events
      .map((event) => `: ping${end}event: e${end}data:${gap}${JSON.stringify(event)}${end}${end}`)
      .join(''),
  );

/** The JSON objects of a whole stream, by the HTML standard's rules, but that the last event needs no end. */
function objectsIn(stream) {
  const events = stream.replace(/\r\n?/g, '\n').split(/\n{2,}/);
  return events.flatMap((event) => {
    const lines = event.split('\n').filter((line) => /^data(:|$)/.test(line));
    try {
      const value = JSON.parse(lines.map((line) => line.slice('data:'.length)).join('\n'));
      return value?.constructor === Object ? [value] : [];
    } catch {
      return [];
    }
  });
}

fuzz(
  'server-sent events',
  fc.tuple(
    mutatedText(STREAMS, ['\ndata:', '\n\n', '\r\n', '999999999', '1e999', '-']),
    fc.integer({ min: 1, max: 300 }),
  ),
  ([text, size]) => {
    const bytes = Buffer.from(text);
    const values = [];
    const reader = new ReplyReader(true);
    const decoder = eventDecoder((value) => values.push(value) && reader.read(value));
    const utf8 = new TextDecoder();
    for (let at = 0; at < bytes.length; at += size) {
      decoder.feed(utf8.decode(bytes.subarray(at, at + size), { stream: true }));
    }
    decoder.feed(utf8.decode());
    decoder.end();
    expect(values).toEqual(objectsIn(new TextDecoder().decode(bytes)));
    const counts = Object.values(reader.result().usage ?? {}).filter((count) => count !== undefined);
    expect(counts.filter((count) => !(Number.isFinite(count) && count >= 0))).toEqual([]);
  },
);
