import { once } from 'node:events';
import * as http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { createTracer } from '@spanloom/core';
import type { HttpTracingOptions } from '@spanloom/core/adapter';
import { memory } from '@spanloom/core/memory';
import { expect, onTestFinished, vi } from 'vitest';
import type { ContractAdapter, Scene } from './adapter.ts';

type Options = HttpTracingOptions<unknown, unknown>;
type TracerOptions = Parameters<typeof createTracer>[0];
type Sending = http.RequestOptions & { body?: string | Uint8Array };

/** Waits for `check` to stop throwing. */
export function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(check, { interval: 2, timeout: 10_000 });
}

/** Waits until a request's whole body has arrived, without reading any of it. */
export async function arrived(request: http.IncomingMessage): Promise<void> {
  await eventually(() => expect(request.complete).toBe(true));
}

/** A promise for a test to settle when it chooses. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Serves an app on loopback, with a tracer of its own, until the test ends. A span left open fails the test. */
export async function serve(
  build: (tracer: ReturnType<typeof createTracer>) => http.RequestListener | Promise<http.RequestListener>,
  tracerOptions?: TracerOptions,
) {
  const emitter = memory();
  const tracer = createTracer({ ...tracerOptions, emitters: [emitter] });
  const server = http.createServer(await build(tracer));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const agent = new http.Agent({ keepAlive: true });
  let responsesOpen = 0;
  server.prependListener('request', (_req, res) => {
    responsesOpen++;
    res.once('close', () => responsesOpen--);
  });

  onTestFinished(async () => {
    try {
      await eventually(() => expect(tracer.stats().spansOpen, 'spans left open').toBe(0));
    } finally {
      agent.destroy();
      server.closeAllConnections();
      server.close();
      await tracer.shutdown();
    }
  });

  /** Starts a request, for the caller to write and end. */
  function open(path: string, options?: http.RequestOptions) {
    return http.request({ host: '127.0.0.1', port, path, agent, ...options });
  }

  async function reply(request: http.ClientRequest) {
    const [response] = (await once(request, 'response')) as [http.IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  function send(path: string, { body, ...options }: Sending = {}) {
    return reply(open(path, options).end(body));
  }

  /** Every span so far, once the server is idle and there are exactly `count`. */
  function spans(count: number) {
    return eventually(async () => {
      expect(responsesOpen).toBe(0);
      await tracer.flush();
      expect(emitter.spans).toHaveLength(count);
      return [...emitter.spans];
    });
  }

  /** Sends a request that should yield one span. */
  async function trace(path: string, options?: Sending) {
    const before = emitter.spans.length;
    const response = await send(path, options);
    const span = (await spans(before + 1))[before];
    if (!span) throw new Error(`No span for ${path}`);
    const exceptions = span.events.filter((event) => event.name === 'exception');
    const errors = exceptions.map((event) => event.attributes['exception.message']);
    return { ...response, span, route: span.attributes['http.route'], errors };
  }

  return { tracer, server, port, open, reply, send, spans, trace };
}

/** What a behaviour gets to start the adapter's app with. */
export function stage(adapter: ContractAdapter<string>) {
  const scene: Scene = {
    act: () => 'ok',
    async *stream() {},
    raw: (_req, res) => res.end(),
  };
  return {
    adapter,
    scene,
    start: (options?: Options, tracerOptions?: TracerOptions) =>
      serve((tracer) => adapter.createApp(scene, { ...options, tracer }), tracerOptions),
    startUntraced: () => serve(() => adapter.createApp(scene, undefined)),
  };
}

/** Checks by the behaviour that they prove. */
export type Behaviours = Record<string, (context: ReturnType<typeof stage>) => Promise<void>>;
