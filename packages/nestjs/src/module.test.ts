import { Controller, Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';
import { MessagePattern } from '@nestjs/microservices';
import { getTracer, inject, shutdown } from '@spanloom/core';
import { memory } from '@spanloom/core/memory';
import { lastValueFrom } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recorder, start } from '../test/app.ts';
import { clientOf, messageTests, TCP } from '../test/messages.ts';
import { requestTests } from '../test/requests.ts';
import { TRACER, TracingModule } from './index.ts';

requestTests('Express');
requestTests('Fastify');
messageTests();

test.each([true, false])("a message continues a trusted sender's trace (%s)", async (trustIncoming) => {
  const { tracer, spans } = recorder();
  @Controller()
  class Pings {
    @MessagePattern('ping')
    ping() {
      return 'pong';
    }
  }
  @Module({ imports: [TracingModule.forRoot({ tracer, trustIncoming })], controllers: [Pings] })
  class Root {}
  const app = await NestFactory.createMicroservice(Root, { ...TCP, logger: false });
  onTestFinished(() => app.close());
  await app.listen();
  const client = clientOf(app);
  client.setOnDispatchHook((packet) => {
    packet.metadata = inject();
  });
  await tracer.span('send', () => lastValueFrom(client.send('ping', 1)));
  const [ping, send] = await spans(2);
  expect(ping.parentSpanId).toBe(trustIncoming ? send.spanId : undefined);
});

test('ConfigService supplies the options, and closing the app flushes', async () => {
  // With the batch timer stopped, only a flush delivers.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(async () => {
    vi.useRealTimers();
    await shutdown();
  });
  const emitter = memory();
  const tracing = TracingModule.forRootAsync({
    imports: [ConfigModule.forRoot({ ignoreEnvFile: true, load: [() => ({ service: 'shop' })] })],
    inject: [ConfigService],
    useFactory: async (config) => ({
      ignore: '/health',
      init: { service: config.get('service'), emitters: [emitter] },
    }),
  });
  const { app, send } = await start({ imports: [tracing] }, { traced: false });
  expect(app.get(TRACER)).toBe(getTracer());
  const flush = vi.spyOn(getTracer(), 'flush');
  await send('/health');
  await send('/other');
  await app.close();
  expect(flush).toHaveResolvedWith({ delivered: 1, dropped: 0, pending: 0 });
  expect(emitter.spans).toMatchObject([{ attributes: { 'url.path': '/other' } }]);
  expect(JSON.stringify(emitter)).toContain('"service.name":"shop"');
});

test.each([
  [{ init: {}, tracer: getTracer() }, 'omit options.tracer'],
  [{ init: { service: 1 } }, 'options.service must be'],
  [{ ignored: '/' }, 'Did you mean "ignore"'],
])('a bad option stops start-up, by name (%#)', async (options, message) => {
  @Module({ imports: [TracingModule.forRoot(options)] })
  class Root {}
  const creating = NestFactory.createApplicationContext(Root, { logger: false, abortOnError: false });
  await expect(creating).rejects.toThrow(message);
});
