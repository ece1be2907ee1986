import Router from '@koa/router';
import { span } from '@spanloom/core';
import { tracingMiddleware } from '@spanloom/koa';
import Koa from 'koa';
import { inventoryTracer } from './tracing.ts';

const shelves = new Map([['teapot', 3]]);

function countOnShelf(item: string): number {
  const count = shelves.get(item);
  if (count === undefined) throw new Error(`No shelf holds "${item}"`);
  return count;
}

const router = new Router().get('/stock/:item', (ctx) => {
  ctx.body = { inStock: span('count shelf', () => countOnShelf(String(ctx.params.item))) };
});

/** The Koa service that the shop calls. */
export const inventory = new Koa().use(tracingMiddleware({ tracer: inventoryTracer })).use(router.routes());

// The trace shows the error; Koa need not print it as well.
inventory.silent = true;
