import { expect, test } from 'vitest';
import { report } from './report.ts';

const rounds = (setup, spans, cpu) =>
  cpu.map((cpuMicrosPerRequest) => ({ setup, cpuMicrosPerRequest, spans, wireBytes: 0, rssBytes: 0 }));
const bare = rounds('bare', 0, [50, 80, 60]);
const peer = rounds('otel-express', 30, [150, 180, 160]);

test('compares each round with the bare server of the same round', () => {
  const { table, notes, voidBecause } = report(
    [...bare, ...peer, ...rounds('spanloom', 10, [70, 85, 68])],
    10,
  );
  expect(table[2].slice(0, 5)).toEqual([
    'spanloom',
    '70.0 (68.0 to 85.0)',
    '8.0 (5.0 to 20.0)',
    '1.13',
    '1.00',
  ]);
  expect(notes).toEqual(['spanloom adds 8 (5 to 20) percent of what OpenTelemetry http + express adds.']);
  expect(voidBecause).toEqual([]);
});

test('gives no figure for a set-up that lost one span', () => {
  const lossy = [...rounds('spanloom', 10, [70, 85]), ...rounds('spanloom', 9, [68])];
  const { table, notes, voidBecause } = report([...bare, ...peer, ...lossy], 10);
  expect(table[2]).toEqual(['spanloom', 'void']);
  expect(notes).toEqual([]);
  expect(voidBecause).toEqual(['spanloom delivered 9 of 10 spans in round 3.']);
});
