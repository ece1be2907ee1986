import { setTimeout } from 'node:timers/promises';
import type { Attributes } from '@spanloom/core';
import { requests, send } from './requests.ts';
import { inventoryTracer, shopTracer } from './tracing.ts';

const tracers = [inventoryTracer, shopTracer];

const print = (label: string, text: string) => console.log(`   ${label.padEnd(8)} ${text}`);

/** Sends each request, and prints what was sent, what came back and what was traced. */
export async function tour(shopUrl: string): Promise<void> {
  let recorded: Attributes = {};
  shopTracer.addSpanListener({
    close(span) {
      if (span.isLocalRoot) recorded = span.attributes;
    },
  });

  for (const [index, request] of requests.entries()) {
    console.log(`\n${index + 1}. ${request.title}\n`);
    print('sent', `${request.method} ${request.path}`);
    for (const [name, value] of Object.entries(request.headers ?? {})) print('sent', `${name}: ${value}`);
    if (request.body) print('sent', JSON.stringify(request.body));
    console.log();

    const response = await send(shopUrl, request);
    const answer = await response.text();

    // The console emitter prints the tree; waiting for it keeps the output in order.
    while (tracers.some((tracer) => tracer.stats().spansOpen > 0)) await setTimeout(1);
    await Promise.all(tracers.map((tracer) => tracer.flush({ timeoutMs: 2000 })));
    print('answer', `${response.status} ${answer}`);
    for (const key of request.show ?? []) print('traced', `${key} = ${JSON.stringify(recorded[key])}`);
  }
}
