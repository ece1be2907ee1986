// The built packages, on the oldest Node that they support, from real servers to the bytes at a receiver.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { type Receiver, startReceiver } from '@spanloom/testkit/receiver';
import { type Service, startPostgres, startRedis } from '@spanloom/testkit/services';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { NODE } from './runtimes/nodes.ts';

// Plain words, which no rule for secrets would catch.
const PARAMETER = 'marmalade';
const LITERAL = 'porridge';
const REQUESTS = 12;

let postgres: Service;
let redis: Service;
let receiver: Receiver;
let app: ChildProcess;
let origin: string;

beforeAll(async () => {
  postgres = await startPostgres();
  redis = await startRedis();
  receiver = await startReceiver();
  const here = import.meta.dirname;
  const child = spawn(NODE[20].path, [join(here, 'databases-app.cjs')], {
    env: {
      OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
      POSTGRES_URL: postgres.url,
      REDIS_URL: redis.url,
      PARAMETER,
      LITERAL,
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  app = child;
  const port = await new Promise((resolve, reject) => {
    child.stdout.once('data', resolve);
    child.once('exit', (code) => reject(new Error(`The app ended with code ${code}.`)));
  });
  origin = `http://127.0.0.1:${Number(String(port))}`;
});

afterAll(async () => {
  if (app?.kill()) await once(app, 'exit');
  await Promise.all([postgres?.stop(), redis?.stop(), receiver?.close()]);
});

const select = (id: number) => [`SELECT $1::text || ? AS column_${id}`];
const setAndGet = () => ['SET ? ?', 'GET ?'];

test.each([
  ['pg', 'postgresql', select],
  ['postgres', 'postgresql', select],
  ['redis', 'redis', setAndGet],
  ['ioredis', 'redis', setAndGet],
])(
  '%s: requests on one connection each get their own spans, with no value',
  async (client, system, texts) => {
    const paths = Array.from({ length: REQUESTS }, (_, id) => `/${client}/${id}/of/${REQUESTS}`);
    const bodies = await Promise.all(paths.map(async (path) => (await fetch(origin + path)).text()));
    expect(bodies).toEqual(paths.map(() => PARAMETER + LITERAL));

    const requestAt = (path: string) => receiver.spans.find((span) => span.attributes['url.path'] === path);
    const spans = await receiver.waitForSpans(() => paths.every(requestAt));
    for (const [id, path] of paths.entries()) {
      const request = requestAt(path);
      expect(spans.filter((span) => span.traceId === request?.traceId && span !== request)).toMatchObject(
        texts(id).map((text) => ({
          kind: 'client',
          parentSpanId: request?.spanId,
          attributes: {
            'db.system.name': system,
            'db.query.text': text,
            'server.address': '127.0.0.1',
            'server.port': (system === 'redis' ? redis : postgres).port,
          },
        })),
      );
    }
    const bytes = Buffer.concat(receiver.requests.map((request) => request.body)).toString('latin1');
    expect(bytes).toContain(texts(0)[0]);
    expect(bytes).not.toContain(PARAMETER);
    expect(bytes).not.toContain(LITERAL);
  },
);
