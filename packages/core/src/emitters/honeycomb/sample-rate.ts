const MAX_RATE = 2 ** 31 - 1;
/** A threshold has few digits, so a tenth comes back as 1 in 9.9994. */
const TOLERANCE = 0.001;

/**
 * Honeycomb takes only whole rates. Always rounding 2.5 one way would put its counts out by a fifth, so
 * `seed` chooses the way: the mean is right, and rows with one seed agree.
 */
export function wholeSampleRate(rate: number, seed: string): number {
  if (!(rate > 1)) return 1;
  if (rate >= MAX_RATE) return MAX_RATE;
  const nearest = Math.round(rate);
  return Math.abs(rate - nearest) <= rate * TOLERANCE ? nearest : Math.floor(rate + fractionOf(seed));
}

/** From 0 up to 1. It is a hash, since the digits of a trace id that was kept are not evenly spread. */
function fractionOf(seed: string): number {
  let hash = 0;
  for (let index = 0; index < seed.length; index++) {
    hash = Math.imul(hash ^ seed.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0) / 2 ** 32;
}
