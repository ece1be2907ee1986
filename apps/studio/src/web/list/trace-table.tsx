// One page of the list.
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { TracePage, TraceSummary } from '../../model.ts';
import { formatCost, formatCount, formatCountOf, formatDuration, formatTime } from '../format.ts';
import { Link } from '../router.ts';
import { Service } from '../shell/service.tsx';
import { Pager } from './pager.tsx';
import { useHold } from './use-hold.ts';

/** The link that was last opened, to carry on from on the way back. */
let leftAt: string | undefined;

export function TraceTable({ page, params }: { page: TracePage; params: URLSearchParams }) {
  const { held, handlers } = useHold(page, String(params));
  const body = useRef<HTMLTableSectionElement>(null);
  useLayoutEffect(() => {
    [...(body.current?.querySelectorAll('a') ?? [])].find((link) => link.href === leftAt)?.focus();
    leftAt = undefined;
  }, []);
  const remember = ({ target }: MouseEvent) => {
    leftAt = (target as HTMLAnchorElement).href;
  };

  const shown = new Set(held.traces.map((trace) => trace.traceId));
  const waiting = page.traces.filter((trace) => !shown.has(trace.traceId)).length;
  const longestMs = Math.max(...held.traces.map((trace) => trace.durationMs));
  const hasModels = held.traces.some((trace) => trace.models.length > 0);
  return (
    <>
      <div class="card list-card">
        {waiting > 0 && (
          <span class="list-waiting" role="status">
            {formatCountOf(waiting, 'new trace')}
            {waiting === page.traces.length && page.next && ' or more'}
          </span>
        )}
        <table class="rows list-table" aria-label="Traces">
          <thead>
            <tr>
              <th class="list-time wide-only">Time</th>
              <th>Trace</th>
              <th class="list-services wide-only">Services</th>
              <th class="list-status">Status</th>
              <th class="list-number number widest-only">Spans</th>
              {hasModels && <th class="list-number number widest-only">Tokens</th>}
              {hasModels && <th class="list-cost number widest-only">Cost</th>}
              <th class="list-duration number">Duration</th>
              <th class="list-bar wide-only" aria-label="Duration, as a bar" />
            </tr>
          </thead>
          <tbody ref={body} {...handlers} onClickCapture={remember}>
            {held.traces.map((trace) => (
              <Row key={trace.traceId} trace={trace} longestMs={longestMs} hasModels={hasModels} />
            ))}
          </tbody>
        </table>
      </div>
      <footer class="list-footer">
        <span class="muted wide-only">
          <kbd>j</kbd> <kbd>k</kbd> move · <kbd>Enter</kbd> open · <kbd>Esc</kbd> back to live · <kbd>/</kbd>{' '}
          search
        </span>
        <Pager params={params} next={held.next} />
      </footer>
    </>
  );
}

function Row({
  trace,
  longestMs,
  hasModels,
}: {
  trace: TraceSummary;
  longestMs: number;
  hasModels: boolean;
}) {
  const failed = trace.errorCount > 0;
  const tokens = trace.inputTokens + trace.outputTokens;
  const services = [trace.service, ...trace.services.filter((name) => name !== trace.service)];
  return (
    <tr class={failed ? 'is-failed' : undefined}>
      <td class="muted wide-only">{formatTime(trace.startTime)}</td>
      <td>
        <Link class="row-link" href={`/traces/${trace.traceId}`} title={trace.name}>
          {trace.name || '(no name)'}
        </Link>
        {trace.models.map((model) => (
          <span key={model} class="list-model">
            {model}
          </span>
        ))}
      </td>
      <td class="wide-only">
        {services.map((name) => (
          <Service key={name} name={name} />
        ))}
      </td>
      <td>
        <Outcome trace={trace} />
      </td>
      <td class="number muted widest-only">{formatCount(trace.spanCount)}</td>
      {hasModels && <td class="number widest-only">{tokens > 0 && formatCount(tokens)}</td>}
      {hasModels && <td class="number widest-only">{trace.models.length > 0 && formatCost(trace.cost)}</td>}
      <td class="number">{formatDuration(trace.durationMs)}</td>
      <td class="wide-only">
        <div class="row-meter" style={{ width: `${(100 * trace.durationMs) / (longestMs || 1)}%` }} />
      </td>
    </tr>
  );
}

/** A request can answer 200 although a span in it failed, so both are shown. */
function Outcome({ trace: { httpStatus, errorCount } }: { trace: TraceSummary }) {
  const code = httpStatus ?? 0;
  const tone = code >= 500 ? 'danger' : code >= 400 ? 'list-refused' : 'muted';
  return (
    <>
      {(code > 0 || errorCount === 0) && <span class={`list-code ${tone}`}>{code || 'OK'}</span>}
      {errorCount > 0 && <span class="list-errors">{formatCountOf(errorCount, 'error')}</span>}
    </>
  );
}
