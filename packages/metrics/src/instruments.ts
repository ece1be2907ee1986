import type { Tracer } from '@spanloom/core';
import { type Checks, checkArgument, checkOptions, is, log } from '@spanloom/core/adapter';
import type { MetricFamily, MetricIdentity } from '@spanloom/core/signals';
import type { Exemplars } from './series/exemplars.ts';
import { HTTP_BOUNDS, isAmount } from './series/histogram.ts';
import { gateFor, labelsFrom, writable } from './series/labels.ts';
import { HistogramTable, NumberTable, type SeriesLimit } from './series/table.ts';
import { namesTakenBy } from './text/names.ts';

/** What tells a metric's series apart. Labels are redacted as a span's attributes are. */
export type Labels = Readonly<Record<string, string | number | boolean | undefined>>;

/** A total that only rises. */
export interface Counter {
  /** `amount` is 0 or more. Default: 1. */
  add(amount?: number, labels?: Labels): void;
}

/** A value that rises and falls. */
export interface Gauge {
  /** Replaces the value of the series with these labels. */
  set(value: number, labels?: Labels): void;
  /** `amount` may be negative. */
  add(amount: number, labels?: Labels): void;
}

/** A distribution of values. */
export interface Histogram {
  /** `value` is 0 or more. */
  record(value: number, labels?: Labels): void;
}

/** Describes a metric. */
export interface InstrumentOptions {
  /** The help text that is sent with it. */
  description?: string | undefined;
  /** As OpenTelemetry writes it, such as `s`, `By` or `{order}`. */
  unit?: string | undefined;
}

/** Describes a gauge. */
export interface GaugeOptions extends InstrumentOptions {
  /** Called at each collection, for the value of the series with no labels. */
  read?: (() => number) | undefined;
}

/** Describes a histogram. */
export interface HistogramOptions extends InstrumentOptions {
  /** The buckets' inclusive upper bounds, rising. Default: those of HTTP requests, 0.005 to 10. */
  bounds?: readonly number[] | undefined;
}

const MAX_INSTRUMENTS = 1000;
const MAX_BOUNDS = 100;

const matching = (expected: string, pattern: RegExp) =>
  is.rule(expected, (value) => typeof value === 'string' && pattern.test(value));

const isName = matching(
  'a letter, then up to 254 letters, digits and any of _ . - /',
  /^[a-z][\w./-]{0,254}$/i,
);
const CHECKS: Checks<InstrumentOptions> = {
  description: matching('a string of up to 1,024 characters', /^.{0,1024}$/s),
  unit: matching('up to 63 ASCII characters, such as s, By or {order}', /^[ -~]{0,63}$/),
};
const GAUGE_CHECKS: Checks<GaugeOptions> = { ...CHECKS, read: is.function };
const HISTOGRAM_CHECKS: Checks<HistogramOptions> = {
  ...CHECKS,
  bounds: is.rule(
    `an array of 1 to ${MAX_BOUNDS} rising, finite numbers, each 0 or more`,
    (bounds) =>
      Array.isArray(bounds) &&
      bounds.length > 0 &&
      bounds.length <= MAX_BOUNDS &&
      [...bounds].every((bound, index) => isAmount(bound) && (index === 0 || bound > bounds[index - 1])),
  ),
};

type Type = MetricFamily['type'];

interface Entry {
  /** What a second definition must repeat. */
  readonly shape: string;
  readonly table: NumberTable | HistogramTable;
  read?: (() => void) | undefined;
}

/** The app's own metrics. */
export class Instruments {
  /** How many measurements were refused. */
  invalid = 0;
  private readonly entries = new Map<string, Entry>();
  /** The metric that owns each name in the text formats. */
  private readonly owners = new Map<string, string>();
  private readonly tracer: Tracer;
  private readonly limit: SeriesLimit;
  private readonly exemplars: Exemplars;

  constructor(tracer: Tracer, limit: SeriesLimit, exemplars: Exemplars) {
    this.tracer = tracer;
    this.limit = limit;
    this.exemplars = exemplars;
  }

