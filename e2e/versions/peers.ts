// Which tests hold each peer range to its word. An alias in e2e/package.json is named for its package and version.

export const aliasOf = (name: string, version: string) =>
  `${name.replace('@', '').replace('/', '-')}-${version}`;

/** Unit tests to run again, with the oldest versions that a package claims. */
interface FloorRun {
  /** The folders whose peers these are. */
  packages: string[];
  /** By the name that the tests import: the library, and its version. */
  libraries: Record<string, [name: string, version: string]>;
  files: string[];
  except?: string[];
}

const same = (version: string, ...names: string[]): FloorRun['libraries'] =>
  Object.fromEntries(names.map((name) => [name, [name, version]]));

const NEST = [
  'common',
  'core',
  'microservices',
  'platform-express',
  'platform-fastify',
  'platform-ws',
  'websockets',
];
const nest = (version: string) => ({
  ...same(version, ...NEST.map((name) => `@nestjs/${name}`)),
  ...same('7.2.0', 'rxjs'),
});
const NEST_TESTS = ['contract', 'module', 'traced'].map((name) => `nestjs/src/${name}.test.ts`);
const adapterTests = (folder: string) => [`${folder}/src/contract.test.ts`, `${folder}/src/index.test.ts`];

export const FLOOR_RUNS: FloorRun[] = [
  {
    packages: ['express', 'koa', 'fastify', 'hono'],
    libraries: {
      express4: ['express', '4.18.0'],
      express: ['express', '5.0.0'],
      koa2: ['koa', '2.14.0'],
      koa: ['koa', '3.0.0'],
      fastify4: ['fastify', '4.29.0'],
      fastify: ['fastify', '5.0.0'],
      hono4: ['hono', '4.8.0'],
      hono: ['hono', '5.0.0'],
    },
    files: ['express', 'koa', 'fastify', 'hono'].flatMap(adapterTests),
    except: [
      // `npm test` ran the like of these.
      'with router 2\\.',
      'with router 13',
      'traceFetchHandler',
      // Koa 3.0 leaves that response open, and so its span.
      'a stream that fails in mid-response',
    ],
  },
  ...['11.1.4', '12.0.1'].map((version) => ({
    packages: ['nestjs'],
    libraries: nest(version),
    files: NEST_TESTS,
    // Their clients have no `setOnDispatchHook`.
    except: ["continues a trusted sender's trace"],
  })),
  {
    packages: ['agent'],
    libraries: {
      ai6: ['ai', '6.0.233'],
      ai: ['ai', '7.0.163'],
      ...same('1.0.0', '@ag-ui/core'),
      ...same('1.2.0', '@langchain/core'),
      ...same('1.3.0', '@langchain/langgraph'),
      ...same('1.4.0', '@langchain/openai'),
    },
    files: ['ai/ai', 'ag-ui/ag-ui', 'langchain/handler'].map((file) => `agent/src/sources/${file}.test.ts`),
  },
  {
    packages: ['logs'],
    libraries: {
      pino9: ['pino', '9.14.0'],
      pino: ['pino', '10.0.0'],
      ...same('1.3.0', '@opentelemetry/api'),
      ...same('0.200.0', '@opentelemetry/api-logs'),
    },
    files: ['logs/src/forwarding/loggers.test.ts', 'otel/src/register.test.ts'],
    except: ['attach holds'],
  },
  {
    packages: ['otel'],
    libraries: same('1.0.0', '@opentelemetry/api'),
    files: ['otel/src/register.test.ts'],
    // The tests themselves need a later API. The run above has all but the first.
    except: [
      'attach holds',
      'spans of either API nest',
      'baggage and tracestate cross',
      'an older copy that',
    ],
  },
];

/** These need a build or a server, so they have tests of their own. */
export const NEXT_FLOORS = ['15.0.0', '16.0.0'];
export const BULLMQ_FLOORS = ['5.71.0', '6.0.0'];

/** The versions of a package's peer that are tested here. */
export function floorsTested(folder: string, peer: string): string[] {
  if (peer === 'next') return NEXT_FLOORS;
  if (peer === 'bullmq') return BULLMQ_FLOORS;
  return FLOOR_RUNS.filter(({ packages }) => packages.includes(folder))
    .flatMap(({ libraries }) => Object.values(libraries))
    .flatMap(([name, version]) => (name === peer ? [version] : []));
}
