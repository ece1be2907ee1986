import { requestSpan } from '@spanloom/core';
import { traceHandler } from '@spanloom/core/http';
import { arrived, httpContract, loadingContract } from '@spanloom/testkit/contract';

const NO_ROUTER = 'node:http has no router';

const ROUTES = ['/', '/users/:id', '/teams/:teamId/members/:memberId', '/api/invoices/:id', '/codes/:code']
  .concat('/files/*', '/json', '/events', '/deep', '/raw', '/login', '/waited')
  .map((route) => ({
    route,
    pattern: new RegExp(`^${route.replace(/:\w+/g, '[^/]+').replace('*', '.+')}$`),
  }));

httpContract({
  name: 'node:http',
  wildcardRoute: '/files/*',
  headerOf: (req, name) => req.headers[name],
  skip: {
    'names regular expression and array routes from their declarations': NO_ROUTER,
    'does not take a later pathless middleware for the route': NO_ROUTER,
    'names a plain mounted function for its mount path': NO_ROUTER,
    'keeps the context through concurrent multipart uploads': 'node:http has no multipart parser',
    'records what a parser made of a body that it read first': 'node:http has no body parser',
    'keeps the span open for the body of a web Response': 'node:http handlers return no Response',
  },
  createApp(scene, options) {
    async function handler(req, res) {
      const [path] = req.url.split('?');
      if (req.method === 'OPTIONS') return res.writeHead(204).end();
      const route = ROUTES.find(({ pattern }) => pattern.test(path))?.route;
      if (!route) return res.writeHead(404).end();
      requestSpan().setAttribute('http.route', route);
      if (route === '/codes/:code') return res.writeHead(Number(path.slice(7)), { 'x-reply': 'yes' }).end();
      if (route === '/raw') return scene.raw(req, res);
      const answer = async () => res.end(await scene.act(req));
      if (route === '/login') return traceHandler(answer, { sensitive: true })(req, res);
      if (route === '/waited')
        return arrived(req).then(() => traceHandler(answer, { captureBody: true })(req, res));
      // Callbacks on the request's events are where a context gets lost.
      if (route === '/json') return req.on('end', () => res.end(scene.act(req))).resume();
      if (route !== '/events') return res.end(await scene.act(req));
      res.setHeader('content-type', 'text/event-stream');
      for await (const chunk of scene.stream()) res.write(chunk);
      res.end();
    }
    const listener = options ? traceHandler(handler, options) : handler;
    return (req, res) => listener(req, res).catch(() => res.writeHead(500).end('handled'));
  },
});

loadingContract({
  name: 'node:http',
  packageUrl: new URL('../..', import.meta.url),
  imports: { '@spanloom/core/http': '{ traceHandler }', '@spanloom/core': '{ requestSpan }' },
  source: `
    const traced = traceHandler(async (req, res) => {
      requestSpan().setAttribute('http.route', req.url === '/red' ? '/red' : '/blue/:shade');
      res.end(work());
    });
    const listener = (req, res) => traced(req, res).catch(() => res.writeHead(500).end());`,
});
