// Where another instrumentation traces the same call, the span is that one's to fill in and end.
import { shared } from '../../runtime/shared.ts';
import type { SideTable } from '../../runtime/side-table.ts';
import type { TracedSpan } from '../../tracer/local-trace.ts';

interface Fetch {
  readonly method: string;
  readonly path: string;
}

interface Overlap {
  /** The `node:http` requests that have a span already. */
  nodeRequests?: WeakSet<object>;
  /** Whether another subscriber to undici's channels may exist. */
  sharesFetch?: boolean;
  /** Both subscribers hear of a request in one turn, in either order. The first leaves word here. */
  claimed?: string | undefined;
  offered?: { request: Fetch; span: TracedSpan; calls: SideTable<object, unknown> } | undefined;
}

export const overlap = shared<Overlap>('outgoing overlap', () => ({}));

const keyOf = ({ method, path }: Fetch) =>
  `${method.toUpperCase()} ${new URL(`http://host${path.startsWith('/') ? path : '/'}`).pathname}`;

function forget(): void {
  overlap.claimed = undefined;
  overlap.offered = undefined;
}

export function claimNodeRequest(request: object): void {
  overlap.nodeRequests ??= new WeakSet();
  overlap.nodeRequests.add(request);
}

export function expectFetchClaims(): void {
  overlap.sharesFetch = true;
}

/** Takes over the request that undici is announcing. Returns its span, if we began one and wrote its headers. */
export function claimFetch(request: Fetch): TracedSpan | undefined {
  const { offered } = overlap;
  const key = keyOf(request);
  forget();
  if (offered && keyOf(offered.request) === key) {
    offered.calls.set(offered.request, undefined);
    return offered.span;
  }
  overlap.claimed = key;
  queueMicrotask(forget);
  return undefined;
}

export function takeFetchClaim(request: Fetch): boolean {
  const { claimed } = overlap;
  if (claimed === undefined) return false;
  forget();
  return claimed === keyOf(request);
}

export function offerFetch(request: Fetch, span: TracedSpan, calls: SideTable<object, unknown>): void {
  if (!overlap.sharesFetch) return;
  overlap.offered = { request, span, calls };
  queueMicrotask(forget);
}
