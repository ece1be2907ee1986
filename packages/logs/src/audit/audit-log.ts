import type { Tracer } from '@spanloom/core';
import { type Checks, checkArgument, checkOptions, is, isTracer, log, shared } from '@spanloom/core/adapter';
import { attachTo } from '@spanloom/core/signals';
import { absolutePath, fileDestination } from '../lines/file.ts';
import { LineQueue, type LineStats } from '../lines/queue.ts';
import { Chain } from './chain.ts';
import { describe } from './record.ts';

/** Options of {@link auditLog}. */
export interface AuditLogOptions {
  /** The file to append to, which no other process or thread may write. It is made for its owner only. */
  path: string;
  /** The name of the environment variable that holds the key. Default: `SPANLOOM_AUDIT_KEY`. */
  keyEnv?: string | undefined;
  /** How many records may wait for the disk. Default: 4096. */
  maxQueueSize?: number | undefined;
  /** The tracer to flush with, whose redaction rules apply outside a trace. Default: the default tracer. */
  tracer?: Tracer | undefined;
}

/** A file of records, each chained to the one before. */
export interface AuditLog {
  /** Queues a redacted record with the current trace's ids. It neither waits nor throws. */
  record(kind: string, attributes?: Readonly<Record<string, unknown>>): void;
  /** Settles when the records so far are on disk, or counted as dropped. It never rejects. */
  flush(): Promise<void>;
  /** The HMAC of the last line written. Keep it elsewhere, as the `head` option of `verifyAuditLog`. */
  head(): string | undefined;
  /** What became of the records for this file. */
  stats(): LineStats;
}

interface Writer {
  readonly key: string;
  readonly chain: Chain;
  readonly queue: LineQueue;
}

const MIN_KEY_BYTES = 32;
const CHECKS: Checks<AuditLogOptions> = {
  path: is.text,
  keyEnv: is.rule(
    'the name of an environment variable, not the key itself',
    (name) => typeof name === 'string' && /^[A-Za-z_]\w*$/.test(name) && !/^[\da-f]{32,}$/i.test(name),
  ),
  maxQueueSize: is.integer(1),
  tracer: isTracer,
};

/** Opens a tamper-evident log: JSON Lines chained with HMAC-SHA256. It goes on from the file's last line. */
export function auditLog(options: AuditLogOptions): AuditLog {
  checkOptions('auditLog', options, CHECKS);
  checkArgument('auditLog', 'options.path', options?.path, is.text);
  const { tracer, keyEnv = 'SPANLOOM_AUDIT_KEY' } = options;
  const { key, chain, queue } = writerFor(absolutePath(options.path), keyFrom(keyEnv), options.maxQueueSize);
  attachTo(tracer, { flush: () => queue.flush(), flushSync: () => queue.flushSync() });
  return {
    record(kind, attributes) {
      if (!key) return queue.refuse('no_key', `${keyEnv} is not set`);
      try {
        queue.add(describe(tracer, String(kind), attributes));
      } catch {
        queue.refuse('unreadable', 'reading the attributes threw an error');
      }
    },
    flush: () => queue.flush(),
    head: () => (chain.last.seq > 0 ? chain.last.hmac : undefined),
    stats: () => queue.stats(),
  };
}

function keyFrom(variable: string): string {
  // A key that comes from a file often ends in a line break.
  const key = process.env[variable]?.trim() ?? '';
  const fix = 'Make a key with `openssl rand -hex 32`.';
  if (!key) log.warnOnce(`${variable} is not set, so the audit log drops every record. ${fix}`);
  else if (Buffer.byteLength(key) < MIN_KEY_BYTES) {
    log.warnOnce(`${variable} has fewer than ${MIN_KEY_BYTES} bytes, so it may be guessed. ${fix}`);
  }
  return key;
}

/** One for each file: two would fork its chain. */
function writerFor(path: string, key: string, maxQueueSize: number | undefined): Writer {
  const writers = shared('audit logs', () => new Map<string, Writer>());
  const open = writers.get(path);
  if (open?.key === key) return open;
  if (open?.key) throw new TypeError('spanloom: auditLog(): options.path is already open with another key.');

  const countDrops = () => Object.values(queue.stats().dropped).reduce((sum, count) => sum + count, 0);
  const chain = new Chain(path, key, countDrops);
  const file = fileDestination(path, (...batch) => chain.frame(...batch), { durable: true });
  const queue: LineQueue = new LineQueue(`The audit log ${path}`, file, maxQueueSize);
  const writer = { key, chain, queue };
  writers.set(path, writer);
  return writer;
}
