import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { createTracer } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { eventually } from '@spanloom/testkit/contract';
import { expect, onTestFinished } from 'vitest';
import { TracingModule } from '../src/index.ts';

/** A tracer for one test, and a wait for exactly `count` spans with none left open. */
export function recorder() {
  const emitter = memory();
  const tracer = createTracer({ emitters: [emitter], outgoing: false });
  onTestFinished(async () => void (await tracer.shutdown()));
  const spans = (count: number) =>
    eventually(async () => {
      await tracer.flush();
      expect([emitter.spans.length, tracer.stats().spansOpen]).toEqual([count, 0]);
      return [...emitter.spans];
    });
  return { tracer, spans };
}

export const errorsOf = (span) => span.events.map((event) => event.attributes['exception.message']);

/** Serves a root module on loopback until the test ends. */
export async function start(
  metadata,
  { platform = 'Express', traced = true, setUp = (_app): unknown => 0 } = {},
) {
  const { tracer, spans } = recorder();
  const tracing = traced ? [TracingModule.forRoot({ tracer })] : [];
  @Module({ ...metadata, imports: [...(metadata.imports ?? []), ...tracing] })
  class Root {}
  const warnings: unknown[] = [];
  const logger = { log() {}, error() {}, warn: (text) => warnings.push(text) };
  const adapter = platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter();
  const app = await NestFactory.create(Root, adapter, {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  await setUp(app);
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  async function send(path: string, init?: RequestInit) {
    const response = await fetch(url + path, init);
    return { status: response.status, body: await response.text() };
  }
  return { app, url, send, tracer, spans, warnings };
}
