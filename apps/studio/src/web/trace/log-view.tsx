import type { StoredLog } from '../../model.ts';
import { LogEntry } from './entries.tsx';
import { Some } from './text.tsx';
import type { SpanNode, SpanTree } from './tree.ts';

/** Every log of a trace, so also those whose span has not arrived. */
export function LogView(props: {
  tree: SpanTree;
  logs: readonly StoredLog[];
  onSelect(node: SpanNode): void;
}) {
  return (
    <div class="t-reading">
      <div class="t-logs">
        <Some of={props.logs}>
          {(log, index) => {
            const node = props.tree.byId.get(log.spanId ?? '');
            return (
              <LogEntry key={index} log={log} origin={props.tree.range.startTime}>
                {node && (
                  <button type="button" class="t-more" onClick={() => props.onSelect(node)}>
                    {node.span.name}
                  </button>
                )}
              </LogEntry>
            );
          }}
        </Some>
      </div>
    </div>
  );
}
