// The address bar holds the page's state, so every view can be shared, reloaded and gone back to.
import { type ComponentProps, h } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';

const NAVIGATED = 'spanloom:navigated';

export function navigate(url: string, { replace = false }: { replace?: boolean } = {}): void {
  const target = new URL(url, location.href);
  if (target.href === location.href) return;
  const leaves = target.pathname !== location.pathname;
  history[replace ? 'replaceState' : 'pushState'](null, '', target);
  if (leaves) scrollTo(0, 0);
  dispatchEvent(new Event(NAVIGATED));
}

/** The current address. The component is drawn again when it changes. */
export function useLocation(): URL {
  const [, setHref] = useState(location.href);
  useLayoutEffect(() => {
    const update = () => setHref(location.href);
    addEventListener('popstate', update);
    addEventListener(NAVIGATED, update);
    return () => {
      removeEventListener('popstate', update);
      removeEventListener(NAVIGATED, update);
    };
  }, []);
  const { href } = location;
  return useMemo(() => new URL(href), [href]);
}

/** A path with the parameters that have a value. */
export function urlOf(path: string, params: Record<string, string | number | undefined>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined && value !== '') query.set(name, String(value));
  }
  return withQuery(path, query);
}

export const withQuery = (path: string, query: URLSearchParams): string =>
  query.size > 0 ? `${path}?${query}` : path;

type LinkProps = Omit<ComponentProps<'a'>, 'href' | 'onClick' | 'role'> & { href: string; replace?: boolean };

/** A link within the page. Clicks that ask for a new tab or window are left to the browser. */
export function Link({ replace, ...props }: LinkProps) {
  const onClick = (event: MouseEvent) => {
    if (event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(props.href, { replace });
  };
  return h('a', { ...props, onClick });
}
