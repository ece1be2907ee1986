import type { Attributes } from '../../model/record.ts';
import { log } from '../../runtime/log.ts';
import { backgroundTimeout, type Timer } from '../../runtime/platform.ts';
import type { EmitterHost } from '../emitter.ts';
import { openSpool } from '../spool/index.ts';
import { type BatchInfo, errorCode, type Format, type Outcome, type Transport } from './backend.ts';
import type { Batch } from './batch.ts';
import { GuardedStore } from './guarded-store.ts';
import { describeProblem, Health } from './health.ts';
import { type Caps, type DefaultLimits, type DeliveryOptions, type Limits, spanLimits } from './limits.ts';
import { Pace } from './pace.ts';
import { BatchQueue } from './queue.ts';
import { answerReceipts, type Receipt } from './receipt.ts';
import { Recovery } from './recovery.ts';
import { Reporter } from './reporter.ts';
import type { StoreContext, StoredBatch } from './store.ts';
import { halves, verdictOn } from './verdict.ts';

/** With a store, a record is in it this soon. The tracer may have held it for 250 ms before. */
const STORE_WITHIN_MS = 500;

/** What the engine needs to serve one backend. */
export interface DeliverySetup<Item, Group> {
  readonly name: string;
  readonly host: EmitterHost;
  readonly options: DeliveryOptions;
  /** A stored batch is framed with the resource of the process that made it. */
  readonly format: (resource: Attributes) => Format<Item, Group>;
  readonly transport: Transport;
  readonly defaults?: DefaultLimits | undefined;
  readonly caps?: Caps | undefined;
  /** How the variables for its limits begin, if it has any. Default: `OTEL_BSP_`. */
  readonly variables?: string | false | undefined;
}

interface Flush {
  /** It waits for the batches up to this one, so that new records can't keep it waiting for ever. */
  lastBatchId: number;
  finish(): void;
}

/** The delivery engine: batches records, sends them, retries, and reports what became of each. */
export class Delivery<Item, Group> {
  private readonly setup: DeliverySetup<Item, Group>;
  private readonly limits: Limits;
  private readonly format: Format<Item, Group>;
  private readonly queue: BatchQueue<Item, Group>;
  private readonly store: GuardedStore | undefined;
  private readonly health: Health;
  private readonly reporter: Reporter;
  private readonly recovery: Recovery | undefined;
  private readonly pace = new Pace();
  private readonly flushes = new Set<Flush>();
  /** Runs while the filling batches may still wait for more records. */
  private batchTimer: Timer | undefined;
  private sendTimer: Timer | undefined;
  private sending = 0;
  private closed = false;
  private warnedOfFullQueue = false;

  constructor(setup: DeliverySetup<Item, Group>) {
    const { name, host, options, transport } = setup;
    this.setup = setup;
    this.limits = spanLimits(options, setup.defaults, setup.caps, setup.variables);
    this.format = setup.format(host.resource);
    this.health = new Health(name, transport.target);
    this.reporter = new Reporter(name, host, options);
    this.store = this.openStore();
    this.queue = new BatchQueue(this.format, this.limits, {
      resource: host.resource,
      store: this.store,
      evicted: (count) => this.refuse(count, 'queue_full'),
    });
    this.recovery =
      this.store &&
      new Recovery(this.store, this.limits, {
        queue: this.queue,
        adopt: (batches) => this.adopt(batches),
        answered: () => this.finishFlushes(),
        later: (delayMs, work) => this.later(delayMs, work),
      });
    log.debug(`${name}: sending to ${transport.target} with ${JSON.stringify(this.limits)}`);
    this.recovery?.proceed();
  }

  get queuedBytes(): number {
    return this.queue.bytes;
  }

  /** If it throws, the item is neither queued nor counted, and `receipt` is not called. */
  add(item: Item, receipt?: Receipt): void {
    const { queue } = this;
    const wasFilling = queue.isFilling;
    const refusal = this.closed ? 'shutdown' : queue.add(item, receipt);
    if (refusal) receipt?.({ reason: refusal });
    if (refusal) this.refuse(this.format.countOf?.(item) ?? 1, refusal);
    else if (!wasFilling && !this.batchTimer) this.startBatchTimer();
    // Sending waits for its own turn of the event loop, so that the caller never pays for it.
    if (!this.sendTimer && queue.backlog.hasWaiting && this.hasFreeSlot()) this.sendAfter(0);
    if (this.flushes.size > 0) this.finishFlushes();
  }

