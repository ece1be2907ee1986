import { median } from '../harness/statistics.ts';
import type { HeadlineRow } from '../harness/suite.ts';
import { amount, percent, percentages } from './headline.ts';

const WIDTH = 760;
const MARGIN = 16;
const TOP = 44;
const ROW_HEIGHT = 42;
const BAR_HEIGHT = 12;
const PEER_WIDTH = WIDTH - 2 * MARGIN;
const TITLE = 'What spanloom costs, as a share of its peer. Shorter is better.';

// It paints its own background: a page's theme need not be the system's, which is all that an image can see.
const STYLE = `
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.title, tspan { font-weight: 600 }
.page { fill: #ffffff } .peer { fill: #d1d9e0 } .ours { fill: #0969da }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc } .page { fill: #0d1117 } .peer { fill: #3d444d } .ours { fill: #4493f8 }
}`;

const xmlText = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function drawRow(row: HeadlineRow, index: number): string {
  const y = TOP + index * ROW_HEIGHT + 12;
  const share = median(percentages(row));
  const bar = (kind: string, part: number, inset = 0) =>
    `<rect class="${kind}" x="${MARGIN}" y="${y + 6 + inset}" width="${Math.max(1, PEER_WIDTH * part).toFixed(1)}" height="${BAR_HEIGHT - 2 * inset}" rx="2"/>`;
  const ours = `${amount(row.ours, row.unit)}, ${percent(share)}%`;
  return [
    `<text x="${MARGIN}" y="${y}">${xmlText(row.measure)}: <tspan>${xmlText(ours)}</tspan></text>`,
    `<text x="${WIDTH - MARGIN}" y="${y}" text-anchor="end">${xmlText(`${row.peerName}: ${amount(row.peer, row.unit)}`)}</text>`,
    // The longer bar fills the width and lies beneath. A shorter peer's is thin, so that all of ours shows.
    ...(share <= 100
      ? [bar('peer', 1), bar('ours', share / 100)]
      : [bar('ours', 1), bar('peer', 100 / share, 4)]),
  ].join('\n');
}

/** An SVG with a bar for each row: spanloom's figure, drawn over the peer's. */
export function drawChart(rows: HeadlineRow[]): string {
  const height = TOP + rows.length * ROW_HEIGHT + MARGIN / 2;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${TITLE}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="page" width="${WIDTH}" height="${height}" rx="6"/>`,
    `<text class="title" x="${MARGIN}" y="26">${TITLE}</text>`,
    ...rows.map(drawRow),
    '</svg>\n',
  ].join('\n');
}
