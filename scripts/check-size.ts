// Fails if the default set-up has outgrown its budget. `npm run bench -- bundle` shows it beside the peers.
import { defaultBundleSize } from './lib/bundle-size.ts';

const BUDGET_BYTES = 90_000;

const { gzipped } = await defaultBundleSize();
console.log(`core + express, minified and gzipped: ${gzipped} bytes, of a budget of ${BUDGET_BYTES}`);
if (gzipped > BUDGET_BYTES) {
  console.error(
    `That is ${gzipped - BUDGET_BYTES} over. Trim it, or raise the budget in scripts/check-size.ts.`,
  );
  process.exitCode = 1;
}
