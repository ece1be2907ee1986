import { Link, withQuery } from '../router.ts';

/** Cursors only lead to older traces, so the way back is remembered: from a page's address to the one before. */
const newerPages = new Map<string, string>();

export function Pager({ params, next }: { params: URLSearchParams; next: string | undefined }) {
  const at = (cursor?: string) => {
    const query = new URLSearchParams(params);
    query.delete('cursor');
    if (cursor) query.set('cursor', cursor);
    return withQuery('/', query);
  };
  const here = withQuery('/', params);
  const newer = newerPages.get(here);
  const turn = (event: MouseEvent) => {
    if (!(event.target instanceof HTMLAnchorElement)) return;
    if (event.target.rel === 'next') newerPages.set(at(next), here);
    scrollTo(0, 0);
  };
  return (
    <nav class="toolbar" aria-label="Pages" onClickCapture={turn}>
      {params.has('cursor') && (
        <Link class="button" href={at()}>
          Newest
        </Link>
      )}
      {newer && newer !== at() && (
        <Link class="button" rel="prev" href={newer}>
          Newer
        </Link>
      )}
      {next && (
        <Link class="button" rel="next" href={at(next)}>
          Older
        </Link>
      )}
    </nav>
  );
}
