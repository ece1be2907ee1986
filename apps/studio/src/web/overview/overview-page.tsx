// Rate, errors and latency for each route; tokens and cost for each model.
import './overview.css';
import './chart.css';
import type { Facets, Stats } from '../../model.ts';
import { useArrivals, useConnection } from '../live.ts';
import { RANGES, requestWith, setFilters } from '../query.ts';
import { Link, urlOf, useLocation } from '../router.ts';
import { Choice } from '../shell/choice.tsx';
import { FirstTrace } from '../shell/first-trace.tsx';
import { Notice, Stale } from '../shell/notice.tsx';
import { useRowKeys } from '../shell/row-keys.ts';
import { useApi, useLoad } from '../use-load.ts';
import { Models, Operations, Requests, Routes, type SectionProps } from './sections.tsx';

export function OverviewPage() {
  const { search, searchParams: params } = useLocation();
  const arrivals = useArrivals(3000);
  const { status } = useConnection();
  const { data: facets } = useApi<Facets>('/api/facets', arrivals);
  const { data, previous, error, loading } = useLoad(
    search,
    (signal) => requestWith<Stats>('/api/stats', ['service'], params, signal),
    arrivals,
  );
  useRowKeys();

  const stats = data ?? previous;
  const isEmpty = stats && stats.operations.length + stats.routes.length + stats.models.length === 0;
  if (isEmpty && status?.spans === 0) return <FirstTrace />;
  const range = params.get('range') ?? '';
  const service = params.get('service') ?? '';
  const listOf: SectionProps['listOf'] = (filters) => urlOf('/', { range, service, ...filters });
  const reset = search && (
    <Link class="button" href="/overview">
      Show everything
    </Link>
  );
  return (
    <div class="screen" aria-busy={loading}>
      <div class="toolbar overview-toolbar">
        <h1>Overview</h1>
        <Choice
          label="Service"
          any="All services"
          value={service}
          options={facets?.services ?? []}
          onChange={(to) => setFilters({ service: to })}
        />
        <fieldset class="overview-ranges" aria-label="Time range">
          {[...RANGES.keys(), ''].map((option) => (
            <button
              key={option}
              type="button"
              aria-pressed={option === range}
              onClick={() => setFilters({ range: option })}
            >
              {option || 'All'}
            </button>
          ))}
        </fieldset>
      </div>
      {stats && <Stale error={error} />}
      {!stats && error && (
        <Notice isError title="The overview couldn't be loaded" detail={error}>
          {reset}
        </Notice>
      )}
      {isEmpty && <Notice title="No spans match">{reset}</Notice>}
      {stats && (
        <>
          <Requests stats={stats} listOf={listOf} />
          <Routes stats={stats} listOf={listOf} />
          <Models stats={stats} listOf={listOf} />
          <Operations stats={stats} listOf={listOf} />
        </>
      )}
    </div>
  );
}
