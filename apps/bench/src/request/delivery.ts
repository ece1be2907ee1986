import type { Tally } from '../harness/receiver.ts';
import { ROUTE_NAME, type Setup } from './setups.ts';

/** What reached the receiver for some requests. */
export interface Delivery extends Tally {
  requests: number;
  expected: number;
}

/** Why a server's figures can't stand, if its tracer did less or other work than it should. */
export function faults(setup: Setup, delivery: Delivery, when: string): string[] {
  const { label, sheds, spanName = ROUTE_NAME } = setup;
  const { requests, expected, spans, names } = delivery;
  const named = Object.entries(names).reduce(
    (sum, [name, count]) => sum + (spanName.test(name) ? count : 0),
    0,
  );
  const hasShed = sheds && spans > 0 && spans < expected;
  if (spans !== expected && !hasShed) return [`${label} delivered ${spans} of ${expected} spans ${when}.`];
  if (expected > 0 && named < (hasShed ? 1 : requests)) {
    const examples = Object.keys(names).slice(0, 5).join(', ');
    return [`${label} named ${named} of ${requests} requests as it should ${when}. It sent: ${examples}.`];
  }
  return [];
}
