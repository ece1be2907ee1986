import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createTracer, type Emitter, type Tracer, type TracerOptions } from '@spanloom/core';
import { consoleTree } from '@spanloom/core/console';
import { file, stream } from '@spanloom/core/file';
import { honeycomb } from '@spanloom/core/honeycomb';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import { sentry } from '@spanloom/core/sentry';
import { snowplow } from '@spanloom/core/snowplow';
import { zipkin } from '@spanloom/core/zipkin';
import { startReceiver } from './receiver.ts';
import { acceptRows, type RecordedRequest, startRecorder } from './recorder.ts';

/** The backends that share one server, each under a path of its own. */
const BACKENDS: Record<string, (url: string) => Emitter> = {
  Honeycomb: (url) => honeycomb({ url, apiKey: 'test-key' }),
  Snowplow: (url) => snowplow({ url, maxBatchBytes: 1_000_000 }),
  'Sentry transactions': (url) => sentry({ dsn: dsnAt(url), errorsPerSecond: 10_000 }),
  'Sentry v2': (url) => sentry({ dsn: dsnAt(url), spans: 'v2', errorsPerSecond: 0 }),
  Zipkin: (url) => zipkin({ url }),
};

const dsnAt = (url: string) => `${url.replace('//', '//public@')}1`;
const pathOf = (name: string) => `/${name.replace(' ', '-')}/`;

/** All of a request, with Snowplow's base64 decoded. */
function readable({ path, headers, body }: RecordedRequest): string {
  const decoded = body.replace(/(?<="(?:ue_px|cx)":")[\w-]+/g, (text) => `${Buffer.from(text, 'base64url')}`);
  return `${path}\n${JSON.stringify(headers)}\n${decoded}`;
}

/** Runs `work` with a tracer that has every emitter and listener, and gives what each put out, by its name. */
export async function everyOutput(options: TracerOptions, work: (tracer: Tracer) => unknown) {
  const [protobuf, json, backends] = await Promise.all([
    startReceiver(),
    startReceiver(),
    startRecorder((request) => (request.headers['x-honeycomb-team'] ? acceptRows(request) : undefined)),
  ]);
  const sentTo = (name: string) =>
    backends.requests
      .filter(({ path }) => path.startsWith(pathOf(name)))
      .map(readable)
      .join('\n');
  const folder = mkdtempSync(join(tmpdir(), 'spanloom-planted-'));
  const path = join(folder, 'spans.ndjson');
  const written = { stream: '', console: '', 'span listener': '', 'request listener': '' };
  const writerTo = (name: keyof typeof written) => (value: unknown) => {
    written[name] += typeof value === 'string' ? value : JSON.stringify(value);
  };
  const kept = memory();
  try {
    const tracer = createTracer({
      ...options,
      emitters: [
        otlp({ url: protobuf.url, protocol: 'http/protobuf' }),
        otlp({ url: json.url, protocol: 'http/json' }),
        ...Object.entries(BACKENDS).map(([name, make]) => make(backends.url + pathOf(name))),
        file({ path }),
        stream({ stream: { write: writerTo('stream') } }),
        consoleTree({ stream: { write: writerTo('console') }, attributes: 'all', color: false }),
        kept,
      ],
    });
    const hear = writerTo('span listener');
    tracer.addSpanListener({ open: hear, update: hear, close: hear });
    tracer.addRequestListener(writerTo('request listener'));
    try {
      await work(tracer);
    } finally {
      await tracer.shutdown();
    }
    const outputs = {
      'OTLP protobuf': protobuf.requests.map(({ body }) => body).join(''),
      'OTLP JSON': json.requests.map(({ body }) => body).join(''),
      ...Object.fromEntries(Object.keys(BACKENDS).map((name) => [name, sentTo(name)])),
      file: readFileSync(path, 'utf8'),
      memory: JSON.stringify([...kept.spans, ...kept.logs]),
      ...written,
    };
    return { outputs, spans: [...kept.spans] };
  } finally {
    rmSync(folder, { recursive: true });
    await Promise.all([protobuf.close(), json.close(), backends.close()]);
  }
}
