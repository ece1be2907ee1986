import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { idOf, spanOf } from '../../../test/spans.ts';
import { buildTree, visibleNodes } from './tree.ts';

test('shows every span once, under its parent or with the reason why not', async () => {
  const parents = fc.array(fc.option(fc.integer({ min: 1, max: 12 }), { nil: undefined }), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(parents, async (numbers) => {
      const spans = numbers.map((parent, index) => spanOf(index + 1, parent));
      const { nodes, byId } = buildTree(spans);
      expect(nodes.map(({ span }) => span.spanId).sort()).toEqual(spans.map(({ spanId }) => spanId));
      for (const { span, parent, detached, index, depth, descendants } of nodes) {
        if (detached) expect(byId.has(span.parentSpanId ?? '')).toBe(detached === 'cycle');
        else expect(parent?.span.spanId).toBe(span.parentSpanId);
        const next = nodes.find((node) => node.index > index && node.depth <= depth);
        expect(index + descendants + 1).toBe(next?.index ?? nodes.length);
      }
    }),
  );
});

test('breaks a cycle on the cycle, not at a span that hangs from it', () => {
  const { nodes } = buildTree([spanOf(1, 3), spanOf(2, 3), spanOf(3, 2)]);
  expect(nodes.map(({ span, depth, detached }) => [span.name, depth, detached])).toEqual([
    ['span 3', 0, 'cycle'],
    ['span 1', 1, undefined],
    ['span 2', 1, undefined],
  ]);
});

test('a collapsed span hides its descendants, and knows of their errors', () => {
  const tree = buildTree([spanOf(1), spanOf(2, 1), spanOf(3, 2, { status: { code: 'error' } }), spanOf(4)]);
  const rows = visibleNodes(tree, new Set([idOf(1)]));
  expect(rows.map(({ span, hasErrorBelow }) => [span.name, hasErrorBelow])).toEqual([
    ['span 1', true],
    ['span 4', false],
  ]);
});
