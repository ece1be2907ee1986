import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventDecoder, jsonDecoder, MAX_BUFFERED } from './decoders.ts';

function decode(decoder, body, size) {
  const values = [];
  const { feed, end } = decoder((value) => values.push(value));
  for (let at = 0; at < body.length; at += size) feed(body.slice(at, at + size));
  end();
  return values;
}

test('events survive any cut and any line ending', async () => {
  const events = fc.array(fc.record({ text: fc.string({ unit: 'binary' }) }, { noNullPrototype: true }));
  await fc.assert(
    fc.property(
      events,
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.integer({ min: 1, max: 40 }),
      (sent, end, size) => {
        const body = sent.map((event) => `: ping${end}data: ${JSON.stringify(event)}${end}${end}`).join('');
        expect(decode(eventDecoder, `${body}data: [DONE]`, size)).toEqual(sent);
      },
    ),
  );
});

test('an event after an oversized or a broken one is still read', () => {
  const body = `data: {"image":"${'A'.repeat(2 * MAX_BUFFERED)}"}\n\ndata: {broken\n\ndata: {"last":1}\n\n`;
  expect(decode(eventDecoder, body, 65_536)).toEqual([{ last: 1 }]);
});

test('JSON may start after blanks, or on a later line of the event', () => {
  expect(decode(eventDecoder, 'data:  {"a":1}\n\ndata:\ndata: {"b":2}\n\n', 5)).toEqual([{ a: 1 }, { b: 2 }]);
});

test('of an oversized JSON body, only the usage is kept', () => {
  const usage = { prompt_tokens: 7, details: { cached: 1 } };
  const body = JSON.stringify({ data: 'A'.repeat(2 * MAX_BUFFERED), usage });
  expect(decode(jsonDecoder, body, 65_536)).toEqual([{ object: 'list', usage }]);
});
