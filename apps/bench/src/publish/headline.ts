import { median, paired } from '../harness/statistics.ts';
import type { HeadlineRow } from '../harness/suite.ts';

/** Three significant digits, or a whole number. */
function figure(value: number): string {
  return (Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en-US');
}

export const amount = (values: number[], unit: string) => `${figure(median(values))} ${unit}`.trim();

/** Ours as a percentage of the peer's, in each round. */
export const percentages = ({ ours, peer }: HeadlineRow) =>
  paired(ours, peer, (own, other) => (100 * own) / other);

// Below 20%, a whole number could hide which side of an eighth or a tenth it is on.
export const percent = (value: number) => value.toFixed(Math.abs(value) < 20 ? 1 : 0);

function share(row: HeadlineRow): string {
  const values = percentages(row);
  const [least, most] = [percent(Math.min(...values)), percent(Math.max(...values))];
  return `${percent(median(values))}%${least === most ? '' : ` (${least} to ${most})`}`;
}

function verdict(row: HeadlineRow): string {
  const { target } = row;
  if (!target) return '';
  const [wanted, isMet] =
    'oneIn' in target
      ? [`1/${target.oneIn}`, median(percentages(row)) <= 100 / target.oneIn]
      : [amount([target.atMost], row.unit), median(row.ours) <= target.atMost];
  return `${wanted}: ${isMet ? 'met' : 'missed'}`;
}

/** A peer that seems to cost nothing was drowned by noise, and a share of it would meet any target. */
export function lostInNoise(rows: HeadlineRow[]): string[] {
  return rows
    .filter(({ peer }) => !(median(peer) > 0))
    .map((row) => `${row.measure}: ${row.peerName} came to ${amount(row.peer, row.unit)}, which is noise.`);
}

export function headlineTable(rows: HeadlineRow[]): string[][] {
  return [
    ['Measure', 'spanloom', 'Peer', 'Its figure', 'Share of it', 'Target'],
    ...rows.map((row) => [
      row.measure,
      amount(row.ours, row.unit),
      row.peerName,
      amount(row.peer, row.unit),
      share(row),
      verdict(row),
    ]),
  ];
}

export function headlineSentence(row: HeadlineRow): string {
  const share = median(percentages(row)).toFixed(0);
  return `${row.measure}: **${amount(row.ours, row.unit)}, or ${share}%** of the ${amount(row.peer, row.unit)} with ${row.peerName}.`;
}
