import { Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { START, setEnv, spanId, start, useFakeTimers } from '../test-support.ts';
import { consoleTree } from './console-tree.ts';

function printer(options = {}, isTTY = false) {
  const trees = [];
  const emitter = consoleTree({
    stream: { isTTY, write: (text) => trees.push(text) },
    color: false,
    ...options,
  });
  return { ...start(emitter), emitter, trees };
}

const span = (id, parent, name, from = 0, until = 16) => ({
  spanId: spanId(id),
  parentSpanId: parent ? spanId(parent) : undefined,
  name,
  startTime: START + from,
  endTime: START + until,
});
const REMOTE = { parentIsRemote: true, isLocalRoot: true };
const exception = (attributes) => [{ name: 'exception', time: START, attributes, droppedAttributesCount: 0 }];

test('a trace across two tracers is one tree', () => {
  useFakeTimers();
  const shop = printer();
  const stock = start(shop.emitter);
  const resource = { 'service.name': 'stock' };
  stock.add({ ...span(4, 3, 'query', 2, 3), resource });
  stock.add({
    ...span(3, 2, 'GET /stock/:id', 2, 4),
    ...REMOTE,
    resource,
    attributes: { 'url.path': '/stock/7' },
  });
  shop.add({ ...span(2, 1, 'GET', 1, 5), attributes: { 'url.full': 'http://stock/stock/7' } });
  vi.advanceTimersByTime(5000);
  shop.add({
    ...span(6, 1, 'charge', 12, 15),
    status: { code: 'error', message: 'declined' },
    events: exception({
      'exception.type': 'CardError',
      'exception.message': 'declined',
      'exception.causes': ['Error: timeout'],
    }),
  });
  shop.add({
    ...span(5, 1, 'chat', 5, 12),
    attributes: {
      'gen_ai.request.model': 'small',
      'gen_ai.usage.input_tokens': 12,
      'gen_ai.usage.output_tokens': 0,
    },
  });
  expect(shop.trees).toEqual([]);
  shop.add({
    ...span(1, 0, 'POST /orders'),
    attributes: { 'http.response.status_code': 402, 'url.path': '/orders', 'url.query': 'token=[REDACTED]' },
  });

  expect(shop.trees).toEqual([
    `trace 4bf92f3577b34da6a3ce929d0e0e4736
[shop] POST /orders            16.0 ms  ━━━━━━━━━━━━━━━━  402  ?token=[REDACTED]
├─ GET                         4.00 ms  ·━━━━···········  stock/stock/7
│  └─ [stock] GET /stock/:id   2.00 ms  ··━━············  /stock/7
│     └─ query                 1.00 ms  ··━·············
├─ chat                        7.00 ms  ·····━━━━━━━····  small  tokens: 12 in, 0 out
└─ ✗ charge                    3.00 ms  ············━━━·
     CardError: declined
       caused by Error: timeout

`,
  ]);
  expect([shop.counts, stock.counts]).toEqual([{ delivered: 4 }, { delivered: 2 }]);
});

test("a request from another process is printed after a moment, without another request's spans", () => {
  useFakeTimers();
  const { add, trees } = printer();
  add(span(5, 4, 'of an open request'));
  add(span(3, 2, 'child'));
  add({ ...span(2, 1, 'GET /'), ...REMOTE });
  vi.advanceTimersByTime(100);
  expect(trees).toEqual([expect.stringMatching(/^trace \w+\n.*GET \/.*\n└─ child.*\n\n$/)]);
});

test('late spans and orphans are printed, and say what they are', () => {
  useFakeTimers();
  const { add, trees, sink } = printer();
  add(span(1, 0, 'root'));
  add(span(2, 1, 'late'));
  add(span(4, 3, 'orphan'));
  vi.advanceTimersByTime(300_000);
  add(span(6, 5, 'at exit'));
  sink.flushSync();
  expect(trees.slice(1)).toEqual([
    expect.stringMatching(/ended after its parent.*late/s),
    expect.stringMatching(/parent not ended yet.*orphan/s),
    expect.stringContaining('at exit'),
  ]);
});

test('every span is printed exactly once, whatever its parent and order', async () => {
  useFakeTimers();
  const spans = fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.nat(7), fc.boolean(), fc.nat(150)));
  await fc.assert(
    fc.property(spans, (list) => {
      const { add, trees, sink, counts } = printer();
      for (const [index, [id, parent, remote, pause]] of list.entries()) {
        add({ ...span(id, parent, `<${index}>`), ...(remote && REMOTE) });
        vi.advanceTimersByTime(pause);
      }
      sink.flushSync();
      expect((trees.join('').match(/<\d+>/g) ?? []).sort()).toEqual(
        list.map((_, index) => `<${index}>`).sort(),
      );
      expect([counts.delivered ?? 0, sink.queuedBytes()]).toEqual([list.length, 0]);
    }),
  );
});

test('a trace too deep or too large to hold is printed in parts', () => {
  const { add, counts, sink, trees } = printer();
  for (let id = 12_000; id > 1; id--) add(span(id, id - 1, 'deep'));
  expect(counts.delivered).toBe(10_001);
  expect(trees[0].length).toBeLessThan(200 * 10_001);
  for (let id = 0; id < 20; id++)
    add({ ...span(id + 20_000, 99_999, 'big'), attributes: { text: 'x'.repeat(1e6) } });
  expect(sink.queuedBytes()).toBeLessThan(16 * 2 ** 20);
});

test.each(['summary', 'all'])("the app's text can't act on the terminal (%s)", (attributes) => {
  const { add, trees } = printer({ attributes });
  const text = 'x\x1b[2J\r\nforged\u202e';
  add({
    name: text,
    resource: { 'service.name': text },
    attributes: { [text]: { nested: text }, 'url.query': text },
    events: exception({ 'exception.type': text, 'exception.message': text, 'exception.causes': [text] }),
  });
  expect(trees[0].replaceAll('\n', '')).not.toMatch(/\p{Cc}|\u202e/u);
  expect(trees[0]).not.toContain('\nforged');
  expect(trees[0].includes('nested')).toBe(attributes === 'all');
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('terminal: %s, %o, colour: %s', (isTTY, variables, colored) => {
  setEnv({ NO_COLOR: '', FORCE_COLOR: '', TERM: 'xterm', ...variables });
  const { add, trees } = printer({ color: undefined }, isTTY);
  add();
  expect(trees[0] !== stripVTControlCharacters(trees[0])).toBe(colored);
});

test('a stream that has stopped draining gets no more', () => {
  const stream = new Writable({ write() {} });
  stream.write(Buffer.alloc(5_000_000));
  const { add, counts } = printer({ stream });
  add();
  expect(counts).toEqual({ queue_full: 1 });
});
