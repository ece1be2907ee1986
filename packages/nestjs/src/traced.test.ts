import { SetMetadata } from '@nestjs/common';
import { span } from '@spanloom/core';
import { defer, lastValueFrom, NEVER, Observable, of, Subject, take, throwError, toArray } from 'rxjs';
import { expect, test } from 'vitest';
import { errorsOf, recorder } from '../test/app.ts';
import { Traced } from './index.ts';

class Runner {
  @Traced('run')
  run(work) {
    return work();
  }
}
const { run } = new Runner();
const broken = new Error('broken');

test('a class keeps its names, metadata and this, and each method gets one span', async () => {
  @Traced({ kind: 'client' })
  class Cart {
    #items = 2;
    get items() {
      return this.#items;
    }
    @SetMetadata('role', 'admin')
    total(price) {
      return this.#items * price;
    }
    @Traced('empty cart')
    async empty() {
      return 'emptied';
    }
  }
  const { tracer, spans } = recorder();
  const cart = new Cart();
  await tracer.span('root', async () => {
    expect([cart.items, cart.total(3), await cart.empty()]).toEqual([2, 6, 'emptied']);
  });
  const { total } = cart;
  expect([Cart.name, total.name, total.length, Reflect.getMetadata('role', total)]).toEqual([
    'Cart',
    'total',
    1,
    'admin',
  ]);
  expect(await spans(3)).toMatchObject([{ name: 'Cart.total', kind: 'client' }, { name: 'empty cart' }, {}]);
});

test('an error reaches the caller as it is, and fails the span', async () => {
  const { tracer, spans } = recorder();
  await tracer.span('root', async () => {
    expect(() =>
      run(() => {
        throw broken;
      }),
    ).toThrow(broken);
    await expect(run(() => Promise.reject(broken))).rejects.toBe(broken);
    await expect(lastValueFrom(run(() => throwError(() => broken)))).rejects.toBe(broken);
  });
  expect((await spans(4)).map(errorsOf)).toEqual([['broken'], ['broken'], ['broken'], []]);
});

test('an Observable stays lazy, and runs in a span for each subscription', async () => {
  const { tracer, spans } = recorder();
  let runs = 0;
  const source = defer(() => span('work', () => of(++runs)));
  const result = await tracer.span('root', () => run(async () => source));
  expect(runs).toBe(0);
  expect([await lastValueFrom(result), await lastValueFrom(result)]).toEqual([1, 2]);
  const [, firstWork, first, secondWork, second] = await spans(5);
  expect([firstWork.parentSpanId, secondWork.parentSpanId]).toEqual([first.spanId, second.spanId]);
});

test('no span is left open by unsubscribing, or by never subscribing', async () => {
  const { tracer, spans } = recorder();
  let sent = 0;
  const counter = new Observable((subscriber) => {
    while (!subscriber.closed && sent < 100) subscriber.next(++sent);
  });
  await tracer.span('root', async () => {
    run(() => NEVER);
    run(() => NEVER)
      .subscribe()
      .unsubscribe();
    expect(await lastValueFrom(run(() => counter).pipe(take(2), toArray()))).toEqual([1, 2]);
  });
  expect(sent).toBe(2);
  await spans(4);
});

test('a Subject, and a promise with members of its own, keep what they offer', async () => {
  const { tracer, spans } = recorder();
  const subject = new Subject();
  tracer.span('root', () => {
    expect(run(() => subject)).toBe(subject);
    expect(run(() => Object.assign(Promise.resolve(), { cancel: () => 1 })).cancel()).toBe(1);
  });
  await spans(3);
});

test('a bad option or place is refused', () => {
  expect(() => Traced({ kind: 'other' })).toThrow('options.kind must be');
  expect(() => Traced()({}, 'field', undefined)).toThrow('a method or a class');
});
