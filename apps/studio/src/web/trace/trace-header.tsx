import { useState } from 'preact/hooks';
import type { TraceSummary } from '../../model.ts';
import { formatCost, formatCountOf, formatDuration, formatTime } from '../format.ts';
import { Service } from './service-colors.tsx';

const MAX_SERVICES = 6;

export function TraceHeader({ summary }: { summary: TraceSummary }) {
  const { traceId, name, httpStatus, errorCount, services, cost } = summary;
  const [isCopied, setCopied] = useState(false);
  const tokens = summary.inputTokens + summary.outputTokens;
  // Without a clipboard, the id can still be selected.
  const copy = () =>
    navigator.clipboard.writeText(traceId).then(
      () => setCopied(true),
      () => {},
    );
  return (
    <div class="t-header">
      <div class="t-title">
        <h1 title={name}>{name || '(no name)'}</h1>
        {httpStatus !== undefined && (
          <span class={`t-tag ${httpStatus >= 500 ? 't-error' : httpStatus >= 400 ? 't-warning' : 't-ok'}`}>
            {httpStatus}
          </span>
        )}
        {errorCount > 0 && <span class="t-tag t-error">{formatCountOf(errorCount, 'error')}</span>}
        <code>{traceId}</code>
        {navigator.clipboard && (
          <button type="button" class="t-more" onClick={copy} onBlur={() => setCopied(false)}>
            {isCopied ? 'Copied' : 'Copy id'}
          </button>
        )}
      </div>
      <p class="t-meta">
        <strong>{formatDuration(summary.durationMs)}</strong>
        <span>{formatCountOf(summary.spanCount, 'span')}</span>
        {tokens > 0 && <span>{formatCountOf(tokens, 'token')}</span>}
        {cost !== undefined && <span>{formatCost(cost)}</span>}
        <span>{formatTime(summary.startTime, 'millisecond')}</span>
        {services.slice(0, MAX_SERVICES).map((service) => (
          <Service key={service} name={service} />
        ))}
        {services.length > MAX_SERVICES && <span>and {services.length - MAX_SERVICES} more</span>}
      </p>
    </div>
  );
}
