import type { Request } from 'express';
import { type App, type Layer, type Router, routerOf } from './internals.ts';
import type { Frame } from './journey.ts';
import { pieceOf, watch } from './layers.ts';
import { join } from './templates.ts';

const MAX_DEPTH = 32;

/** Watches the apps that a request is in, and retraces the mounts that it passed before reaching `middleware`. */
export function locate(req: Request, middleware: unknown): Frame | undefined {
  const routers: Router[] = [];
  for (let app = req.app as unknown as App | undefined; app && routers.length < MAX_DEPTH; app = app.parent) {
    const router = routerOf(app);
    if (!router) break;
    watch(router);
    routers.push(router);
  }
  const root = routers.at(-1);
  return root && req.baseUrl ? retrace(req, middleware, root, routers) : undefined;
}

function retrace(
  req: Request,
  middleware: unknown,
  root: Router,
  routers: readonly Router[],
): Frame | undefined {
  const { baseUrl } = req;
  return search({ router: root, base: '', consumed: 0, parent: undefined }, routers.length - 1, 0);

  function search(frame: Frame, appIndex: number, depth: number): Frame | undefined {
    if (depth > MAX_DEPTH) return undefined;
    const rest = baseUrl.slice(frame.consumed);
    for (const layer of frame.router.stack) {
      if (layer.route) {
        if (rest === '' && layer.route === req.route) return frame;
        continue;
      }
      const matched = matchedText(layer, rest);
      if (matched === undefined) continue;
      if (layer.handle === middleware && matched === rest) return frame;
      // Any plain function may be the closure that hides the next sub-app.
      const visible = routerOf(layer.handle);
      const router = visible ?? routers[appIndex - 1];
      if (!router) continue;
      const piece = pieceOf(layer, frame.router);
      const base = join(frame.base, typeof piece === 'string' ? piece : piece(matched));
      const inner = { router, base, consumed: frame.consumed + matched.length, parent: frame };
      const found = search(inner, visible ? appIndex : appIndex - 1, depth + 1);
      if (found) return found;
    }
    return undefined;
  }
}

function matchedText(layer: Layer, path: string): string | undefined {
  try {
    const match = layer.match(path || '/');
    if (!match) return undefined;
    return (match === true ? layer.path : match.path)?.replace(/\/$/, '');
  } catch {
    // Broken percent-encoding, which Express reports itself.
    return undefined;
  }
}
