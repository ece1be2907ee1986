import { ApolloDriver } from '@nestjs/apollo';
import { Body, Controller, Get, Injectable, Param, Post, Query, UseGuards } from '@nestjs/common';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { GraphQLModule, Query as GraphQuery, Resolver } from '@nestjs/graphql';
import { ApiOperation, ApiProperty, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { span } from '@spanloom/core';
import { expect, test } from 'vitest';
import { errorsOf, start } from '../test/app.ts';
import { Traced } from './index.ts';

test('the OpenAPI document is that of the undecorated app', async () => {
  async function documentWith(decorator, traced) {
    class Order {
      @ApiProperty()
      item: string;
    }
    @decorator()
    @Controller('orders')
    class Orders {
      @decorator()
      @Get(':id')
      @ApiOperation({ summary: 'Finds one' })
      find(@Param('id') _id: string, @Query('page') _page: number) {}
      @Post()
      @decorator()
      create(@Body() _order: Order) {}
      @Get()
      list(@Query('after') _after: string) {}
    }
    const { app } = await start({ controllers: [Orders] }, { traced });
    return SwaggerModule.createDocument(app, new DocumentBuilder().build());
  }
  const document = await documentWith(Traced, true);
  expect(document).toEqual(await documentWith(() => () => {}, false));
  expect(document.paths['/orders/{id}'].get).toMatchObject({
    operationId: 'Orders_find',
    parameters: [{ name: 'id' }, { name: 'page' }],
  });
  expect(document.components.schemas).toHaveProperty('Order');
});

test('an event listener fires in either decorator order', async () => {
  @Injectable()
  class Mailer {
    heard = [];
    @Traced()
    @OnEvent('paid')
    above(order) {
      this.heard.push(order);
    }
    @OnEvent('paid')
    @Traced()
    below(order) {
      this.heard.push(order);
    }
  }
  const { app, tracer, spans } = await start({
    imports: [EventEmitterModule.forRoot()],
    providers: [Mailer],
  });
  await tracer.span('pay', () => app.get(EventEmitter2).emitAsync('paid', 7));
  expect(app.get(Mailer).heard).toEqual([7, 7]);
  expect((await spans(3)).map(({ name }) => name)).toEqual(['Mailer.above', 'Mailer.below', 'pay']);
});

test('a GraphQL resolver is a child of the request, and keeps its own error', async () => {
  @Resolver()
  class Books {
    @GraphQuery('title')
    title() {
      return span('work', () => 'Emma');
    }
    @GraphQuery('price')
    @UseGuards({ canActivate: () => false })
    price() {}
  }
  const typeDefs = 'type Query { title: String, price: Int }';
  const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs })];
  const { send, spans } = await start({ imports, providers: [Books] });
  const { body } = await send('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: '{ title price }' }),
  });
  expect(JSON.parse(body)).toMatchObject({
    data: { title: 'Emma' },
    errors: [{ message: 'Forbidden resource' }],
  });
  const named = Object.fromEntries((await spans(4)).map((record) => [record.name, record]));
  expect(named['Books.title']).toMatchObject({
    kind: 'internal',
    parentSpanId: named['POST /graphql'].spanId,
    attributes: { 'graphql.field.name': 'title', 'graphql.parent.name': 'Query' },
  });
  expect(named.work.parentSpanId).toBe(named['Books.title'].spanId);
  expect([errorsOf(named['Books.price']), errorsOf(named['POST /graphql'])]).toEqual([
    ['Forbidden resource'],
    [],
  ]);
});