  /** Two metrics of one name would void a whole scrape. */
  reserve(identity: MetricIdentity, type: Type): void {
    const names = [identity.name, ...namesTakenBy(identity, type)];
    const owner = names.map((name) => this.owners.get(name)).find(Boolean);
    if (owner)
      refuse(type, `the name "${identity.name}" clashes with the metric "${owner}". Choose another.`);
    for (const name of names) this.owners.set(name, identity.name);
  }

  counter(name: string, options?: InstrumentOptions): Counter {
    checkOptions('counter', options, CHECKS);
    const table = this.define('counter', name, options).table as NumberTable;
    return {
      add: (amount = 1, labels) =>
        this.measure(table, isAmount(amount), () => {
          table.cell(this.labels(labels)).value += amount;
        }),
    };
  }

  gauge(name: string, options?: GaugeOptions): Gauge {
    checkOptions('gauge', options, GAUGE_CHECKS);
    const entry = this.define('gauge', name, options);
    const table = entry.table as NumberTable;
    const gauge: Gauge = {
      set: (value, labels) =>
        this.measure(table, Number.isFinite(value), () => {
          table.cell(this.labels(labels)).value = value;
        }),
      add: (amount, labels) =>
        this.measure(table, Number.isFinite(amount), () => {
          table.cell(this.labels(labels)).value += amount;
        }),
    };
    const read = options?.read;
    if (read) {
      entry.read = () =>
        this.measure(table, true, () => {
          const value: unknown = read();
          // It is refused below; its rejection must not end the process.
          if (value instanceof Promise) value.catch(() => {});
          gauge.set(value as number);
        });
    }
    return gauge;
  }

  histogram(name: string, options?: HistogramOptions): Histogram {
    checkOptions('histogram', options, HISTOGRAM_CHECKS);
    const table = this.define('histogram', name, options).table as HistogramTable;
    return {
      record: (value, labels) =>
        this.measure(table, isAmount(value), () => {
          const buckets = table.cell(this.labels(labels));
          buckets.record(value);
          const span = this.tracer.currentSpan();
          if (span.isRecording()) this.exemplars.offer(span.spanContext().spanId, buckets, value);
        }),
    };
  }

  collect(): MetricFamily[] {
    return [...this.entries.values()].map(({ table, read }) => {
      read?.();
      const { text } = gateFor(this.tracer);
      const family = table.collect();
      return { ...family, description: writable(text(family.description)) };
    });
  }

  private define(type: Type, name: string, options: HistogramOptions = {}): Entry {
    checkArgument(type, 'name', name, isName);
    const { description = '', unit = '', bounds = HTTP_BOUNDS } = options;
    const shape = JSON.stringify([type, unit, bounds]);
    const known = this.entries.get(name);
    if (known?.shape === shape) return known;
    if (known) refuse(type, `"${name}" exists already, with another type, unit or bounds.`);
    if (this.entries.size === MAX_INSTRUMENTS)
      refuse(type, `there are ${MAX_INSTRUMENTS} metrics already. Put what varies in labels, not in names.`);
    const identity = { name, description, unit };
    this.reserve(identity, type);
    const table =
      type === 'histogram'
        ? new HistogramTable(identity, bounds, this.limit)
        : new NumberTable(type, identity, this.limit);
    const entry = { shape, table };
    this.entries.set(name, entry);
    return entry;
  }

  private labels(labels: Labels | undefined) {
    return labelsFrom(labels ? gateFor(this.tracer).attributes(labels) : {});
  }

  private measure(table: Entry['table'], isValid: boolean, record: () => void): void {
    let problem = 'it must be a finite number, and only a gauge takes a negative one';
    try {
      if (isValid) {
        record();
        return;
      }
    } catch {
      problem = 'reading its value or its labels threw';
    }
    this.invalid++;
    log.warnOnce(`A measurement of "${table.identity.name}" was refused: ${problem}.`);
  }
}

function refuse(caller: Type, problem: string): never {
  throw new TypeError(`spanloom: ${caller}(): ${problem}`);
}
