// Holds docs/configuration.md to the source.
import { globSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { traceAgent } from '../packages/agent/src/index.ts';
import { createTracer } from '../packages/core/src/index.ts';
import { memory } from '../packages/core/src/memory.ts';
import { otlp } from '../packages/core/src/otlp.ts';
import { getLogger } from '../packages/logs/src/index.ts';
import { listen } from '../packages/testkit/src/loopback.ts';
import { root } from './lib/workspace.ts';

const read = (file: string) => readFileSync(join(root, file), 'utf8');
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name = '']) => name);

/** `A_{B,C}` stands for `A_B` and `A_C`. */
function expand(text: string): string[] {
  const [group, choices] = /\{([A-Z_,]+)\}/.exec(text) ?? [];
  return group && choices
    ? choices.split(',').flatMap((choice) => expand(text.replace(group, choice)))
    : [text];
}

const page = read('docs/configuration.md').replace(/^```.*?^```/gms, '');
const listed = new Set(
  captures(page, /`([^`]*)`/g)
    .flatMap(expand)
    .flatMap((code) => code.split(/\W+/)),
);

/** The page gives one rule each for the variables of single signals, of the logs' queue and in lowercase. */
const isListed = (name: string) =>
  [name, name.replace(/(?<=OTLP_)(TRACES|LOGS|METRICS)_/, ''), name.replace('_BLRP_', '_BSP_')].some(
    (form) => listed.has(form) || (form.endsWith('_proxy') && listed.has(form.toUpperCase())),
  );

const sources = globSync('{packages/*,apps/studio}/src/**/*.ts', { cwd: root })
  .filter((file) => !/\.test\.ts$|testkit|test-support|fixtures/.test(file))
  .map(read)
  .join('\n');

test('the page lists every variable that the source names', () => {
  const named = [
    /\benv[A-Z]\w*\(\s*'(\w+)'/g,
    /process\??\.env\??(?:\.|\.?\[')(?!X\b)(\w+)/gi,
    /'((?:OTEL|SPANLOOM)_\w*[A-Z])'/g,
  ].flatMap((pattern) => captures(sources, pattern));
  const unpacked = captures(sources, /\{([^{}]+)\} = process\.env/g).flatMap((list) =>
    captures(list, /\b([A-Z_]{2,})\b/g),
  );
  const hidden = captures(sources, /\bhides\(([^)]+)\)/g)
    .flatMap((list) => captures(list, /'([A-Z_]+)'/g))
    .map((name) => `OPENINFERENCE_HIDE_${name}`);
  const names = [...named, ...unpacked, ...hidden];

  expect(names).toEqual(expect.arrayContaining(['SENTRY_DSN', 'XDG_DATA_HOME', 'SPANLOOM_BUNDLE_DIR']));
  expect(names.filter((name) => !isListed(name))).toEqual([]);
});

test('the page lists every variable whose name is put together as it is read', async () => {
  const port = await listen(createServer((req, res) => req.resume().on('end', () => res.end())));
  const names = new Set<string>();
  const { env } = process;
  onTestFinished(() => {
    process.env = env;
  });
  process.env = new Proxy<NodeJS.ProcessEnv>(
    { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}` },
    {
      get(values, name: string) {
        const reader = new Error().stack?.split('\n')[2];
        if (reader?.includes('/src/') && !reader.includes('node_modules')) names.add(name);
        return values[name];
      },
    },
  );

  const tracer = createTracer({ emitters: [otlp(), memory()] });
  otlp({ protocol: 'grpc' });
  getLogger('test', { tracer }).info('hello');
  traceAgent('test', { tracer, capture: 'content' }, (run) =>
    run.llm({ model: 'm', messages: [] }, () => 'hi'),
  );
  await tracer.shutdown();

  expect([...names]).toEqual(
    expect.arrayContaining([
      'OTEL_LINK_ATTRIBUTE_COUNT_LIMIT',
      'OTEL_BLRP_MAX_QUEUE_SIZE',
      'OPENINFERENCE_HIDE_INPUTS',
    ]),
  );
  expect([...names].filter((name) => !isListed(name))).toEqual([]);
});

test('the page lists every option that set-up checks', () => {
  const options = captures(
    sources,
    /(?:Checks<[^=;]+> = |Checks = |checkOptions\([^{;]+)\{\n(.*?)\n *\}[;)]/gs,
  ).flatMap((checks) => captures(checks, /^ +(\w+): (?:is\.|is[A-Z])/gm));

  expect(options).toEqual(expect.arrayContaining(['service', 'captureBody', 'maxQueueBytes', 'slowMs']));
  expect(options.filter((name) => !listed.has(name))).toEqual([]);
});
