// The live list of traces.
import './list.css';
import type { TracePage } from '../../model.ts';
import { useArrivals } from '../live.ts';
import { requestWith } from '../query.ts';
import { Link, useLocation } from '../router.ts';
import { FirstTrace } from '../shell/first-trace.tsx';
import { Notice, Stale } from '../shell/notice.tsx';
import { useRowKeys } from '../shell/row-keys.ts';
import { useLoad } from '../use-load.ts';
import { FILTERS, Filters, isFiltered } from './filters.tsx';
import { TraceTable } from './trace-table.tsx';

export function ListPage() {
  const { search, searchParams: params } = useLocation();
  const { data, previous, error, loading } = useLoad(
    search,
    async (signal) => ({
      params,
      page: await requestWith<TracePage>('/api/traces', [...FILTERS, 'limit', 'cursor'], params, signal),
    }),
    useArrivals(500),
  );
  useRowKeys();

  const shown = data ?? previous;
  const isEmpty = shown?.page.traces.length === 0;
  if (isEmpty && !isFiltered(shown.params) && !shown.params.has('cursor')) return <FirstTrace />;
  const reset = (
    <Link class="button" href="/">
      Show all traces
    </Link>
  );
  return (
    <div class="screen" aria-busy={loading}>
      <h1 class="visually-hidden">Traces</h1>
      <Filters params={params} />
      {shown && <Stale error={error} />}
      {!shown && error && (
        <Notice isError title="The traces couldn't be loaded" detail={error}>
          {search && reset}
        </Notice>
      )}
      {isEmpty && (
        <Notice title="No traces match" detail="New ones that do will show up here.">
          {reset}
        </Notice>
      )}
      {shown && !isEmpty && <TraceTable page={shown.page} params={shown.params} />}
    </div>
  );
}
