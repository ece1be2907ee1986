import { memory } from '@spanloom/core/memory';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { listen, OPENMETRICS, parseText, rig } from '../test/rig.ts';
import { metricsHandler } from './index.ts';
import { formatFor } from './text/negotiate.ts';
import { render } from './text/render.ts';

it('serves Prometheus text that another parser reads', async () => {
  const { took, metrics, scrape } = rig({ emitters: [memory(), memory({ maxSpans: 1 })] });
  for (const ms of [1, 20, 2000]) took('work', ms);
  metrics
    .counter('sent.total', { unit: 'By', description: 'Sent "so far"\nby \\ us' })
    .add(7, { le: 'a', '9 lives': true });
  const text = await scrape();
  const families = Object.fromEntries(parseText(text).map((family) => [family.name, family]));

  expect(families.spanloom_span_duration_seconds).toMatchObject({
    type: 'HISTOGRAM',
    metrics: [{ buckets: { '0.0005': '0', '0.001': '1', '1.0': '2', '2.5': '3', '+Inf': '3' } }],
  });
  expect(families.sent_bytes_total).toMatchObject({
    type: 'COUNTER',
    help: 'Sent "so far"\nby \\ us',
    metrics: [{ labels: { key_le: 'a', key_9_lives: 'true' }, value: '7' }],
  });
  expect(families.spanloom_spans_started_total?.metrics).toEqual([{ value: '3' }]);
  expect(families.spanloom_records_delivered_total?.metrics).toEqual([
    { labels: { emitter: 'memory' }, value: '4' },
  ]);
  expect(families.spanloom_records_dropped_total?.metrics).toEqual([
    { labels: { emitter: 'memory', reason: 'queue_full' }, value: '2' },
  ]);
  expect(text).not.toMatch(/trace_id|# EOF|# UNIT/);
});

it('serves OpenMetrics, with each exemplar on its own bucket', async () => {
  const { tracer, metrics, scrape, sent } = rig();
  const wait = metrics.histogram('wait', { unit: 's', bounds: [0.5, 1], description: 'A "wait"' });
  tracer.span('work', () => {
    wait.record(1);
    wait.record(3);
  });
  const text = await scrape(OPENMETRICS);
  const [span] = sent.spans;
  const exemplar = (value: number) =>
    `# {trace_id="${span?.traceId}",span_id="${span?.spanId}"} ${value} ${((span?.endTime ?? 0) / 1000).toFixed(3)}`;
  expect(text).toContain(`# TYPE wait_seconds histogram
# UNIT wait_seconds seconds
# HELP wait_seconds A \\"wait\\"
wait_seconds_bucket{le="0.5"} 0
wait_seconds_bucket{le="1.0"} 1 ${exemplar(1)}
wait_seconds_bucket{le="+Inf"} 2 ${exemplar(3)}
wait_seconds_sum 4
wait_seconds_count 2
`);
  expect(text).toContain('# TYPE spanloom_spans_started counter\n');
  expect(text).toMatch(/\n# EOF\n$/);
});

it("writes bounds as OpenMetrics' canonical numbers", async () => {
  const { metrics, scrape } = rig();
  const canonical = '0.0 1e-10 1e-09 1e-05 0.0001 0.1 1.0 100000.0 1e+06 1.048576e+06 1e+10'.split(' ');
  metrics.histogram('size', { bounds: canonical.map(Number) }).record(1);
  expect((await scrape(OPENMETRICS)).match(/(?<=^size_bucket\{le=")[^"]+/gm)).toEqual([...canonical, '+Inf']);
});

it('keeps any label as text, and never writes a series twice', async () => {
  const { metrics } = rig();
  const text = fc.string({ unit: fc.constantFrom(...'a_."\\\n{},=# é', '\ud800', '\udfff'), maxLength: 4 });
  const counter = metrics.counter('fuzz');
  let added = 0;
  await fc.assert(
    fc.asyncProperty(fc.dictionary(text, text, { maxKeys: 3 }), async (labels) => {
      counter.add(1, labels);
      added++;
      const family = metrics.collect().filter(({ name }) => name === 'fuzz');
      const series = parseText(Buffer.from(render(family, 'prometheus')).toString())[0]?.metrics ?? [];
      const sets = series.map(({ labels = {} }) => JSON.stringify(Object.entries(labels).sort()));
      expect(new Set(sets).size).toBe(series.length);
      expect(series.reduce((sum, { value }) => sum + Number(value), 0)).toBe(added);
      expect(series.flatMap(({ labels = {} }) => Object.values(labels))).toEqual(
        family[0]?.points.flatMap(({ attributes }) => Object.values(attributes)),
      );
    }),
    { seed: 7, numRuns: 150 },
  );
});

it('writes no control character', async () => {
  const { took, metrics, scrape } = rig();
  took('a\r\u001b[2J', 1);
  metrics.counter('odd', { description: '\0' }).add(1);
  const text = await scrape();
  expect(text).toContain('span_name="a\uFFFD\uFFFD[2J"');
  expect(text).not.toMatch(/(?!\n)\p{Cc}/u);
});

it.each([
  [undefined, 'prometheus'],
  ['*/*', 'prometheus'],
  [
    'application/openmetrics-text;version=1.0.0;escaping=allow-utf-8;q=0.6,text/plain;version=0.0.4;q=0.3',
    'openmetrics',
  ],
  [
    'application/vnd.google.protobuf;q=0.9, Application/OpenMetrics-Text; version=0.0.1; q=0.5',
    'openmetrics',
  ],
  ['application/openmetrics-text;q=0.2,text/plain', 'prometheus'],
  ['application/openmetrics-text;q=0', 'prometheus'],
  ['application/openmetrics-text;version=2.0.0', 'prometheus'],
])('answers Accept: %s with %s', (accept, format) => {
  expect(formatFor(accept)).toBe(format);
});

it('compresses only when asked, and takes only GET and HEAD', async () => {
  const url = await listen(metricsHandler({ tracer: rig().tracer }));
  const zipped = await fetch(url, { headers: { ...OPENMETRICS, 'accept-encoding': 'gzip' } });
  expect(zipped.headers.get('content-encoding')).toBe('gzip');
  expect(zipped.headers.get('content-type')).toContain('application/openmetrics-text; version=1.0.0');
  expect(await zipped.text()).toContain('# EOF');
  const head = await fetch(url, { method: 'HEAD', headers: { 'accept-encoding': 'gzip;q=0' } });
  expect(head.headers.get('content-encoding')).toBeNull();
  expect(head.headers.get('content-type')).toBe('text/plain; version=0.0.4; charset=utf-8');
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
});
