import 'reflect-metadata';
import { span } from '@spanloom/core';
import { ALL_AND_NONE, watched } from '@spanloom/testkit/watched';
import { lastValueFrom, of, throwError } from 'rxjs';
import { expect, test } from 'vitest';
import { Traced } from './index.ts';

@Traced()
class Cart {
  count() {
    return 1;
  }
  async pay() {
    throw new Error('declined');
  }
  items() {
    return of(1);
  }
  async prices() {
    return throwError(() => new Error('stale'));
  }
}

test.each(ALL_AND_NONE)('a watcher hears how each method ended, at a sampling ratio of %d', async (ratio) => {
  const { ended } = watched(ratio);
  const cart = new Cart();
  await span('root', async () => {
    cart.count();
    await cart.pay().catch(() => {});
    await lastValueFrom(cart.items());
    await lastValueFrom(await cart.prices()).catch(() => {});
  });
  expect(ended).toEqual([
    'internal Cart.count',
    'internal Cart.pay failed',
    'internal Cart.items',
    'internal Cart.prices failed',
    'internal root',
  ]);
});