  flush(deadline: AbortSignal): Promise<void> {
    this.reporter.tellDrops();
    this.queue.seal();
    if (this.closed || (this.queue.length === 0 && !this.recovery?.isRunning)) return Promise.resolve();
    if (deadline.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const giveUp = () => {
        flush.finish();
        if (this.flushes.size === 0) this.setup.transport.interrupt?.();
      };
      const flush: Flush = {
        lastBatchId: this.queue.lastId,
        finish: () => {
          deadline.removeEventListener('abort', giveUp);
          this.flushes.delete(flush);
          this.reporter.tellDrops();
          resolve();
        },
      };
      deadline.addEventListener('abort', giveUp);
      this.flushes.add(flush);
      this.pace.backoff.skip();
      this.setup.host.untraced(() => this.sendWhatIsDue());
    });
  }

  /** Puts everything in the store, and sends what the transport can without the event loop. */
  flushSync(): void {
    const { transport } = this.setup;
    const sendSync = transport.sendSync?.bind(transport);
    this.queue.seal();
    while (sendSync && this.queue.backlog.hasWaiting) {
      const batch = this.take();
      const startedAt = performance.now();
      const outcome = this.attempt(batch, sendSync);
      this.settle(batch, outcome, this.pace.backoff.failures, startedAt);
      if (this.pace.backoff.failures > 0) break;
    }
    this.reporter.tellDrops();
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    clearTimeout(this.batchTimer);
    clearTimeout(this.sendTimer);
    this.recovery?.stop();
    this.queue.seal();
    for (const { isStored, data, receipts } of this.queue.backlog.clear()) {
      for (const receipt of receipts ?? []) receipt?.({ reason: isStored ? 'spooled' : 'shutdown' });
      if (isStored) this.reporter.dropped(data.count, 'spooled');
      // The tracer counts these itself.
      else this.reporter.noteDrop(data.count, 'shutdown');
    }
    this.store?.close();
    this.reporter.tellDrops();
    for (const flush of this.flushes) flush.finish();
    this.setup.transport.close?.();
  }

  private openStore(): GuardedStore | undefined {
    const { name, host, options, transport } = this.setup;
    const folder = options.spool ?? host.spool;
    // Imported eagerly: a crash at start-up comes before any `import()` could resolve.
    const open = options.store ?? (folder && ((context: StoreContext) => openSpool(folder, context)));
    if (!open) return undefined;
    const context: StoreContext = {
      name,
      formatId: this.format.id,
      target: transport.target,
      maxBytes: this.limits.maxQueueBytes,
      lost: (count, reason) => {
        host.added(count);
        this.reporter.dropped(count, reason);
      },
    };
    return new GuardedStore(open, context, host, this.health);
  }

  private adopt(batches: readonly StoredBatch[]): void {
    const { host } = this.setup;
    for (const { count } of batches) host.added(count);
    this.queue.adopt(batches);
    for (const flush of this.flushes) flush.lastBatchId = this.queue.lastId;
    this.recovery?.proceed();
    host.untraced(() => this.sendWhatIsDue());
  }

  private refuse(count: number, reason: 'queue_full' | 'too_large' | 'shutdown'): void {
    const { limits } = this;
    this.reporter.dropped(count, reason);
    if (reason === 'too_large') {
      const limit = limits.maxRecordBytes < limits.maxQueueBytes ? "the backend's limit" : 'maxQueueBytes';
      this.health.notice(reason, `dropped a record larger than ${limit} (${limits.maxRecordBytes}).`);
    } else if (reason === 'queue_full' && !this.warnedOfFullQueue) {
      this.warnedOfFullQueue = true;
      this.health.notice(
        reason,
        `the queue for ${this.setup.transport.target} is full, so records are dropped, failed traces last; ` +
          `stats() counts them. Its limits are maxQueueSize (${limits.maxQueueSize}) and maxQueueBytes (${limits.maxQueueBytes}).`,
      );
    }
  }

  private startBatchTimer(): void {
    const delayMs = Math.min(this.limits.batchDelayMs, this.store ? STORE_WITHIN_MS : Infinity);
    this.batchTimer = this.later(delayMs, () => {
      this.batchTimer = undefined;
      if (this.store) this.queue.seal();
      this.sendWhatIsDue();
    });
  }

  private sendAfter(delayMs: number): void {
    clearTimeout(this.sendTimer);
    this.sendTimer = this.later(Math.ceil(delayMs), () => {
      this.sendTimer = undefined;
      this.sendWhatIsDue();
    });
  }

  private later(delayMs: number, work: () => void): Timer {
    return this.setup.host.untraced(() => backgroundTimeout(work, delayMs));
  }

  /** A failing backend gets one request at a time. */
  private hasFreeSlot(): boolean {
    const { options, transport } = this.setup;
    return (
      this.sending < (this.pace.backoff.failures > 0 ? 1 : (options.concurrency ?? transport.concurrency))
    );
  }

  private sendWhatIsDue(): void {
    const { queue } = this;
    while (this.hasFreeSlot()) {
      // An overdue batch goes on filling until it can leave, so an outage makes few, full batches.
      const isOverdue = queue.isFilling && !this.batchTimer;
      if (!isOverdue && !queue.backlog.hasWaiting) return;
      const pauseMs = this.pace.backoff.remainingMs(this.flushes.size > 0);
      if (pauseMs > 0) {
        this.sendAfter(pauseMs);
        return;
      }
      if (isOverdue && !queue.backlog.hasFresh) queue.seal();
      this.send(this.take());
    }
  }

  /** The next batch, split first if it is of a size that the backend refuses. One must be waiting. */
  private take(): Batch<Group> {
    const { backlog } = this.queue;
    for (;;) {
      const batch = backlog.take() as Batch<Group>;
      if (batch.length === 1 || batch.data.bytes.length <= this.pace.safeBytes) return batch;
      backlog.replace(batch, ...halves(batch));
    }
  }

  private attempt<Result>(
    batch: Batch<Group>,
    send: (body: Uint8Array, info: BatchInfo) => Result,
  ): Result | Outcome {
    const { resource, destination } = batch.data;
    const info = { destination, count: batch.length };
    try {
      const format = resource === this.setup.host.resource ? this.format : this.setup.format(resource);
      return send(format.frame(batch.runs, info), info);
    } catch (error) {
      return unexpected(error);
    }
  }

  private send(batch: Batch<Group>): void {
    const round = this.pace.backoff.failures;
    const startedAt = performance.now();
    const result = this.attempt(batch, (body, info) => this.setup.transport.send(body, info));
    if ('kind' in result) {
      this.settle(batch, result, round, startedAt);
      return;
    }
    this.sending++;
    void result.catch(unexpected).then((outcome) => {
      this.sending--;
      this.settle(batch, outcome, round, startedAt);
      this.sendWhatIsDue();
    });
  }

  private settle(batch: Batch<Group>, outcome: Outcome, round: number, startedAt: number): void {
    if (this.closed) return;
    const { reporter, queue, setup } = this;
    const now = performance.now();
    const attempt = { status: outcome.status, durationMs: Math.round(now - startedAt) };
    const problem = 'problem' in outcome ? outcome.problem : undefined;
    const result = problem ? `${outcome.kind}, ${describeProblem(problem)}` : outcome.kind;
    log.debug(
      `${setup.name}: export of ${batch.length} (${batch.data.bytes.length} bytes, ${attempt.durationMs} ms): ${result}`,
    );

    const mayRetry = now - (batch.firstFailedAt ?? now) < this.limits.retryForMs;
    const verdict = verdictOn(batch, outcome, mayRetry);
    this.pace.learn(batch, outcome, verdict, round);
    if (verdict.parts) queue.backlog.replace(batch, ...verdict.parts);
    else queue.backlog.putBack(batch);
    if (verdict.delivered > 0) setup.host.delivered(verdict.delivered);
    reporter.dropped(verdict.dropped, verdict.reason);
    reporter.dropped(verdict.exhausted, 'retries_exhausted');
    this.health.observe(outcome, verdict);
    answerReceipts(batch, outcome, verdict, attempt.durationMs);

    // The app's code runs last, when it is safe for it to flush or shut down.
    reporter.tellSuccess(verdict.delivered, attempt);
    if (problem) {
      reporter.tellFailure(verdict.dropped + verdict.exhausted, attempt, problem.cause, false);
      reporter.tellFailure(verdict.retried, attempt, problem.cause, true);
    }
    this.recovery?.proceed();
    this.finishFlushes();
  }

  private finishFlushes(): void {
    if (this.recovery?.isRunning) return;
    const oldestId = this.queue.backlog.oldestId();
    for (const flush of this.flushes) if (flush.lastBatchId < oldestId) flush.finish();
  }
}

function unexpected(error: unknown): Outcome {
  return { kind: 'dropped', reason: 'emitter_error', problem: { cause: errorCode(error) } };
}
