import { once } from 'node:events';
import { Controller, Module, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientTCP, EventPattern, MessagePattern, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { currentSpan, span } from '@spanloom/core';
import { delay, lastValueFrom, of, toArray } from 'rxjs';
import { expect, onTestFinished, test } from 'vitest';
import { TracingModule } from '../src/index.ts';
import { errorsOf, recorder, start } from './app.ts';

export const TCP = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } };
const refuse = { canActivate: () => false };

export function clientOf(microservice) {
  const client = new ClientTCP({ host: '127.0.0.1', port: microservice.unwrap().address().port });
  onTestFinished(() => client.close());
  return client;
}

function maths(heard: string[] = []) {
  @Controller()
  class Maths {
    @MessagePattern({ cmd: 'count' })
    count() {
      if (currentSpan().isRecording()) span('work', () => {});
      return of(1, 2).pipe(delay(1));
    }
    @MessagePattern('secret')
    @UseGuards(refuse)
    secret() {}
    @EventPattern('paid')
    mail() {
      heard.push('mail');
    }
    @EventPattern('paid')
    ship() {
      heard.push('ship');
    }
  }
  return Maths;
}

/** Microservices and gateways, over real sockets. */
export function messageTests() {
  test.each([false, true])(
    'a hybrid app replies as before (inheritAppConfig: %s)',
    async (inheritAppConfig) => {
      async function converse(traced: boolean) {
        const heard = [];
        const setUp = (app) => app.connectMicroservice(TCP, { inheritAppConfig }).listen();
        const { app, spans } = await start({ controllers: [maths(heard)] }, { traced, setUp });
        const client = clientOf(app.getMicroservices()[0]);
        await lastValueFrom(client.emit('paid', 1));
        const counted = await lastValueFrom(client.send({ cmd: 'count' }, 1).pipe(toArray()));
        const refused = await lastValueFrom(client.send('secret', 1)).catch((error) => error);
        return { outcome: { heard, counted, refused }, spans };
      }
      const [bare, traced] = [await converse(false), await converse(true)];
      expect(traced.outcome).toEqual(bare.outcome);
      expect(traced.outcome).toMatchObject({ heard: ['mail', 'ship'], counted: [1, 2] });
      const spans = await traced.spans(5);
      const named = (name) => spans.find((record) => record.name === name);
      expect(spans.map(({ kind, name }) => `${kind} ${name}`).sort()).toEqual([
        'consumer process paid',
        'consumer process paid',
        'internal work',
        'server secret',
        'server {"cmd":"count"}',
      ]);
      expect(named('work').parentSpanId).toBe(named('{"cmd":"count"}').spanId);
      expect([named('secret').status.code, errorsOf(named('secret'))]).toEqual([
        'error',
        ['Forbidden resource'],
      ]);
      expect(spans.flatMap(({ attributes }) => Object.keys(attributes)).join()).not.toMatch(/http|url/);
    },
  );

  test('a microservice needs no HTTP server', async () => {
    const { tracer, spans } = recorder();
    @Module({ imports: [TracingModule.forRoot({ tracer })], controllers: [maths()] })
    class Root {}
    const app = await NestFactory.createMicroservice(Root, { ...TCP, logger: false });
    onTestFinished(() => app.close());
    await app.listen();
    await lastValueFrom(clientOf(app).send({ cmd: 'count' }, 1));
    expect((await spans(2))[1].attributes).toMatchObject({
      'rpc.system.name': 'nestjs',
      'rpc.method': '{"cmd":"count"}',
    });
  });

  test('each WebSocket message is a trace of its own', async () => {
    @WebSocketGateway()
    class Chat {
      @SubscribeMessage('say')
      say(_client, text) {
        return span('work', () => ({ event: 'said', data: text }));
      }
      @SubscribeMessage('kick')
      @UseGuards(refuse)
      kick() {}
    }
    const setUp = (app) => app.useWebSocketAdapter(new WsAdapter(app));
    const { url, spans } = await start({ providers: [Chat] }, { setUp });
    const socket = new WebSocket(url.replace('http', 'ws'));
    onTestFinished(() => socket.close());
    await once(socket, 'open');
    socket.send(JSON.stringify({ event: 'say', data: 'hi' }));
    expect((await once(socket, 'message'))[0].data).toBe('{"event":"said","data":"hi"}');
    socket.send(JSON.stringify({ event: 'kick' }));
    const [work, say, kick] = await spans(3);
    expect([say.name, say.parentSpanId, work.parentSpanId]).toEqual(['ws say', undefined, say.spanId]);
    expect([kick.name, kick.status.code, errorsOf(kick)]).toEqual([
      'ws kick',
      'error',
      ['Forbidden resource'],
    ]);
    expect(kick.traceId).not.toBe(say.traceId);
  });
}
