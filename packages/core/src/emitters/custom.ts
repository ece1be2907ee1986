import { type Checks, checkArgument, checkOptions, is } from '../config/check.ts';
import type { LogRecord } from '../model/log.ts';
import type { Attributes, SpanRecord } from '../model/record.ts';
import { log } from '../runtime/log.ts';
import { backgroundTimeout } from '../runtime/platform.ts';
import { codedError, DELIVERED, errorCode, type Format, type Transport } from './delivery/backend.ts';
import { concatBytes } from './delivery/byte-writer.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from './delivery/limits.ts';
import { signalQueue } from './delivery/signal-queue.ts';
import { type Queue, spanSink } from './delivery/span-sink.ts';
import type { Emitter } from './emitter.ts';
import { BATCH_VARIABLES } from './otlp/signals.ts';

/** Options of {@link createEmitter}. */
export interface CustomEmitterOptions extends DeliveryOptions {
  /** Its name in `stats()` and in warnings. */
  name: string;
  /** Sends one batch of redacted spans, outside any trace. If it throws or rejects, the batch is retried. */
  send(spans: SpanRecord[], signal: AbortSignal): unknown;
  /** Sends one batch of redacted log records, on the same terms. Without it, the emitter takes no logs. */
  sendLogs?: ((records: LogRecord[], signal: AbortSignal) => unknown) | undefined;
  /** After this long a `send` has failed, and its signal is aborted. Default: 30,000. */
  timeoutMs?: number | undefined;
  /** Called in each `flush()`, after the batches have been sent. */
  flush?: (() => unknown) | undefined;
  /** Called when the last tracer that uses the emitter closes it. It is not waited for. */
  close?: (() => unknown) | undefined;
}

const CHECKS: Checks<CustomEmitterOptions> = {
  name: is.text,
  send: is.function,
  sendLogs: is.function,
  timeoutMs: is.integer(1),
  flush: is.function,
  close: is.function,
  ...DELIVERY_CHECKS,
};

/** An emitter from a function that sends spans. Batching, limits, retries and counting are done for it. */
export function createEmitter(options: CustomEmitterOptions): Emitter {
  checkOptions('createEmitter', options, CHECKS);
  checkArgument('createEmitter', 'options.name', options?.name, is.text);
  checkArgument('createEmitter', 'options.send', options.send, is.function);
  const { name } = options;
  let users = 0;
  const close = async () => {
    try {
      await options.close?.();
    } catch (error) {
      log.warn(`${name}: closing failed: ${errorCode(error)}.`);
    }
  };
  return {
    name,
    start(host) {
      const setup = { name, host, options };
      const queues: Queue[] = [];
      const transport = transportOf(options, (body, signal) => {
        const [resource, ...spans] = readRecords<SpanRecord>(body);
        return options.send(
          spans.map((span) => ({ ...span, resource })),
          signal,
        );
      });
      const sink = spanSink({ ...setup, format: jsonRecords<SpanRecord>('records'), transport }, queues);
      const addLog = signalQueue(queues, () => ({
        ...setup,
        format: jsonRecords<LogRecord>('logs'),
        variables: BATCH_VARIABLES.logs,
        transport: transportOf(options, (body, signal) => {
          const [, ...records] = readRecords<LogRecord>(body);
          return options.sendLogs?.(records, signal);
        }),
      }));
      users++;
      return {
        ...sink,
        ...(options.sendLogs && { log: (record: LogRecord) => addLog(record) }),
        async flush(deadline) {
          await sink.flush?.(deadline);
          if (!deadline.aborted) await options.flush?.();
        },
        close() {
          sink.close?.();
          if (--users === 0) void close();
        },
      };
    },
  };
}

function transportOf(
  options: CustomEmitterOptions,
  send: (body: Uint8Array, signal: AbortSignal) => unknown,
): Transport {
  const attempts = new Set<AbortController>();
  return {
    target: 'its destination',
    concurrency: 1,
    async send(body) {
      const controller = new AbortController();
      const { signal } = controller;
      attempts.add(controller);
      const timer = backgroundTimeout(
        () => controller.abort(codedError('timeout')),
        options.timeoutMs ?? 30_000,
      );
      const aborted = new Promise((_, reject) =>
        signal.addEventListener('abort', () => reject(signal.reason)),
      );
      try {
        await Promise.race([send(body, signal), aborted]);
        return DELIVERED;
      } catch (error) {
        return { kind: 'retry', problem: { cause: errorCode(error) } };
      } finally {
        clearTimeout(timer);
        attempts.delete(controller);
      }
    },
    close() {
      for (const attempt of attempts) attempt.abort(codedError('shutdown'));
    },
  };
}

// Records wait as JSON text, so that the queue's limit is in real bytes and each attempt gets its own copies.
// JSON has no NaN or Infinity. They become marked text, and text that starts with the mark gets a second.
const MARK = '\0';
const MARK_IN_JSON = '"\\u0000';

function marked(_key: string, value: unknown): unknown {
  const needsMark =
    typeof value === 'number' ? !Number.isFinite(value) : typeof value === 'string' && value[0] === MARK;
  return needsMark ? MARK + value : value;
}

function unmarked(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || value[0] !== MARK) return value;
  return value[1] === MARK ? value.slice(1) : Number(value.slice(1));
}

const jsonRecords =
  <Item>(kind: string) =>
  (resource: Attributes): Format<Item, undefined> => ({
    id: `spanloom/${kind}/1`,
    write: (record, out) => out.text(`${JSON.stringify({ ...record, resource: undefined }, marked)},`),
    groupOf: () => undefined,
    frame: (runs) =>
      concatBytes([
        new TextEncoder().encode(`${JSON.stringify(resource, marked)},`),
        ...runs.map(({ bytes }) => bytes),
      ]),
  });

function readRecords<Item>(body: Uint8Array): [resource: Attributes, ...records: Item[]] {
  const text = `[${new TextDecoder().decode(body).slice(0, -1)}]`;
  return JSON.parse(text, text.includes(MARK_IN_JSON) ? unmarked : undefined);
}
