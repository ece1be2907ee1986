import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const imports = {
  '@nestjs/common': 'Controller, Get, Module',
  '@nestjs/core': 'NestFactory',
  '@spanloom/nestjs': 'Traced, TracingModule',
};

const APP = `
class Hello {
  greet() { return 'hello'; }
}
Get(':name')(Hello.prototype, 'greet', Object.getOwnPropertyDescriptor(Hello.prototype, 'greet'));
Controller()(Hello);
Traced()(Hello);
class Root {}
Module({ imports: [TracingModule.forRoot()], controllers: [Hello] })(Root);
NestFactory.create(Root, { logger: false }).then(async (app) => {
  await app.enableShutdownHooks().listen(0, '127.0.0.1');
  await (await fetch((await app.getUrl()) + '/you')).text();
  process.kill(process.pid, 'SIGTERM');
});`;

test.each(['module', 'commonjs'])('the build runs as %s, and delivers on SIGTERM', (type) => {
  const header = Object.entries(imports).map(([from, names]) =>
    type === 'module' ? `import { ${names} } from '${from}';` : `const { ${names} } = require('${from}');`,
  );
  const { stderr, signal } = spawnSync(
    process.execPath,
    [`--input-type=${type}`, '-e', header.join('') + APP],
    {
      cwd: new URL('..', import.meta.url),
      env: { OTEL_TRACES_EXPORTER: 'console' },
      encoding: 'utf8',
      timeout: 60_000,
      killSignal: 'SIGKILL',
    },
  );
  expect(stderr).toMatch(/GET \/:name[\s\S]*Hello\.greet/);
  expect(signal).toBe('SIGTERM');
});
