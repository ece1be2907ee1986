import { checkArgument, checkOptions } from '../../config/check.ts';
import type { WideEventRecord } from '../../model/event.ts';
import { log } from '../../runtime/log.ts';
import { Delivery } from '../delivery/delivery.ts';
import { lifeCycleOf } from '../delivery/span-sink.ts';
import type { Emitter, EmitterHost, EmitterSink, EventSending } from '../emitter.ts';
import { eventRow } from './event-row.ts';
import { GuestQueues } from './guest-queues.ts';
import { datasetOf, HONEYCOMB_CHECKS, type HoneycombOptions, routeProblem } from './options.ts';
import { ROW_CAPS, rowFormat } from './rows.ts';
import { spanRows } from './span-rows.ts';
import { batchUrl, honeycombTransport } from './transport.ts';

/** Sends spans and wide events to Honeycomb's batch API. Each span event and link is a row of its own, and is counted as one. */
export function honeycomb(options: HoneycombOptions): Emitter {
  checkOptions('honeycomb', options, HONEYCOMB_CHECKS);
  checkArgument('honeycomb', 'options.apiKey', options?.apiKey, HONEYCOMB_CHECKS.apiKey);
  return { name: 'honeycomb', start: (host) => rowSink(options, host) };
}

/** The queue holds rows, not spans, since Honeycomb takes or refuses each row by itself. */
function rowSink(options: HoneycombOptions, host: EmitterHost): EmitterSink {
  const ownDataset = options.dataset ?? datasetOf(host.resource);
  const rowsOf = spanRows(ownDataset, host.resource);
  const delivery = new Delivery({
    name: 'honeycomb',
    host,
    options,
    format: () => rowFormat,
    transport: honeycombTransport(options),
    caps: ROW_CAPS,
  });
  const guests = new GuestQueues(options, host);

  function event(record: WideEventRecord, { writeKey, apiHost, receipt }: EventSending): void {
    const { dataset = ownDataset } = record;
    const drop = (reason: string, error: string) => {
      log.warnOnce(`honeycomb: ${error}`, `honeycomb: an event was dropped: ${error}.`);
      host.dropped(1, reason);
      receipt?.({ reason, error });
    };
    const problem = routeProblem(dataset, writeKey, apiHost);
    if (problem) {
      drop('invalid', problem);
    } else if (!apiHost && (!writeKey || writeKey === options.apiKey)) {
      delivery.add(eventRow(record, dataset), receipt);
    } else {
      const to = { url: batchUrl(apiHost ?? options.url), dataset, key: writeKey?.trim() ?? '' };
      if (!guests.add(record, to, receipt)) drop('queue_full', 'too many hosts have events waiting');
    }
  }

  return {
    event,
    span(record) {
      const rows = rowsOf(record);
      for (const row of rows) {
        if (row !== rows[0]) host.added(1);
        delivery.add(row);
      }
    },
    ...lifeCycleOf(() => [delivery, ...guests.all]),
  };
}
