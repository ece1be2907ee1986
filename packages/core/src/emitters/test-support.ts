// Shared by the emitters' tests.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ReceiverOptions, startReceiver } from '@spanloom/testkit/receiver';
import { onTestFinished, vi } from 'vitest';
import type { SpanRecord } from '../model/record.ts';
import { shared } from '../runtime/shared.ts';
import type { Emitter } from './emitter.ts';

export const START = 1_797_835_500_000;
const SCOPE = { name: 'test' };
const RESOURCE = { 'service.name': 'shop' };

export const spanId = (number: number) => number.toString(16).padStart(16, '0');

export function record(fields: Partial<SpanRecord> = {}): SpanRecord {
  return {
    traceId: '4bf92f3577b34da6a3ce929d0e0e4736',
    spanId: spanId(1),
    parentSpanId: undefined,
    parentIsRemote: false,
    isLocalRoot: fields.parentSpanId === undefined,
    traceFlags: 1,
    traceState: undefined,
    name: 'work',
    kind: 'internal',
    startTime: START,
    endTime: START + 16,
    status: { code: 'unset' },
    attributes: {},
    events: [],
    links: [],
    droppedAttributesCount: 0,
    droppedEventsCount: 0,
    droppedLinksCount: 0,
    scope: SCOPE,
    resource: RESOURCE,
    ...fields,
  };
}

/** Starts an emitter for one test, and counts what it reports. */
export function start(emitter: Emitter) {
  const counts: Record<string, number> = {};
  const count = (amount: number, outcome: string) => {
    counts[outcome] = (counts[outcome] ?? 0) + amount;
  };
  const sink = emitter.start({
    resource: RESOURCE,
    delivered: (amount) => count(amount, 'delivered'),
    dropped: count,
    spool: undefined,
    added: () => {},
    guard: (_what, callback) => callback(),
    untraced: (work) => work(),
  });
  onTestFinished(async () => void (await sink.close?.()));
  return {
    sink,
    counts,
    add: (fields?: Partial<SpanRecord>) => sink.span(record(fields)),
    flush: async (deadline = new AbortController().signal) => sink.flush?.(deadline),
  };
}

export async function receive(options?: ReceiverOptions) {
  const receiver = await startReceiver(options);
  onTestFinished(() => receiver.close());
  return receiver;
}

/** The lines that the tracer logs during this test. */
export function captureLog(): string[] {
  const lines: string[] = [];
  shared('warnings', () => new Set()).clear();
  const spy = vi.spyOn(console, 'error').mockImplementation((_format, line) => void lines.push(line));
  onTestFinished(() => spy.mockRestore());
  return lines;
}

export function setEnv(variables: Record<string, string>): void {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

export function useFakeTimers(): void {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'spanloom-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
