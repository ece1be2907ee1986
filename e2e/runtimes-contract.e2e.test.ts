// The adapters' whole contract, and the parts of core that lean on the engine, on each Node but that of `npm test`.
import { test } from 'vitest';
import { NODE } from './runtimes/nodes.ts';
import { expectSuitesPass } from './versions/suites.ts';

const files = [
  ...['express', 'koa', 'fastify', 'hono', 'nestjs'].map((folder) => `${folder}/src/contract.test.ts`),
  'express/src/shapes.test.ts',
  'core/src/runtime/side-table.test.ts',
  'core/src/model/snapshot.test.ts',
  'core/src/http/client/outgoing.test.ts',
  'otel/src/register.test.ts',
];

/** One version of each framework is enough here. Hono 5 needs Node 22. */
const OTHER_VERSIONS = [
  'Express 4',
  'with router 2\\.',
  'Koa 2',
  'Fastify 4',
  'Hono 5',
  'Hono on a host',
  'traceFetchHandler',
];

test.each([NODE[20], NODE[22], NODE[26]])('the contract holds on Node $version', ({ version, path }) =>
  expectSuitesPass({
    files,
    node: path,
    except: OTHER_VERSIONS,
    swaps: version.startsWith('20.') ? { 'fast-check': 'fast-check4' } : {},
  }),
);
