// How the page writes numbers and times.
const SERIES_COLORS = 8;

const grouped = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const day = new Intl.DateTimeFormat('en-US', { month: 'short', day: 'numeric' });
const pad = (value: number, width = 2) => String(value).padStart(width, '0');

/** Three significant digits in the unit that suits: `420 µs`, `12.3 ms`, `1.5 s`, `2m 05s`. */
export function formatDuration(ms: number): string {
  if (!Number.isFinite(ms)) return '–';
  if (ms < 0) return `-${formatDuration(-ms)}`;
  if (ms < 0.0005) return '0 ms';
  if (ms < 0.9995) return `${Math.round(ms * 1000)} µs`;
  if (ms < 999.5) return `${threeDigits.format(ms)} ms`;
  if (ms < 59_950) return `${threeDigits.format(ms / 1000)} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 3600) return `${Math.floor(seconds / 60)}m ${pad(seconds % 60)}s`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)}h ${pad(minutes % 60)}m`;
}

/** Exact below 100,000, then `123K` and `1.5M`. */
export const formatCount = (count: number): string => (count < 100_000 ? grouped : compact).format(count);

/** `1 span`, `2 spans`. */
export const formatCountOf = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** US dollars. One call often costs less than a cent, so small sums keep three significant digits. */
export function formatCost(cost: number | undefined): string {
  if (cost === undefined) return '–';
  if (cost >= 0.9995 || Number(cost.toFixed(2)) === cost) return dollars.format(cost);
  return `$${threeDigits.format(cost)}`.replace(/\.\d$/, '$&0');
}

export function formatShare(part: number, whole: number): string {
  if (part === 0 || whole === 0) return '0%';
  const percent = (100 * part) / whole;
  return percent < 0.1 ? '<0.1%' : `${threeDigits.format(Number(percent.toFixed(1)))}%`;
}

/** By the second, minute or hour, whichever avoids a row of zeros. */
export function formatRate(perSecond: number): string {
  if (perSecond >= 1 || perSecond === 0) return `${threeDigits.format(perSecond)}/s`;
  if (perSecond * 60 >= 0.1) return `${threeDigits.format(perSecond * 60)}/min`;
  return `${threeDigits.format(perSecond * 3600)}/h`;
}

/** Local time, with the date unless it is today. */
export function formatTime(time: number, unit: 'minute' | 'second' | 'millisecond' = 'second'): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return '–';
  let clock = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
  if (unit !== 'minute') clock += `:${pad(date.getSeconds())}`;
  if (unit === 'millisecond') clock += `.${pad(date.getMilliseconds(), 3)}`;
  return date.toDateString() === new Date().toDateString() ? clock : `${day.format(date)}, ${clock}`;
}

const colorOwners: string[] = [];

/** A CSS colour that a name keeps on every screen. The first eight names all get different ones. */
export function colorOf(name: string): string {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (hash * 31 + name.charCodeAt(i)) % 65_521;
  for (let tried = 0; tried < SERIES_COLORS; tried++) {
    // Steps of three visit every colour, and land far from the one that was taken.
    const slot = (hash + 3 * tried) % SERIES_COLORS;
    colorOwners[slot] ??= name;
    if (colorOwners[slot] === name) return `var(--series-${slot})`;
  }
  return `var(--series-${hash % SERIES_COLORS})`;
}
