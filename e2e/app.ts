import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startReceiver } from '@spanloom/testkit/receiver';
import { expect } from 'vitest';
import { run } from './user.ts';

export const EXPRESS = 'express@5.3.0';

/** The names that an install gives to core and to the Express adapter. */
interface Specifiers {
  core: string;
  express: string;
}

const APP = `
const app = express();
app.use(tracingMiddleware());
app.get('/users/:id', (request, response) => response.json(span('load user', () => request.params.id)));
const server = app.listen(0, '127.0.0.1', async () => {
  const response = await fetch('http://127.0.0.1:' + server.address().port + '/users/7');
  console.log(process.version, await response.text());
  server.close();
  server.closeAllConnections();
});
`;

/** Runs a small Express app in `folder`, as ESM and as CommonJS, and checks what reaches a receiver. */
export async function expectTracedRequest(folder: string, names: Specifiers): Promise<void> {
  const imports = [
    ['express', 'express'],
    ['{ span }', names.core],
    ['{ tracingMiddleware }', names.express],
  ];
  const apps = {
    'app.mjs': imports.map(([binding, name]) => `import ${binding} from '${name}';`),
    'app.cjs': imports.map(([binding, name]) => `const ${binding} = require('${name}');`),
  };

  for (const [file, header] of Object.entries(apps)) {
    writeFileSync(join(folder, file), header.join('\n') + APP);
    const receiver = await startReceiver();
    try {
      const output = await run(folder, ['node', file], { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url });
      expect(output).toMatch(/^v20\.\S+ "7"\n$/);
      const { spans } = receiver;
      expect(spans.map((span) => span.name).sort(), file).toEqual(['GET /users/:id', 'load user']);
      const request = spans.find((span) => span.name === 'GET /users/:id');
      expect(spans).toContainEqual(
        expect.objectContaining({ traceId: request?.traceId, parentSpanId: request?.spanId }),
      );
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
