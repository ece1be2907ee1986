import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { gunzipSync } from 'node:zlib';
import {
  decodeJson,
  decodeLogs,
  decodeMetrics,
  decodeProtobuf,
  type ReceivedLog,
  type ReceivedMetric,
  type ReceivedSpan,
} from './otlp-decode.ts';

export type { ReceivedLog, ReceivedMetric, ReceivedSpan } from './otlp-decode.ts';

/** One export, whether it was accepted or not. */
export interface ReceivedRequest {
  path: string;
  headers: http.IncomingHttpHeaders;
  /** After decompression. */
  body: Buffer;
  spans: ReceivedSpan[];
  logs: ReceivedLog[];
  metrics: ReceivedMetric[];
  /** The sender's port, which tells connections apart. */
  remotePort: number | undefined;
}

/** An answer; `'hang'` never answers, `'reset'` breaks the connection, and `undefined` accepts. */
export type Reply =
  | { status?: number; headers?: Record<string, string>; body?: string | Uint8Array }
  | 'hang'
  | 'reset'
  | undefined;

/** Options of {@link startReceiver}. */
export interface ReceiverOptions {
  /** Chooses the answer to each request, counted from 0. */
  reply?: ((request: ReceivedRequest, index: number) => Reply | Promise<Reply>) | undefined;
  /** Default: a free one. */
  port?: number;
  /** Serves HTTPS. */
  tls?: https.ServerOptions;
}

/** A running OTLP/HTTP receiver. */
export interface Receiver {
  /** The base URL, as `OTEL_EXPORTER_OTLP_ENDPOINT` takes it. */
  readonly url: string;
  /** The spans of the requests that were answered with a 2xx status. */
  readonly spans: ReceivedSpan[];
  /** Likewise, from `/v1/logs` and `/v1/metrics`. */
  readonly logs: ReceivedLog[];
  readonly metrics: ReceivedMetric[];
  readonly requests: ReceivedRequest[];
  /** May be replaced at any time. */
  reply: ReceiverOptions['reply'];
  /** Resolves with all spans, once there are that many or the test holds. Rejects after a malformed request. */
  waitForSpans(
    until: number | ((spans: ReceivedSpan[]) => unknown),
    timeoutMs?: number,
  ): Promise<ReceivedSpan[]>;
  close(): Promise<void>;
}

/** Starts a strict OTLP/HTTP receiver on loopback: protobuf and JSON, plain or gzipped. */
export async function startReceiver(options: ReceiverOptions = {}): Promise<Receiver> {
  const spans: ReceivedSpan[] = [];
  const requests: ReceivedRequest[] = [];
  let malformed: unknown;

  async function handle(incoming: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    const raw = Buffer.concat(await incoming.toArray());
    let request: ReceivedRequest;
    try {
      request = decodeRequest(incoming, raw);
    } catch (error) {
      malformed ??= error;
      response.writeHead(400).end(String(error));
      return;
    }
    const index = requests.push(request) - 1;
    const reply = await receiver.reply?.(request, index);
    if (reply === 'hang') return;
    if (reply === 'reset') return void incoming.socket.destroy();

    const contentType = incoming.headers['content-type'] ?? '';
    const { status = 200, headers, body = contentType.includes('json') ? '{}' : '' } = reply ?? {};
    if (status < 300) {
      for (const span of request.spans) spans.push(span);
      for (const log of request.logs) receiver.logs.push(log);
      for (const metric of request.metrics) receiver.metrics.push(metric);
    }
    response.writeHead(status, { 'content-type': contentType, ...headers }).end(body);
  }

  const server = options.tls ? https.createServer(options.tls) : http.createServer();
  server.on('request', (request, response) => handle(request, response).catch(() => response.destroy()));
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');

  const receiver: Receiver = {
    url: `${options.tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    spans,
    logs: [],
    metrics: [],
    requests,
    reply: options.reply,
    async waitForSpans(until, timeoutMs = 20_000) {
      const deadline = performance.now() + timeoutMs;
      for (;;) {
        if (malformed) throw new Error('The receiver got a malformed request.', { cause: malformed });
        if (typeof until === 'number' ? spans.length >= until : until(spans)) return spans;
        if (performance.now() > deadline) {
          const names = spans.slice(0, 20).map((span) => span.name);
          throw new Error(`Timed out waiting for spans (${until}); got ${spans.length}: ${names.join(', ')}`);
        }
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
  return receiver;
}

function decodeRequest({ url = '', headers, socket }: http.IncomingMessage, raw: Buffer): ReceivedRequest {
  const body = headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw;
  const type = headers['content-type']?.split(';')[0];
  if (type !== 'application/json' && type !== 'application/x-protobuf')
    throw new Error(`Content-Type: ${type}`);
  const content = type === 'application/json' ? body.toString() : body;
  const request = {
    path: url,
    headers,
    body,
    spans: [],
    logs: [],
    metrics: [],
    remotePort: socket.remotePort,
  };
  if (/\/logs(\?|$)/.test(url)) return { ...request, logs: decodeLogs(content) };
  if (/\/metrics(\?|$)/.test(url)) return { ...request, metrics: decodeMetrics(content) };
  return { ...request, spans: typeof content === 'string' ? decodeJson(content) : decodeProtobuf(body) };
}
