// The bar above every screen, and the banners under it.
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatCount, formatCountOf } from '../format.ts';
import { setRecording, useConnection } from '../live.ts';
import { Link, useLocation } from '../router.ts';
import { currentTheme, prefersDark, setTheme } from '../theme.ts';
import { Icon } from './icon.tsx';

export function Header() {
  const { pathname, search } = useLocation();
  const onOverview = pathname === '/overview';
  // From another screen, the tab leads back to the list as it was filtered.
  const listSearch = useRef('');
  if (pathname === '/') listSearch.current = search;
  const { state, status } = useConnection();
  const feed = state !== 'open' ? state : status?.recording === false ? 'paused' : 'live';
  return (
    <header class="shell-header">
      <span class="shell-brand">
        <img src="/assets/icon.svg" alt="" width="22" height="22" />
        <span class="wide-only">
          spanloom <span class="muted">Studio</span>
        </span>
      </span>
      <nav aria-label="Screens">
        <Link
          href={pathname === '/' ? '/' : `/${listSearch.current}`}
          aria-current={onOverview ? undefined : 'page'}
        >
          Traces
        </Link>
        <Link href="/overview" aria-current={onOverview ? 'page' : undefined}>
          Overview
        </Link>
      </nav>
      {status && (
        <span class="muted wide-only">
          {formatCountOf(status.traces, 'trace')} · {formatCountOf(status.spans, 'span')}
        </span>
      )}
      <span class={`shell-feed is-${feed}`} role="status">
        <span>{{ connecting: 'Connecting', lost: 'Offline', paused: 'Paused', live: 'Live' }[feed]}</span>
      </span>
      {status && state === 'open' && <PauseButton recording={status.recording} />}
      <ThemeButton />
    </header>
  );
}

function PauseButton({ recording }: { recording: boolean }) {
  const [error, setError] = useState<string>();
  const toggle = () => {
    setError(undefined);
    setRecording(!recording).catch((cause: Error) => setError(cause.message));
  };
  const verb = recording ? 'Pause' : 'Resume';
  return (
    <>
      {error && (
        <span class="danger" role="alert">
          {error}
        </span>
      )}
      <button
        type="button"
        class="button"
        aria-label={`${verb} recording`}
        title="While recording is paused, what arrives is discarded"
        onClick={toggle}
      >
        <Icon name={recording ? 'pause' : 'play'} />
        <span class="wide-only">{verb}</span>
      </button>
    </>
  );
}

function ThemeButton() {
  const [theme, setShown] = useState(currentTheme);
  useEffect(() => {
    const follow = () => setShown(currentTheme());
    prefersDark.addEventListener('change', follow);
    return () => prefersDark.removeEventListener('change', follow);
  }, []);
  const other = theme === 'dark' ? 'light' : 'dark';
  const label = `Switch to the ${other} theme`;
  const toggle = () => {
    setTheme(other);
    setShown(other);
  };
  return (
    <button type="button" class="button" aria-label={label} title={label} onClick={toggle}>
      <Icon name={theme === 'dark' ? 'sun' : 'moon'} />
    </button>
  );
}

export function Banners() {
  const { state, status } = useConnection();
  if (state === 'lost') {
    return (
      <p class="shell-banner is-lost" role="alert">
        The connection to Studio is lost, so this page may be out of date. Trying again…
      </p>
    );
  }
  if (status?.recording !== false) return null;
  return (
    <p class="shell-banner" role="status">
      Recording is paused: new spans and logs are discarded
      {status.discarded > 0 && ` (${formatCount(status.discarded)} so far)`}.
    </p>
  );
}
