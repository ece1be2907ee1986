// OpenTelemetry's names, as Prometheus spells them.
import type { MetricFamily, MetricIdentity } from '@spanloom/core/signals';

const UNITS = new Map(
  Object.entries({
    d: 'days',
    h: 'hours',
    min: 'minutes',
    s: 'seconds',
    ms: 'milliseconds',
    us: 'microseconds',
    ns: 'nanoseconds',
    By: 'bytes',
    KiBy: 'kibibytes',
    MiBy: 'mebibytes',
    '%': 'percent',
    '1': '',
  }),
);

const underscored = (text: string) => text.replace(/[^a-zA-Z0-9]+/g, '_');

/** `le` is a histogram's own, and a leading underscore is reserved. */
export function labelName(key: string): string {
  const name = underscored(key);
  return /^[a-zA-Z]/.test(name) && name !== 'le' ? name : underscored(`key_${name}`);
}

/** Empty for a unit that only says what is counted, such as `{token}`. */
export function unitName(unit: string): string {
  const [amount = '', per] = unit.replace(/\{.*?\}/g, '').split('/');
  const rate = per ? `_per_${UNITS.get(per)?.replace(/s$/, '') ?? per}` : '';
  return underscored(`${UNITS.get(amount) ?? amount}${rate}`).replace(/^_|_$/g, '');
}

/** With its unit, and without a counter's `_total`. */
export function familyName({ name, unit }: MetricIdentity, type: MetricFamily['type']): string {
  const plain = underscored(name).replace(/^(?![a-zA-Z])_?/, 'metric_');
  const base = type === 'counter' ? plain.replace(/_total$/, '') : plain;
  const suffix = unitName(unit);
  return suffix === '' || base.endsWith(`_${suffix}`) ? base : `${base}_${suffix}`;
}

const SUFFIXES = {
  gauge: [''],
  counter: ['', '_total', '_created'],
  histogram: ['', '_bucket', '_sum', '_count', '_created'],
};

/** The names that no other metric may use. */
export function namesTakenBy(identity: MetricIdentity, type: MetricFamily['type']): string[] {
  return SUFFIXES[type].map((suffix) => familyName(identity, type) + suffix);
}
