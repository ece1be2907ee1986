import { type ClientCall, isAbort, startCall } from './call.ts';
import { targetOfUrl } from './target.ts';

/** Wraps `fetch` to trace its calls, for a runtime that publishes no diagnostics channels. Node needs none. */
export function traceFetch(send: typeof fetch): typeof fetch {
  return async (input, init) => {
    let call: ClientCall | undefined;
    let sent = init;
    try {
      const request = typeof input === 'object' && 'url' in input ? input : undefined;
      const url = new URL(request?.url ?? String(input));
      const headers = new Headers(init?.headers ?? request?.headers);
      const method = (init?.method ?? request?.method ?? 'GET').toUpperCase();
      if (url.protocol.startsWith('http')) call = startCall(method, () => targetOfUrl(url));
      call?.propagate(
        (name) => headers.has(name),
        (name, value) => headers.set(name, value),
      );
      if (call) sent = withHeaders(init, headers);
    } catch {
      // Bad arguments are for `fetch` to report.
    }
    try {
      const response = await send(input, sent);
      call?.responded(response.status, () => response.headers.get('location') ?? undefined);
      return response;
    } catch (error) {
      if (isAbort(error) || typeof (error as Error | undefined)?.message !== 'string') call?.aborted();
      else call?.failed(error as Error);
      throw error;
    }
  };
}

/** The options may be a Request, as in `fetch(url, request)`, whose members a spread would not copy. */
function withHeaders(init: RequestInit | undefined, headers: Headers): RequestInit {
  const copy = { ...init, headers };
  if (!init || !('url' in init)) return copy;
  return new Proxy(copy, { get: (own, key) => Reflect.get(key in own ? own : init, key) });
}
