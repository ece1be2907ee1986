// Picks the screen for the address.
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { ListPage } from '../list/list-page.tsx';
import { OverviewPage } from '../overview/overview-page.tsx';
import { useLocation } from '../router.ts';
import { TracePage } from '../trace/trace-page.tsx';
import { Banners, Header } from './header.tsx';
import { Notice } from './notice.tsx';

export function App() {
  const { pathname } = useLocation();
  return (
    <>
      <Header />
      <Banners />
      <main>
        <Screen key={pathname} path={pathname} />
      </main>
    </>
  );
}

function Screen({ path }: { path: string }) {
  const [fault] = useErrorBoundary();
  const traceId = /^\/traces\/([^/]+)\/?$/.exec(path)?.[1];
  useEffect(() => {
    if (!traceId) document.title = `${path === '/overview' ? 'Overview' : 'Traces'} · spanloom Studio`;
  }, [path, traceId]);

  if (!fault) {
    if (traceId) return <TracePage traceId={traceId} />;
    if (path === '/overview') return <OverviewPage />;
    if (path === '/') return <ListPage />;
  }
  return (
    <div class="screen">
      <Notice title={fault ? "This page couldn't be drawn" : 'No such page'} detail={fault && String(fault)}>
        <a class="button" href="/">
          Go to the traces
        </a>
      </Notice>
    </div>
  );
}
