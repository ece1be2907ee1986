import { serviceOf } from '../../conventions.ts';
import { formatCount, formatDuration } from '../format.ts';
import { percent, shareOf } from './axis.ts';
import { useServiceColor } from './service-colors.tsx';
import { durationOf, type SpanNode, type TimeRange } from './tree.ts';
import { textOf } from './values.ts';

export const ROW_HEIGHT = 28;
const INDENT = 14;
/** Deeper spans show their depth as a number, so that their names stay in view. */
const MAX_INDENTS = 12;
const MAX_URL_LENGTH = 200;
const MAX_EVENT_MARKS = 12;
/** The share of the track that a duration's label needs. */
const LABEL_ROOM = 0.18;

const DETACHED = {
  orphan: ['no parent', 'Its parent has not arrived: it is still running, was sampled out or went elsewhere'],
  cycle: ['parent cycle', 'This span is its own ancestor'],
};

export const rowId = (node: SpanNode) => `span-${node.span.spanId}`;

interface RowProps {
  node: SpanNode;
  position: number;
  range: TimeRange;
  isSelected: boolean;
  isCollapsed: boolean;
  /** Undefined while nothing is being looked for. */
  isMatch: boolean | undefined;
  onSelect(node: SpanNode): void;
  onToggle(node: SpanNode): void;
  onZoom(range: TimeRange): void;
}

export function WaterfallRow(props: RowProps) {
  const { node, isCollapsed } = props;
  const { span, depth, descendants, parent } = node;
  const service = serviceOf(span);
  const hasFailed = span.status.code === 'error';
  // An outgoing request is often named by its method alone.
  const url = textOf(span.attributes['url.full'] ?? span.attributes['http.url']);
  const target = span.kind === 'client' && url?.slice(0, MAX_URL_LENGTH).replace(/^https?:\/\//, '');
  const [note, reason] = node.detached ? DETACHED[node.detached] : [];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree has the focus and the keys.
    <div
      role="treeitem"
      id={rowId(node)}
      class="t-row"
      aria-level={depth + 1}
      aria-selected={props.isSelected}
      aria-expanded={descendants > 0 ? !isCollapsed : undefined}
      data-match={props.isMatch?.toString()}
      style={{
        top: `${props.position * ROW_HEIGHT}px`,
        height: `${ROW_HEIGHT}px`,
        '--service': useServiceColor(service),
        '--bar': hasFailed ? 'var(--danger)' : 'var(--service)',
      }}
      onClick={() => props.onSelect(node)}
    >
      <div class="t-label">
        <span class="t-indent" style={{ width: `${Math.min(depth, MAX_INDENTS) * INDENT}px` }} />
        {descendants > 0 ? (
          <button
            type="button"
            class="t-toggle"
            tabIndex={-1}
            aria-label={isCollapsed ? 'Expand' : 'Collapse'}
            onMouseDown={(event) => event.preventDefault()}
            onClick={(event) => {
              event.stopPropagation();
              props.onToggle(node);
            }}
          />
        ) : (
          <span class="t-leaf" />
        )}
        <span class="t-dot" title={service} />
        {depth > MAX_INDENTS && (
          <span class="t-tag" title="Depth">
            {depth}
          </span>
        )}
        <span class="t-name" title={span.name}>
          {span.name || '(no name)'}
        </span>
        {(!parent || serviceOf(parent.span) !== service) && <span class="t-service">{service}</span>}
        {target && <span class="t-service">{target}</span>}
        {hasFailed && <span class="t-tag t-error">error</span>}
        {note && (
          <span class="t-tag t-warning" title={reason}>
            {note}
          </span>
        )}
        {isCollapsed && (
          <span class={node.hasErrorBelow ? 't-tag t-error' : 't-tag'}>+{formatCount(descendants)}</span>
        )}
      </div>
      <Track {...props} />
    </div>
  );
}

function Track({ node: { span }, range, onZoom }: RowProps) {
  const start = shareOf(span.startTime, range);
  const end = Math.max(start, shareOf(span.endTime, range));
  const isInRange = span.endTime >= range.startTime && span.startTime <= range.endTime;
  const side = end < 1 - LABEL_ROOM ? 'after' : start > LABEL_ROOM ? 'before' : 'inside';
  const events = span.events.filter(({ time }) => time >= range.startTime && time <= range.endTime);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the Z key and a button do the same.
    <div class="t-track" onDblClick={() => onZoom(span)}>
      {isInRange && <span class="t-bar" style={{ left: percent(start), width: percent(end - start) }} />}
      {events.slice(0, MAX_EVENT_MARKS).map(({ name, time }, index) => (
        <span key={index} class="t-event-mark" title={name} style={{ left: percent(shareOf(time, range)) }} />
      ))}
      <span
        class="t-duration"
        data-side={side}
        style={
          side === 'before'
            ? { right: percent(1 - start) }
            : { left: percent(side === 'after' ? end : start) }
        }
      >
        {formatDuration(durationOf(span))}
      </span>
    </div>
  );
}
