import { arrived, httpContract, loadingContract } from '@spanloom/testkit/contract';
import multer from 'multer';
import { versions } from '../test/versions.ts';
import { tracingMiddleware } from './index.ts';

for (const { name, express, wildcard } of versions) {
  httpContract({
    name,
    wildcardRoute: `/files/${wildcard}`,
    headerOf: (req, header) => req.get(header),
    skip: { 'keeps the span open for the body of a web Response': 'Express handlers return no Response' },
    createApp(scene, options) {
      const app = express();
      const pass = (_req, _res, next) => next();
      const passLater = (_req, _res, next) => setImmediate(next);
      const act = (req, res, next) => {
        const sent = Promise.resolve(scene.act(req)).then((text) => res.send(text));
        return name === 'Express 4' ? sent.catch(next) : sent;
      };
      if (options) app.use(tracingMiddleware(options));
      app.use((req, res, next) => (req.method === 'OPTIONS' ? res.sendStatus(204) : next()));
      app.get('/', act);
      app.all('/users/:id', act);
      const members = express.Router().get('/:memberId', act);
      app.use('/teams', express.Router().use(pass).use('/:teamId/members', members));
      app.use('/api', express.Router().get('/invoices/:id', act));
      app.get(/^\/pattern\/\d+$/, act);
      app.get(['/list/:id', /^\/array\/\d+$/], act);
      app.get(`/files/${wildcard}`, act);
      app.use(express.Router().get('/items/:id', act).use(pass));
      app.use('/status', act);
      app.use(['/ping', '/pong'], act);
      app.get('/codes/:code', (req, res) => res.status(Number(req.params.code)).set('x-reply', 'yes').end());
      app.post('/json', express.json(), act);
      app.all('/raw', (req, res) => scene.raw(req, res));
      if (options) {
        const capture = tracingMiddleware({ captureBody: true });
        app.post('/login', express.json(), tracingMiddleware({ sensitive: true }), act);
        app.post('/parsed', express.json(), capture, act);
        app.post('/waited', (req, _res, next) => arrived(req).then(next), capture, express.json(), act);
      }
      app.post('/upload', multer().single('file'), act);
      app.get('/events', async (_req, res) => {
        res.type('text/event-stream');
        for await (const chunk of scene.stream()) res.write(chunk);
        res.end();
      });
      let deep = express.Router().get('/', act);
      for (let level = 0; level < 5; level++) deep = express.Router().use(pass, passLater, deep);
      app.use('/deep', deep);
      app.use((error, req, res, next) =>
        req.path.startsWith('/api/') ? res.status(500).send('handled') : next(error),
      );
      return app;
    },
  });
}

for (const framework of ['express', 'express4']) {
  loadingContract({
    name: framework,
    packageUrl: new URL('..', import.meta.url),
    imports: { [framework]: 'express', '@spanloom/express': '{ tracingMiddleware }' },
    // A sub-app, because a minifier renames the closure that mounts it.
    source: `
      const answer = (req, res) => res.send(work());
      const listener = express()
        .use(tracingMiddleware())
        .use('/red', express.Router().get('/', answer))
        .use('/blue', express().use('/:shade', express.Router().get('/', answer)));`,
  });
}
