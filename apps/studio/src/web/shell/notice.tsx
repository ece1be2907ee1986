import type { ComponentChildren } from 'preact';
import { useConnection } from '../live.ts';

interface NoticeProps {
  title: string;
  detail?: string;
  isError?: boolean;
  /** What the user can do about it. */
  children?: ComponentChildren;
}

/** Stands in for content that is missing. */
export function Notice({ title, detail, isError, children }: NoticeProps) {
  return (
    <div class="card shell-notice" role={isError ? 'alert' : 'status'}>
      <h2 class={isError ? 'danger' : undefined}>{title}</h2>
      {detail && <p class="muted">{detail}</p>}
      {children}
    </div>
  );
}

/** Sits above content that is still shown although its refresh failed. */
export function Stale({ error }: { error: string | undefined }) {
  const { state } = useConnection();
  // A lost connection has its own banner.
  if (!error || state === 'lost') return null;
  return (
    <p class="danger" role="alert">
      This may be out of date. {error}
    </p>
  );
}
