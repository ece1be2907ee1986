// What the overview's tables are made of.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { formatShare } from '../format.ts';
import { Link } from '../router.ts';
import { Service } from '../shell/service.tsx';

const FIRST_ROWS = 10;

interface TableProps<T> {
  title: string;
  head: ComponentChildren;
  items: readonly T[];
  children: (item: T) => ComponentChildren;
}

export function Table<T>({ title, head, items, children }: TableProps<T>) {
  const [showsAll, setShowsAll] = useState(false);
  if (items.length === 0) return null;
  return (
    <section class="card overview-table">
      <h2>{title}</h2>
      <table class="rows" aria-label={title}>
        <thead>{head}</thead>
        <tbody>{(showsAll ? items : items.slice(0, FIRST_ROWS)).map(children)}</tbody>
      </table>
      {items.length > FIRST_ROWS && (
        <button type="button" class="overview-more" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show ${items.length - FIRST_ROWS} more`}
        </button>
      )}
    </section>
  );
}

export const ChartHead = ({ of }: { of: string }) => (
  <th class="overview-chart" aria-label={`${of}, as a chart`} />
);

export const NameCell = ({ name, service, href }: { name: string; service?: string; href: string }) => (
  <td>
    <Link class="row-link" href={href} title={name}>
      {name || '(no name)'}
    </Link>
    {service && <Service name={service} />}
  </td>
);

export const ErrorsCell = ({
  errors,
  count,
  wideOnly,
}: {
  errors: number;
  count: number;
  wideOnly?: boolean;
}) => (
  <td class={`number ${errors > 0 ? 'danger' : 'muted'} ${wideOnly ? 'wide-only' : ''}`}>
    {formatShare(errors, count)}
  </td>
);
