// The rules that `npm run check:imports` holds every import to.
import { packagesIn } from './scripts/lib/workspace.ts';

const CORE = '^packages/core/src/';
const TEST = '\\.test\\.ts$|/test-support\\.ts$|/(?:test|fixtures)/';
const TYPES = ['type-only', 'type-import'];

/** Core's layers. Each imports only those after it. The emitters' entry files go with their folder. */
const LAYERS = [
  '(?:index|adapter|bridge|channels|http|signals)\\.ts$',
  'channels/',
  'setup/',
  'events/',
  'http/',
  'tracer/',
  'sampling/',
  'redaction/',
  'emitters/|(?:console|emitter|file|honeycomb|memory|otlp|sentry|snowplow|zipkin)\\.ts$',
  'context/',
  'propagation/',
  'model/',
  'config/',
  'runtime/',
];

const inLayers = (layers) => `${CORE}(?:${layers.join('|')})`;

const layerOrder = LAYERS.slice(1).map((layer, index) => ({
  name: 'core-layer-order',
  comment: 'A folder of core imports only those beneath it. Move what two layers share beneath both.',
  from: { path: inLayers([layer]), pathNot: TEST },
  to: {
    path: inLayers(LAYERS.slice(0, index + 1)),
    // The context carries the tracer's span, so it names that type.
    ...(layer === 'context/' && { dependencyTypesNot: TYPES }),
  },
}));

const sourceOf = (subpath) => (subpath === '.' ? 'index' : subpath.slice(2).replace('*', '[^/]+'));

const entryPointsOnly = packagesIn('packages').flatMap(({ folder, manifest }) => {
  const inside = `^packages/${folder}/`;
  const entryPoints = `${inside}src/(?:${Object.keys(manifest.exports).map(sourceOf).join('|')})\\.ts$`;
  const rule = {
    name: 'entry-points-only',
    comment: `Import ${manifest.name} by name, through an entry point in its "exports".`,
    from: { pathNot: [inside, TEST] },
  };
  return [
    { ...rule, to: { path: inside, pathNot: entryPoints } },
    { ...rule, to: { path: entryPoints, dependencyTypesNot: ['aliased'] } },
  ];
});

const rules = [
  {
    name: 'no-cycle',
    comment: 'Modules that load each other depend on the order of loading.',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: TYPES } },
  },
  ...layerOrder,
  {
    name: 'core-layer-unknown',
    comment: 'Give a new folder or entry file of core its place in LAYERS.',
    from: { path: CORE, pathNot: [inLayers(LAYERS), TEST] },
    to: {},
  },
  {
    name: 'core-stands-alone',
    comment: 'Core has no dependency.',
    from: { path: CORE, pathNot: TEST },
    to: { pathNot: '^packages/core/', dependencyTypesNot: ['core'] },
  },
  {
    name: 'core-runtime-seam',
    comment: "Load Node's modules with builtin() from runtime/platform.ts, so that core runs at the edge.",
    from: { path: CORE, pathNot: [`${CORE}runtime/`, TEST] },
    to: { dependencyTypes: ['core'], dependencyTypesNot: TYPES },
  },
  ...entryPointsOnly,
  {
    name: 'packages-beneath-apps',
    comment: 'A package imports no app, script or test helper.',
    from: { path: '^packages/[^/]+/src/', pathNot: ['^packages/testkit/', TEST] },
    to: { path: ['^(?:apps|e2e|scripts|packages/testkit)/', `^packages/.*(?:${TEST})`] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    // Its `paths` lead to the packages' sources, so nothing needs to be built.
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'default'] },
    doNotFollow: { path: 'node_modules' },
    // Built output, and the hidden folders that Next and the tests generate.
    exclude: { path: '^(?!.*node_modules/).*/(?:dist|\\.[^./][^/]*)/' },
  },
};
