// The events that bring a key or a host of their own. They wait in memory only, and apart from the spans,
// so that no key is stored and one host's outage holds up no other.
import type { WideEventRecord } from '../../model/event.ts';
import { Delivery } from '../delivery/delivery.ts';
import type { Receipt } from '../delivery/receipt.ts';
import type { EmitterHost } from '../emitter.ts';
import { eventRow } from './event-row.ts';
import type { HoneycombOptions } from './options.ts';
import { ROW_CAPS, type Row, rowFormat } from './rows.ts';
import { batchUrl, honeycombTransport } from './transport.ts';

const MAX_HOSTS = 16;

/** A queue for each host. A batch's destination is its dataset, a slash, and its key. */
export class GuestQueues {
  private readonly options: HoneycombOptions;
  private readonly host: EmitterHost;
  private readonly byUrl = new Map<string, Delivery<Row, null>>();

  constructor(options: HoneycombOptions, host: EmitterHost) {
    this.options = options;
    this.host = host;
  }

  get all(): Delivery<Row, null>[] {
    return [...this.byUrl.values()];
  }

  /** Returns false if too many other hosts have events waiting. */
  add(event: WideEventRecord, to: { url: URL; dataset: string; key: string }, receipt?: Receipt): boolean {
    const queue = this.byUrl.get(to.url.href) ?? this.open(to.url);
    queue?.add(eventRow(event, `${to.dataset}/${to.key}`), receipt);
    return queue !== undefined;
  }

  private open(url: URL): Delivery<Row, null> | undefined {
    const { byUrl, host } = this;
    if (byUrl.size >= MAX_HOSTS) {
      const idle = [...byUrl].find(([, queue]) => queue.queuedBytes === 0);
      if (!idle) return undefined;
      byUrl.delete(idle[0]);
      idle[1].close();
    }
    // The emitter's headers may hold credentials that are meant for its own host alone.
    const isOwnHost = url.origin === batchUrl(this.options.url).origin;
    const headers = isOwnHost ? this.options.headers : undefined;
    const options = { ...this.options, url, headers, spool: false as const, store: undefined };
    const transport = honeycombTransport(options);
    const queue = new Delivery({
      name: 'honeycomb',
      host,
      options,
      format: () => rowFormat,
      transport,
      caps: ROW_CAPS,
    });
    byUrl.set(url.href, queue);
    return queue;
  }
}
