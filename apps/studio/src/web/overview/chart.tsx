// A chart over time. It is drawn in shares of its box, so it fits any width without measuring.
import { useState } from 'preact/hooks';
import type { Stats } from '../../model.ts';
import { formatTime } from '../format.ts';
import { navigate } from '../router.ts';

export interface Series {
  readonly name: string;
  readonly color: string;
  /** One for each bucket; undefined where there was nothing to measure. */
  readonly values: readonly (number | undefined)[];
}

export interface Plot {
  /** Bars are stacked. */
  readonly kind: 'bars' | 'lines';
  readonly series: readonly Series[];
  readonly format: (value: number) => string;
}

interface ChartProps {
  label: string;
  plot: Plot;
  time: Pick<Stats, 'since' | 'bucketMs' | 'bucketCount'>;
  /** Where a click on a bucket leads. */
  linkTo: (window: { since: number; until: number }) => string;
  axes?: boolean;
}

const HEIGHT = 100;

export function Chart({ label, plot, time, linkTo, axes }: ChartProps) {
  const { since, bucketMs, bucketCount } = time;
  const [picked, setPicked] = useState<number>();
  const clamp = (bucket: number) => Math.max(0, Math.min(bucketCount - 1, bucket));
  const at = picked === undefined ? undefined : clamp(picked);

  const peak = peakOf(plot, bucketCount);
  const top = (axes ? roundUp(peak) : peak) || 1;
  const timeOf = (bucket: number) =>
    formatTime(
      since + bucket * bucketMs,
      bucketMs < 1000 ? 'millisecond' : bucketMs < 60_000 ? 'second' : 'minute',
    );
  const textOf = ({ values }: Series, bucket: number) => {
    const value = values[bucket];
    return value === undefined ? '–' : plot.format(value);
  };
  const bucketUnder = (event: MouseEvent) => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    return clamp(Math.floor(((event.clientX - left) / width) * bucketCount));
  };
  const open = (bucket: number) => {
    const start = since + bucket * bucketMs;
    navigate(linkTo({ since: Math.floor(start), until: Math.ceil(start + bucketMs) }));
  };
  const current = at ?? bucketCount - 1;
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const to = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: bucketCount }[event.key];
    if (event.key === 'Enter') open(current);
    if (to === undefined) return;
    event.preventDefault();
    setPicked(clamp(to));
  };

  return (
    <div class={axes ? 'chart has-axes' : 'chart'}>
      {axes && (
        <div class="chart-y" aria-hidden="true">
          <span>{peak > 0 && plot.format(top)}</span>
          <span>{peak > 0 && plot.format(top / 2)}</span>
          <span>0</span>
        </div>
      )}
      <div
        class="chart-plot"
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={bucketCount - 1}
        aria-valuenow={current}
        aria-valuetext={`${timeOf(current)}: ${plot.series.map((one) => `${one.name} ${textOf(one, current)}`).join(', ')}`}
        onPointerMove={(event) => setPicked(bucketUnder(event))}
        onPointerLeave={() => setPicked(undefined)}
        onFocus={() => setPicked(current)}
        onBlur={() => setPicked(undefined)}
        onClick={(event) => open(bucketUnder(event))}
        onKeyDown={onKeyDown}
      >
        <svg viewBox={`0 0 ${bucketCount} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden="true">
          <path
            class="chart-grid"
            d={(axes ? [0, HEIGHT / 2, HEIGHT] : [HEIGHT]).map((y) => `M0 ${y}H${bucketCount}`).join('')}
          />
          {at !== undefined && <rect class="chart-cursor" x={at} width="1" height={HEIGHT} />}
          {plot.series.map(({ name, color, values }, index) =>
            plot.kind === 'bars' ? (
              <path key={name} style={{ fill: color }} d={bars(values, plot.series.slice(0, index), top)} />
            ) : (
              <Line key={name} color={color} points={pointsOf(values, top)} />
            ),
          )}
        </svg>
        {at !== undefined && (
          <div
            class={`chart-tip card ${at < bucketCount / 2 ? 'is-early' : 'is-late'}`}
            role="tooltip"
            style={{ '--at': `${(100 * (at + 0.5)) / bucketCount}%` }}
          >
            <div class="muted">
              {timeOf(at)} – {timeOf(at + 1)}
            </div>
            {plot.series.map((one) => (
              <div key={one.name}>
                <span class="swatch" style={{ background: one.color }} />
                {one.name} <b>{textOf(one, at)}</b>
              </div>
            ))}
          </div>
        )}
      </div>
      {axes && (
        <div class="chart-x" aria-hidden="true">
          <span>{timeOf(0)}</span>
          <span>{timeOf(bucketCount)}</span>
        </div>
      )}
    </div>
  );
}

const sumAt = (series: readonly Series[], bucket: number) =>
  series.reduce((sum, { values }) => sum + (values[bucket] ?? 0), 0);

function peakOf({ kind, series }: Plot, bucketCount: number): number {
  const heights =
    kind === 'bars'
      ? Array.from({ length: bucketCount }, (_, bucket) => sumAt(series, bucket))
      : series.flatMap(({ values }) => values.map((value) => value ?? 0));
  return Math.max(0, ...heights);
}

/** The next round number whose half is whole too, as the middle of an axis of counts has to be. */
function roundUp(value: number): number {
  if (value === 0) return 0;
  const step = Math.max(2 * 10 ** Math.floor(Math.log10(value / 4)), value >= 1 ? 2 : 0);
  return Math.ceil(value / step) * step;
}

const yOf = (value: number, top: number) => (HEIGHT * (1 - value / top)).toFixed(2);

function bars(values: Series['values'], below: readonly Series[], top: number): string {
  // The first few seconds of traffic have few buckets, and one bar must not fill the chart.
  const width = Math.min(0.76, values.length / 16);
  const bar = (value: number | undefined, bucket: number) => {
    if (!value) return '';
    const base = sumAt(below, bucket);
    return `M${bucket + (1 - width) / 2} ${yOf(base, top)}V${yOf(base + value, top)}h${width}V${yOf(base, top)}z`;
  };
  return values.map(bar).join('');
}

const pointsOf = (values: Series['values'], top: number): string[] =>
  values.flatMap((value, bucket) => (value === undefined ? [] : `${bucket + 0.5} ${yOf(value, top)}`));

/** The line passes over empty buckets, so dots mark what was measured. */
function Line({ color, points }: { color: string; points: readonly string[] }) {
  return (
    <g style={{ stroke: color }}>
      <polyline class="chart-line" points={points.join(' ')} />
      <path class="chart-line chart-dots" d={points.map((point) => `M${point}h0.001`).join('')} />
    </g>
  );
}
