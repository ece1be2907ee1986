import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { startReceiver } from '@spanloom/testkit/receiver';
import { startPrometheus } from '@spanloom/testkit/services';
import { expect, onTestFinished, test, vi } from 'vitest';

const main = fileURLToPath(new URL('./main.ts', import.meta.url));
const PATIENTLY = { timeout: 60_000, interval: 200 };
/** At 1%, the chance that none of them is sampled is 2 in a billion. */
const REQUESTS = 2000;
const AT_ONCE = 10;
const ROUTE = '{http_route="/products/:item",http_response_status_code="200"}';

async function startDemo(env: Record<string, string>): Promise<string> {
  const demo = spawn(process.execPath, [main, '--serve'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void demo.kill());
  let output = '';
  demo.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
  });
  const [, url] = await vi.waitUntil(() => /curl '(\S+)\/metrics'/.exec(output), PATIENTLY);
  return url as string;
}

test('at 1% sampling, Prometheus has exact counts, and exemplars whose traces are at the receiver', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const shopUrl = await startDemo({
    OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
    OTEL_TRACES_SAMPLER: 'parentbased_traceidratio',
    OTEL_TRACES_SAMPLER_ARG: '0.01',
  });
  const prometheus = await startPrometheus(new URL(shopUrl).host);
  onTestFinished(() => prometheus.stop());
  async function ask(endpoint: string, query: string) {
    const response = await fetch(`${prometheus.url}/api/v1/${endpoint}?${new URLSearchParams({ query })}`);
    expect(response.status).toBe(200);
    return (await response.json()).data;
  }
  const sumOf = async (series: string) => Number((await ask('query', `sum(${series})`)).result[0]?.value[1]);

  for (let sent = 0; sent < REQUESTS; sent += AT_ONCE) {
    const buy = async () => (await fetch(`${shopUrl}/products/teapot`)).json();
    await Promise.all(Array.from({ length: AT_ONCE }, buy));
  }

  await expect
    .poll(() => sumOf(`http_server_request_duration_seconds_count${ROUTE}`), PATIENTLY)
    .toBe(REQUESTS);
  // From the demo's opening tour: one failure, and an agent that calls its model twice.
  expect(await sumOf('http_server_request_duration_seconds_count{http_response_status_code="500"}')).toBe(1);
  expect(await sumOf('gen_ai_client_token_usage_count{gen_ai_token_type="input"}')).toBe(2);

  const exemplars = await vi.waitUntil(async () => {
    const series = await ask('query_exemplars', `http_server_request_duration_seconds_bucket${ROUTE}`);
    return series.length > 0 && series.flatMap((each) => each.exemplars);
  }, PATIENTLY);
  for (const { labels, value } of exemplars) {
    const isIt = ({ traceId, spanId }) => traceId === labels.trace_id && spanId === labels.span_id;
    const spans = await receiver.waitForSpans((all) => all.some(isIt));
    expect(spans.find(isIt)?.name).toBe('GET /products/:item');
    expect(Number(value)).toBeGreaterThan(0);
  }
  const sampled = receiver.spans.filter(({ name }) => name === 'GET /products/:item');
  expect(sampled.length).toBeLessThan(REQUESTS / 20);
});
