import './trace.css';
import './waterfall.css';
import './panel.css';
import './agent/agent.css';
import { useEffect, useMemo } from 'preact/hooks';
import type { Trace } from '../../model.ts';
import { formatCount, formatCountOf } from '../format.ts';
import { Link, urlOf, useLocation } from '../router.ts';
import { AgentView } from './agent/agent-view.tsx';
import { runsOf } from './agent/runs.ts';
import { LogView } from './log-view.tsx';
import { colorsOf, ServiceColors } from './service-colors.tsx';
import { SpanPanel } from './span-panel.tsx';
import { TraceHeader } from './trace-header.tsx';
import { buildTree, type SpanNode } from './tree.ts';
import { useSelection } from './use-selection.ts';
import { useTrace } from './use-trace.ts';
import { Waterfall } from './waterfall.tsx';

export function TracePage({ traceId }: { traceId: string }) {
  const { data, error } = useTrace(traceId);
  const name = data?.summary.name || 'Trace';
  useEffect(() => {
    document.title = `${name} · spanloom Studio`;
  }, [name]);
  if (data) return <TraceView key={data.summary.traceId} trace={data} error={error} />;
  if (!error) return <p class="t-absent muted">Loading the trace…</p>;
  return (
    <div class="t-absent" role="alert">
      <h1>This trace can't be shown</h1>
      <p>{error}</p>
      <p class="muted">If it is still on its way, it will appear here.</p>
      <Link href="/">All traces</Link>
    </div>
  );
}

function TraceView({ trace, error }: { trace: Trace; error: string | undefined }) {
  const { summary, spans, logs } = trace;
  const { pathname, searchParams } = useLocation();
  const tree = useMemo(() => buildTree(spans), [spans]);
  const runs = useMemo(() => runsOf(tree), [tree]);
  const colors = useMemo(() => colorsOf(summary.services), [summary]);
  const [spanId, setSpanId] = useSelection();
  const selected = tree.byId.get(spanId ?? '');
  const onSelect = (node?: SpanNode) => setSpanId(node?.span.spanId);

  useEffect(() => {
    function closeOnEscape({ key, target }: KeyboardEvent) {
      if (key === 'Escape' && !(target as Element).matches('input')) setSpanId(undefined);
    }
    document.addEventListener('keydown', closeOnEscape);
    return () => document.removeEventListener('keydown', closeOnEscape);
  }, []);

  const tabs = [
    { view: undefined, label: 'Waterfall', count: spans.length },
    { view: 'agent', label: 'Agent', count: runs.length },
    { view: 'logs', label: 'Logs', count: logs.length },
  ].filter(({ count }) => count > 0);
  const view = tabs.find((tab) => tab.view === searchParams.get('view'))?.view;

  return (
    <ServiceColors.Provider value={colors}>
      <div class="t-page">
        <TraceHeader summary={summary} />
        <nav class="t-tabs" aria-label="Views of the trace">
          {tabs.map((tab) => (
            <Link
              key={tab.label}
              href={urlOf(pathname, { view: tab.view, span: spanId })}
              aria-current={tab.view === view ? 'page' : undefined}
              replace
            >
              {tab.label} <span class="t-tag">{formatCount(tab.count)}</span>
            </Link>
          ))}
        </nav>
        {error && <p class="t-notice t-error">{error}</p>}
        {trace.truncated && (
          <p class="t-notice t-warning">
            This trace is too large to show whole: here are {formatCountOf(spans.length, 'span')} and{' '}
            {formatCountOf(logs.length, 'log')}. <code>spanloom-studio export</code> writes all of it.
          </p>
        )}
        {spanId && !selected && (
          <p class="t-notice t-warning">The span that this address names is not here.</p>
        )}
        <div class="t-body">
          {view === undefined && <Waterfall {...{ tree, selected, onSelect }} />}
          {view === 'agent' && <AgentView {...{ runs, selected, onSelect }} />}
          {view === 'logs' && <LogView {...{ tree, logs, onSelect }} />}
          {selected && (
            <SpanPanel
              key={spanId}
              node={selected}
              logs={logs.filter((log) => log.spanId === spanId)}
              origin={tree.range.startTime}
              onClose={() => onSelect()}
            />
          )}
        </div>
      </div>
    </ServiceColors.Provider>
  );
}
