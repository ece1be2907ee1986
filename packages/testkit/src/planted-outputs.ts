import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createTracer, type Tracer, type TracerOptions } from '@spanloom/core';
import { consoleTree } from '@spanloom/core/console';
import { file, stream } from '@spanloom/core/file';
import { memory } from '@spanloom/core/memory';
import { otlp } from '@spanloom/core/otlp';
import { startReceiver } from './receiver.ts';

/** Runs `work` with a tracer that has every emitter and listener, and gives what each put out, by its name. */
export async function everyOutput(options: TracerOptions, work: (tracer: Tracer) => unknown) {
  const [protobuf, json] = await Promise.all([startReceiver(), startReceiver()]);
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
      file: readFileSync(path, 'utf8'),
      memory: JSON.stringify(kept.spans),
      ...written,
    };
    return { outputs, spans: [...kept.spans] };
  } finally {
    rmSync(folder, { recursive: true });
    await Promise.all([protobuf.close(), json.close()]);
  }
}
