// The built packages on every Node that they support.
import { satisfies } from 'semver';
import { describe, test } from 'vitest';
import { ALL_NODES } from './runtimes/nodes.ts';
import { project } from './runtimes/project.ts';
import { expectTracedShop } from './runtimes/shop.ts';

const NEST = ['common', 'core', 'platform-express', 'platform-fastify'].map((name) => `@nestjs/${name}`);
const nestFrom = (folder) => Object.fromEntries([...NEST, 'rxjs'].map((name) => [name, folder]));
const libraries = {
  express: 'packages/express',
  koa: 'packages/koa',
  '@koa/router': ['packages/koa', 'koa-router13'],
  fastify: 'packages/fastify',
  '@hono/node-server': 'packages/hono',
};
const newest = project('adapters', { ...libraries, hono: 'packages/hono', ...nestFrom('packages/nestjs') });
// Hono 5 and Nest 12 need a Node that can `require()` an ES module.
const previous = project('adapters', {
  ...libraries,
  hono: ['packages/hono', 'hono4'],
  ...nestFrom('packages/nestjs/test/nest11'),
});

describe.each(ALL_NODES)('Node $version', (node) => {
  const folder = satisfies(node.version, '>=22.12') ? newest : previous;

  test.each(['http', 'express', 'koa', 'fastify', 'hono', 'nest on express', 'nest on fastify'])(
    '%s traces, propagates, redacts, and delivers at exit',
    (framework) => expectTracedShop({ folder, node, args: ['serve.cjs', framework] }),
  );
});
