// Fuzz tests. Each makes one seeded round; with FUZZ_SECONDS it goes on for that long, with new seeds.
import * as fc from 'fast-check';
import { test } from 'vitest';

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const ROUND_RUNS = 100;
/** Only a long run checks it: the unit suite has no timed assertions. */
const HANG_MS = 2000;
const MAX_LENGTH = 100_000;

/** Declares a test that `check` passes for every input. A failure prints the seed to give as FC_SEED. */
export function fuzz<Input>(
  name: string,
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => void | Promise<void>,
  roundRuns = ROUND_RUNS,
): void {
  test(name, { timeout: (SECONDS + 60) * 1000 }, async () => {
    const until = performance.now() + SECONDS * 1000;
    let runs = 0;
    let slowestMs = 0;
    const property = fc.asyncProperty(inputs, async (input) => {
      const start = performance.now();
      await check(input);
      runs++;
      slowestMs = Math.max(slowestMs, performance.now() - start);
      if (SECONDS > 0 && performance.now() - start > HANG_MS) throw new Error('it all but hung');
    });
    await fc.assert(property, { numRuns: roundRuns });
    while (performance.now() < until) {
      await fc.assert(property, { numRuns: roundRuns, seed: Math.floor(Math.random() * 2 ** 31) });
    }
    if (SECONDS > 0) console.log(`${name}: ${runs} runs, the slowest ${slowestMs.toFixed(0)} ms`);
  });
}

type Edit = (text: string) => string;

/** Changes to a text: a piece is put in, or a stretch is replaced, removed, repeated or ends it. */
function edits(pieces: fc.Arbitrary<string>): fc.Arbitrary<Edit> {
  const kinds = fc.constantFrom('insert', 'replace', 'remove', 'repeat', 'end');
  const times = fc.constantFrom(2, 3, 33, 200, 10_000);
  return fc
    .tuple(kinds, fc.noBias(fc.nat()), fc.integer({ min: 1, max: 12 }), pieces, times)
    .map(([kind, place, length, piece, count]) => (text) => {
      const at = place % (text.length + 1);
      const [before, after] = [text.slice(0, at), text.slice(at)];
      if (kind === 'insert') return before + piece + after;
      if (kind === 'replace') return before + piece + after.slice(piece.length);
      if (kind === 'remove') return before + after.slice(length);
      if (kind === 'end') return before;
      return (before + after.slice(0, length).repeat(count) + after).slice(0, MAX_LENGTH);
    });
}

function damaged(valid: fc.Arbitrary<string>, pieces: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const mutants = fc
    .tuple(valid, fc.array(edits(pieces), { maxLength: 3 }))
    .map(([text, changes]) => changes.reduce((changed, edit) => edit(changed), text));
  const noise = fc.array(pieces, { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));
  return fc.oneof({ arbitrary: mutants, weight: 9 }, { arbitrary: noise, weight: 1 });
}

const AWKWARD = [...' \t\r\n\0,;=:-%"\\/@.+0fF{}[]é\ufeff😀', '\ud800', '%ff', '%2C', '__proto__', 'null'];
const byte = fc.nat(255).map((code) => String.fromCharCode(code));

/** Valid texts with up to three changes, and some noise. `words` mean something to the parser. */
export function mutatedText(valid: fc.Arbitrary<string>, words: string[] = []): fc.Arbitrary<string> {
  return damaged(valid, fc.oneof(byte, fc.constantFrom(...AWKWARD, ...words)));
}

/** The same for bytes. */
export function mutatedBytes(valid: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Buffer> {
  const texts = valid.map((bytes) => Buffer.from(bytes).toString('latin1'));
  const pieces = fc.oneof(byte, fc.constantFrom('\0', '\x80', '\xff'.repeat(4), '\xff'.repeat(10)));
  return damaged(texts, pieces).map((text) => Buffer.from(text, 'latin1'));
}
