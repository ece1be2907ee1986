import { Delivery, type DeliverySetup } from './delivery.ts';
import type { Receipt } from './receipt.ts';
import type { Queue } from './span-sink.ts';

/**
 * Returns a function that queues the records of a signal other than spans. The queue opens, and joins
 * `queues`, at the first record, whose `extra` is shown to `setUp`.
 */
export function signalQueue<Item, Group, Extra = void>(
  queues: Queue[],
  setUp: (extra: Extra) => DeliverySetup<Item, Group>,
): (item: Item, extra: Extra, receipt?: Receipt) => void {
  let delivery: Delivery<Item, Group> | undefined;
  return (item, extra, receipt) => {
    if (!delivery) {
      const setup = setUp(extra);
      delivery = setup.host.untraced(() => new Delivery(setup));
      queues.push(delivery);
    }
    delivery.add(item, receipt);
  };
}
