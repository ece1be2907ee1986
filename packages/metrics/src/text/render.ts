import type { Exemplar, HistogramPoint, MetricAttributes, MetricFamily } from '@spanloom/core/signals';
import { familyName, labelName, unitName } from './names.ts';

export type TextFormat = 'openmetrics' | 'prometheus';

const escapedLine = (text: string) => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
const escaped = (text: string) => escapedLine(text).replaceAll('"', '\\"');

const numberText = (value: number) =>
  String(value)
    .replace(/^Infinity/, '+Inf')
    .replace('-Infinity', '-Inf');

/** OpenMetrics wants `1e-05`, `1.0` and `1e+06`. The other format gets the same, so a series has one name. */
function boundText(bound: number): string {
  const isPlain = bound === 0 || (Math.abs(bound) >= 1e-4 && Math.abs(bound) < 1e6);
  return isPlain
    ? String(bound).replace(/^-?\d+$/, '$&.0')
    : bound.toExponential().replace(/(?<=e[+-])\d$/, '0$&');
}

const pairsOf = (labels: MetricAttributes) =>
  Object.entries(labels).map(([key, value]) => `${labelName(key)}="${escaped(String(value))}"`);

const braced = (pairs: readonly string[]) => (pairs.length > 0 ? `{${pairs.join()}}` : '');

const exemplarText = ({ traceId, spanId, value, time }: Exemplar) =>
  ` # {trace_id="${traceId}",span_id="${spanId}"} ${numberText(value)} ${(time / 1000).toFixed(3)}`;

function histogramText(
  name: string,
  point: HistogramPoint,
  bounds: readonly string[],
  format: TextFormat,
): string {
  const pairs = pairsOf(point.attributes);
  const start = `${name}_bucket{${[...pairs, 'le="'].join()}`;
  const exemplars = format === 'openmetrics' ? [...point.exemplars] : [];
  let text = '';
  let total = 0;
  for (const [index, count] of point.counts.entries()) {
    total += count;
    const fits = exemplars[0] !== undefined && exemplars[0].value <= (point.bounds[index] ?? Infinity);
    text += `${start}${bounds[index] ?? '+Inf'}"} ${total}${fits ? exemplarText(exemplars.shift() as Exemplar) : ''}\n`;
  }
  const labels = braced(pairs);
  return `${text}${name}_sum${labels} ${numberText(point.sum)}\n${name}_count${labels} ${point.count}\n`;
}

function familyText(family: MetricFamily, format: TextFormat): string {
  const name = familyName(family, family.type);
  const sample = family.type === 'counter' ? `${name}_total` : name;
  const unit = unitName(family.unit);
  const help = family.description.trim() || family.name;
  const head =
    format === 'openmetrics'
      ? `# TYPE ${name} ${family.type}\n${unit && `# UNIT ${name} ${unit}\n`}# HELP ${name} ${escaped(help)}\n`
      : `# HELP ${sample} ${escapedLine(help)}\n# TYPE ${sample} ${family.type}\n`;
  if (family.type !== 'histogram') {
    const lines = family.points.map(
      ({ attributes, value }) => `${sample}${braced(pairsOf(attributes))} ${numberText(value)}\n`,
    );
    return head + lines.join('');
  }
  const bounds = family.points[0]?.bounds.map(boundText) ?? [];
  return head + family.points.map((point) => histogramText(name, point, bounds, format)).join('');
}

/** OpenMetrics 1.0, or Prometheus text 0.0.4, which has no exemplars. */
export function render(families: readonly MetricFamily[], format: TextFormat): string {
  const text = families.map((family) => familyText(family, format)).join('');
  return format === 'openmetrics' ? `${text}# EOF\n` : text;
}
