import { expect, test } from 'vitest';
import { faults } from './delivery.ts';
import { report } from './report.ts';
import { basics, otelExpress } from './setups.ts';

const [bare, , spanloom] = basics('express', 'Express');
const sentry = { ...otelExpress, name: 'sentry', label: 'Sentry', sheds: true };
const comparison = {
  setups: [bare, spanloom, otelExpress, sentry],
  contests: [
    { measure: 'CPU', peer: 'otel-express', target: { oneIn: 8 } },
    { measure: 'CPU', peer: 'sentry' },
  ],
};

function rounds(setup, cpu, { lost = 0, name = 'GET /api/users/:id' } = {}) {
  const expected = 10 * setup.spansPerRequest;
  const spans = expected - lost;
  const delivery = { requests: 10, expected, spans, bytes: 0, names: { [name]: Math.min(10, spans) } };
  return cpu.map((cpuMicrosPerRequest) => ({
    setup: setup.name,
    cpuMicrosPerRequest,
    rssBytes: 0,
    mostOpen: 0,
    delivery,
    faults: faults(setup, delivery, 'here'),
  }));
}
const others = [...rounds(bare, [50, 80, 60]), ...rounds(otelExpress, [150, 180, 160])];

test('compares each round with the bare server of the same round', () => {
  const { table, headline, voidBecause } = report(comparison, [...others, ...rounds(spanloom, [70, 85, 68])]);
  expect(table[2].slice(0, 4)).toEqual(['spanloom', '70.0 (68.0 to 85.0)', '8.0 (5.0 to 20.0)', '1.00']);
  expect(headline).toMatchObject([{ ours: [20, 5, 8], peer: [100, 100, 100], target: { oneIn: 8 } }]);
  expect(voidBecause).toEqual([]);
});

test.each([
  [{ lost: 1 }, 'spanloom delivered 9 of 10 spans here.'],
  [{ name: 'GET' }, 'spanloom named 0 of 10 requests as it should here. It sent: GET.'],
])('gives no figure for a set-up with one round of %o', (fault, reason) => {
  const faulty = [...rounds(spanloom, [70, 85]), ...rounds(spanloom, [68], fault)];
  const { table, headline, voidBecause } = report(comparison, [...others, ...faulty]);
  expect(table[2]).toEqual(['spanloom', 'void']);
  expect(headline).toEqual([]);
  expect(voidBecause).toEqual([reason]);
});

test('a peer that sheds spans says so in its row, and is void only if it sends none', () => {
  const run = (lost) =>
    report(comparison, [
      ...others,
      ...rounds(spanloom, [70, 85, 68]),
      ...rounds(sentry, [9, 9, 9], { lost }),
    ]);
  expect(run(3).table[4][0]).toBe('Sentry, which dropped 10% of its spans');
  expect(run(3).headline[1].peerName).toBe('Sentry, which dropped 10% of its spans');
  expect(run(3).voidBecause).toEqual([]);
  expect(run(30).voidBecause).toHaveLength(3);
});
