import type { SpanRecord } from '../../model/record.ts';
import type { SpanNode, Tree } from './assembler.ts';
import { allDetails, errorLines, formatDuration, shorten, summaryOf } from './describe.ts';

export interface Style {
  readonly color: boolean;
  readonly allAttributes: boolean;
}

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };
const GAP_NOTES = { late: 'ended after its parent', unfinished: 'parent not ended yet' };
const BAR_WIDTH = 16;
const MAX_NAME_LENGTH = 100;
/** A longer label pushes only its own line out of the columns. */
const MAX_LABEL_COLUMN = 56;
/** Past 30 levels, lines are indented no further. */
const MAX_INDENT = 90;

type Paint = (color: keyof typeof COLORS, text: string) => string;

export function painter(isOn: boolean): Paint {
  return (color, text) => (isOn && text ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text);
}

interface Row {
  readonly record: SpanRecord;
  /** The tree's lines before the span's name, and before anything below it. */
  readonly branch: string;
  readonly indent: string;
  readonly service: string;
  readonly name: string;
}

/** A tree as text: a heading, then a line for each span with its duration and a timeline bar. */
export function renderTree(tree: Tree, style: Style): string {
  const paint = painter(style.color);
  const rows = layOut(tree.tops);
  const widthOf = (row: Row) => row.branch.length + row.service.length + row.name.length;
  const column = rows.reduce((widest, row) => Math.max(widest, Math.min(widthOf(row), MAX_LABEL_COLUMN)), 0);
  const from = rows.reduce((first, { record }) => Math.min(first, record.startTime), Infinity);
  const until = rows.reduce((last, { record }) => Math.max(last, record.endTime), from);

  const note = tree.gap ? ` (${GAP_NOTES[tree.gap]})` : '';
  const lines = [paint('dim', `trace ${rows[0]?.record.traceId}${note}`)];
  for (const row of rows) {
    const { record } = row;
    const failed = record.status.code === 'error';
    const label =
      paint('dim', row.branch) + paint('magenta', row.service) + paint(failed ? 'red' : 'bold', row.name);
    const cells = [
      label + ' '.repeat(Math.max(0, column - widthOf(row))),
      formatDuration(record.endTime - record.startTime).padStart(8),
      timeline(record, from, until, paint),
      statusCode(record, paint),
      style.allAttributes ? '' : summaryOf(record),
    ];
    lines.push(cells.filter(Boolean).join('  '));
    const indent = paint('dim', row.indent);
    for (const line of errorLines(record)) lines.push(indent + paint(failed ? 'red' : 'yellow', line));
    if (style.allAttributes) for (const line of allDetails(record)) lines.push(indent + paint('dim', line));
  }
  return `${lines.join('\n')}\n\n`;
}

/** Depth first, in order of start. It keeps its own stack, since a trace may be thousands of spans deep. */
function layOut(tops: SpanNode[]): Row[] {
  const rows: Row[] = [];
  const stack: { node: SpanNode; branch: string; stem: string; parentService?: unknown }[] = latestFirst(
    tops,
  ).map((node) => ({ node, branch: '', stem: '' }));
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { record, children } = next.node;
    const service = record.resource['service.name'];
    const stem = next.stem.slice(0, MAX_INDENT);
    rows.push({
      record,
      branch: next.branch,
      indent: stem + (children.length > 0 ? '│ ' : '  '),
      service: service && service !== next.parentService ? `[${shorten(service, MAX_NAME_LENGTH)}] ` : '',
      name: (record.status.code === 'error' ? '✗ ' : '') + shorten(record.name, MAX_NAME_LENGTH),
    });
    for (const [index, node] of latestFirst(children).entries()) {
      const [branch, below] = index === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
      stack.push({ node, branch: stem + branch, stem: stem + below, parentService: service });
    }
  }
  return rows;
}

function latestFirst(nodes: SpanNode[]): SpanNode[] {
  return nodes.toSorted((a, b) => a.record.startTime - b.record.startTime).reverse();
}

function timeline(record: SpanRecord, from: number, until: number, paint: Paint): string {
  const position = (time: number) => ((time - from) / (until - from)) * BAR_WIDTH || 0;
  const start = Math.min(Math.round(position(record.startTime)), BAR_WIDTH - 1);
  const end = Math.max(Math.round(position(record.endTime)), start + 1);
  const bar = paint(record.status.code === 'error' ? 'red' : 'cyan', '━'.repeat(end - start));
  return paint('dim', '·'.repeat(start)) + bar + paint('dim', '·'.repeat(BAR_WIDTH - end));
}

function statusCode({ attributes }: SpanRecord, paint: Paint): string {
  const code = attributes['http.response.status_code'];
  if (typeof code !== 'number') return '';
  return paint(code >= 500 ? 'red' : code >= 400 ? 'yellow' : 'green', String(code));
}
