import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startReceiver } from '@spanloom/testkit/receiver';
import { expect } from 'vitest';
import { run } from './user.ts';

export const EXPRESS = 'express@5.3.0';

/** What the other apps need. npm adds Koa and Nest themselves, as the adapters' peers. */
export const FRAMEWORK_PARTS = ['@koa/router@15', '@nestjs/platform-express@12'];

/** A small program, set up as the docs say, that prints `"7"` and makes one trace. */
export interface App {
  name: string;
  imports: [binding: string, specifier: string][];
  body: string;
  /** The root span's name, and then its children's. */
  spans: [string, ...string[]];
}

const CALL_SERVER = `
async function call(server) {
  const response = await fetch('http://127.0.0.1:' + server.address().port + '/users/7');
  console.log(process.version, JSON.stringify(await response.text()));
  server.close();
  server.closeAllConnections();
}`;
const REQUEST_SPANS: App['spans'] = ['GET /users/:id', 'load user'];

/** `names` are those that an install gives to core and to the adapter. */
const expressApp = (names: { core: string; express: string }): App => ({
  name: 'express',
  imports: [
    ['express', 'express'],
    ['{ span }', names.core],
    ['{ tracingMiddleware }', names.express],
  ],
  body: `${CALL_SERVER}
    const app = express();
    app.use(tracingMiddleware());
    app.get('/users/:id', (request, response) => response.send(span('load user', () => request.params.id)));
    const server = app.listen(0, '127.0.0.1', () => call(server));`,
  spans: REQUEST_SPANS,
});

export const OTHER_APPS: App[] = [
  {
    name: 'koa',
    imports: [
      ['Koa', 'koa'],
      ['{ Router }', '@koa/router'],
      ['{ span }', '@spanloom/core'],
      ['{ tracingMiddleware }', '@spanloom/koa'],
    ],
    body: `${CALL_SERVER}
      const router = new Router().get('/users/:id', (ctx) => {
        ctx.body = span('load user', () => ctx.params.id);
      });
      const app = new Koa().use(tracingMiddleware()).use(router.routes());
      const server = app.listen(0, '127.0.0.1', () => call(server));`,
    spans: REQUEST_SPANS,
  },
  {
    name: 'nest',
    imports: [
      ['{ Controller, Get, Module }', '@nestjs/common'],
      ['{ NestFactory }', '@nestjs/core'],
      ['{ Traced, TracingModule }', '@spanloom/nestjs'],
    ],
    // The decorators are applied as TypeScript's output applies them.
    body: `${CALL_SERVER}
      class Users { load() { return '7'; } }
      const load = Object.getOwnPropertyDescriptor(Users.prototype, 'load');
      const decorated = Reflect.decorate([Get('users/:id'), Traced('load user')], Users.prototype, 'load', load);
      Object.defineProperty(Users.prototype, 'load', decorated);
      Controller()(Users);
      class AppModule {}
      Module({ imports: [TracingModule.forRoot()], controllers: [Users] })(AppModule);
      NestFactory.create(AppModule, { logger: false }).then((app) => app.listen(0, '127.0.0.1')).then(call);`,
    spans: REQUEST_SPANS,
  },
  {
    name: 'agent',
    imports: [['{ traceAgent }', '@spanloom/agent']],
    body: `
      traceAgent('support', async (run) => {
        await run.llm({ model: 'gpt-4o', messages: [] }, async () => 'Look it up.');
        return run.tool('search', { query: 'user' }, () => '7');
      }).then((answer) => console.log(process.version, JSON.stringify(answer)));`,
    spans: ['invoke_agent support', 'chat gpt-4o', 'execute_tool search'],
  },
];

export const expectTracedRequest = (folder: string, names: { core: string; express: string }) =>
  expectTraced(folder, expressApp(names));

/** Runs an app in `folder`, as ESM and as CommonJS, and checks what reaches a receiver. */
export async function expectTraced(folder: string, app: App): Promise<void> {
  const headers = {
    [`${app.name}.mjs`]: app.imports.map(([binding, name]) => `import ${binding} from '${name}';`),
    [`${app.name}.cjs`]: app.imports.map(([binding, name]) => `const ${binding} = require('${name}');`),
  };

  for (const [file, header] of Object.entries(headers)) {
    writeFileSync(join(folder, file), header.join('\n') + app.body);
    const receiver = await startReceiver();
    try {
      const output = await run(folder, ['node', file], { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url });
      expect(output).toMatch(/^v20\.\S+ "7"\n$/);
      const { spans } = receiver;
      expect(spans.map((span) => span.name).sort(), file).toEqual(app.spans.toSorted());
      const root = spans.find((span) => span.name === app.spans[0]);
      for (const child of spans.filter((span) => span !== root)) {
        expect(child, file).toMatchObject({ traceId: root?.traceId, parentSpanId: root?.spanId });
      }
    } finally {
      await receiver.close();
    }
  }
}

/** Checks that each specifier loads in `folder`, with the same exports for `import` and `require`. */
export async function expectLoadable(folder: string, specifiers: string[]): Promise<void> {
  const script = `(async () => {
    const names = (module) => Object.keys(module).sort();
    const found = [];
    for (const name of process.argv.slice(1)) found.push([name, names(await import(name)), names(require(name))]);
    console.log(JSON.stringify(found));
  })()`;
  const found = JSON.parse(await run(folder, ['node', '-e', script, ...specifiers]));
  expect(found).toHaveLength(specifiers.length);
  for (const [name, imported, required] of found) {
    expect(imported, name).not.toEqual([]);
    expect(required, name).toEqual(imported);
  }
}

/** The specifiers of a package's entry points. */
export function entryPointsOf({ name, exports = {} }: { name: string; exports?: object }): string[] {
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => name + subpath.slice(1));
}
