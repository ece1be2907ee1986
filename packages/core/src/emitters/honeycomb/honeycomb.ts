import { checkArgument, checkOptions } from '../../config/check.ts';
import { Delivery } from '../delivery/delivery.ts';
import type { Emitter, EmitterHost, EmitterSink } from '../emitter.ts';
import { datasetOf, HONEYCOMB_CHECKS, type HoneycombOptions } from './options.ts';
import { ROW_CAPS, rowFormat } from './rows.ts';
import { spanRows } from './span-rows.ts';
import { honeycombTransport } from './transport.ts';

/** Sends spans to Honeycomb's batch API. Each span event and link is a row of its own, and is counted as one. */
export function honeycomb(options: HoneycombOptions): Emitter {
  checkOptions('honeycomb', options, HONEYCOMB_CHECKS);
  checkArgument('honeycomb', 'options.apiKey', options?.apiKey, HONEYCOMB_CHECKS.apiKey);
  return { name: 'honeycomb', start: (host) => rowSink(options, host) };
}

/** The queue holds rows, not spans, since Honeycomb takes or refuses each row by itself. */
function rowSink(options: HoneycombOptions, host: EmitterHost): EmitterSink {
  const rowsOf = spanRows(options.dataset ?? datasetOf(host.resource), host.resource);
  const delivery = new Delivery({
    name: 'honeycomb',
    host,
    options,
    format: () => rowFormat,
    transport: honeycombTransport(options),
    caps: ROW_CAPS,
  });
  return {
    span(record) {
      const rows = rowsOf(record);
      for (const row of rows) {
        if (row !== rows[0]) host.added(1);
        delivery.add(row);
      }
    },
    flush: (deadline) => delivery.flush(deadline),
    flushSync: () => delivery.flushSync(),
    close: () => delivery.close(),
    queuedBytes: () => delivery.queuedBytes,
  };
}
