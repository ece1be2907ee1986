import type { Ending } from '../../events.ts';
import { hasMethod } from '../../values.ts';

/** Neither method may throw. `end` may be called more than once. */
export interface BodyWatcher {
  chunk(bytes: Uint8Array): void;
  end(ending: Ending): void;
}

/** The constructor of Response cannot set these, and refuses some status texts that a server may send. */
function withOrigin(copy: Response, original: Response): Response {
  const kept = (value: unknown) => ({ value, configurable: true });
  return Object.defineProperties(copy, {
    statusText: kept(original.statusText),
    url: kept(original.url),
    redirected: kept(original.redirected),
    type: kept(original.type),
    clone: kept(() => withOrigin(Response.prototype.clone.call(copy), original)),
  });
}

/** The same response, whose chunks the watcher sees as the caller reads them. Nothing is read ahead. */
export function watchBody(response: Response, watcher: BodyWatcher): Response {
  const source = response.body;
  // Response refuses a status above 599, which a server may still send.
  if (!source || !hasMethod(source, 'getReader') || source.locked || response.status > 599) {
    watcher.end({});
    return response;
  }
  const reader = source.getReader();
  // This also tells of an abort or a lost connection while nobody is reading.
  reader.closed.catch((error) => watcher.end({ error }));
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await reader.read();
        if (done) {
          watcher.end({});
          controller.close();
        } else {
          controller.enqueue(value);
          watcher.chunk(value);
        }
      },
      cancel(reason) {
        watcher.end({ aborted: true });
        return reader.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
  return withOrigin(new Response(body, { status: response.status, headers: response.headers }), response);
}
