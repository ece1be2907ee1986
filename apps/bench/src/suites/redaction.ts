import { median } from '../harness/statistics.ts';
import type { Suite } from '../harness/suite.ts';
import { hostile, ordinary } from '../redaction/inputs.ts';

const MEGABYTE = 1_000_000;
const TARGET_MEGABYTES_PER_SECOND = 100;
/** Ten times the input takes 10 times as long if the scan is linear, and 100 times if it is quadratic. */
const MAX_GROWTH = 30;
const UNLIMITED = { maxValueBytes: Number.POSITIVE_INFINITY };

export default {
  title: 'Redaction of long text',
  onlyWhenNamed: true,
  flags: {
    repeats: { help: 'timed runs for each ordinary text and size', default: 5 },
  },

  async run(flags, progress) {
    const { redact } = await import('@spanloom/core');
    const table = [['Input', '1 MB, ms', '10 MB, ms', 'Growth', 'MB/s']];
    const voidBecause: string[] = [];
    const slow: string[] = [];

    for (const [name, make] of Object.entries({ ...ordinary, ...hostile })) {
      const isOrdinary = name in ordinary;
      const measure = (length: number, repeats: number) => {
        // Through bytes, so that it is one flat string, as a body read from a socket is.
        const text = Buffer.from(make(length)).toString();
        const times = Array.from({ length: repeats }, () => {
          const before = process.cpuUsage();
          const result = redact(text, UNLIMITED);
          const { user, system } = process.cpuUsage(before);
          if (isOrdinary ? result !== text : !String(result).startsWith('start ')) {
            voidBecause.push(`${name} was ${isOrdinary ? 'changed' : 'withheld'} at ${length} characters.`);
          }
          return (user + system) / 1000 / (text.length / length);
        });
        return median(times);
      };
      const repeats = flags.count('repeats');
      measure(MEGABYTE / 10, 3);
      const small = measure(MEGABYTE, isOrdinary ? repeats : 3);
      const large = measure(10 * MEGABYTE, isOrdinary ? repeats : 1);
      const growth = large / small;
      const speed = 10_000 / large;
      if (growth > MAX_GROWTH) voidBecause.push(`${name} took ${growth.toFixed(0)} times as long at 10 MB.`);
      if (isOrdinary && speed < TARGET_MEGABYTES_PER_SECOND) slow.push(name);
      progress(`${name}: ${speed.toFixed(0)} MB/s`);
      table.push([name, small.toFixed(1), large.toFixed(1), `${growth.toFixed(1)}×`, speed.toFixed(0)]);
    }

    const notes = [
      'CPU time of redact(text, { maxValueBytes: Infinity }). Linear growth is 10×, quadratic 100×.',
      `Ordinary text under ${TARGET_MEGABYTES_PER_SECOND} MB/s: ${slow.join(', ') || 'none'}.`,
    ];
    return { table, notes, voidBecause: [...new Set(voidBecause)] };
  },
} satisfies Suite;
