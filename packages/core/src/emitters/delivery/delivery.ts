import { log } from '../../runtime/log.ts';
import { backgroundTimeout, type Timer } from '../../runtime/platform.ts';
import type { EmitterHost } from '../emitter.ts';
import { errorCode, type Format, type Outcome, type Problem, type Transport } from './backend.ts';
import { Backoff } from './backoff.ts';
import { describeProblem, Health } from './health.ts';
import type { Limits } from './limits.ts';
import { type Batch, BatchQueue } from './queue.ts';

/** What the engine needs to serve one destination. */
export interface DeliverySetup<Item, Group> {
  readonly name: string;
  readonly host: EmitterHost;
  readonly format: Format<Item, Group>;
  readonly transport: Transport;
  readonly limits: Limits;
}

interface Flush {
  /** It waits for the batches up to this one, so that new records can't keep it waiting for ever. */
  readonly lastBatchId: number;
  finish(): void;
}

/** The delivery engine: batches records, sends them, retries, and reports what became of each. */
export class Delivery<Item, Group> {
  private readonly setup: DeliverySetup<Item, Group>;
  private readonly queue: BatchQueue<Item, Group>;
  private readonly health: Health;
  private readonly backoff = new Backoff();
  private readonly flushes = new Set<Flush>();
  /** Runs while the filling batch may still wait for more records. */
  private batchTimer: Timer | undefined;
  private sendTimer: Timer | undefined;
  private sending = 0;
  private closed = false;

  constructor(setup: DeliverySetup<Item, Group>) {
    this.setup = setup;
    this.queue = new BatchQueue(setup.format, setup.limits);
    this.health = new Health(setup.name, setup.transport.target);
    log.debug(`${setup.name}: sending to ${setup.transport.target} with ${JSON.stringify(setup.limits)}`);
  }

  get queuedBytes(): number {
    return this.queue.bytes;
  }

  add(item: Item): void {
    const { queue } = this;
    const wasFilling = queue.isFilling;
    const refusal = this.closed ? 'shutdown' : queue.add(item);
    if (refusal) this.refuse(refusal);
    else if (!wasFilling && !this.batchTimer) this.startBatchTimer();
    // Sending waits for its own turn of the event loop, so that the caller never pays for it.
    if (queue.hasSealedBatch && !this.sendTimer && this.hasFreeSlot()) this.sendAfter(0);
  }

  flush(deadline: AbortSignal): Promise<void> {
    if (this.queue.count === 0 || deadline.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const giveUp = () => {
        flush.finish();
        if (this.flushes.size === 0) this.setup.transport.interrupt?.();
      };
      const flush: Flush = {
        lastBatchId: this.queue.seal(),
        finish: () => {
          deadline.removeEventListener('abort', giveUp);
          this.flushes.delete(flush);
          resolve();
        },
      };
      deadline.addEventListener('abort', giveUp);
      this.flushes.add(flush);
      this.backoff.skip();
      this.setup.host.untraced(() => this.sendWhatIsDue());
    });
  }

  flushSync(): void {
    const { queue, setup } = this;
    const sendSync = setup.transport.sendSync?.bind(setup.transport);
    if (!sendSync) return;
    queue.seal();
    for (let batch = queue.take(); batch; batch = queue.take()) {
      const outcome = sendSync(setup.format.frame(batch.runs));
      this.settle(batch, outcome, this.backoff.failures, performance.now());
      if (outcome.kind === 'retry' || outcome.kind === 'interrupted') return;
    }
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.batchTimer);
    clearTimeout(this.sendTimer);
    this.queue.clear();
    for (const flush of this.flushes) flush.finish();
    this.setup.transport.close?.();
  }

  private refuse(reason: 'queue_full' | 'too_large' | 'shutdown'): void {
    const { host, limits, transport } = this.setup;
    host.dropped(1, reason);
    if (reason === 'too_large') {
      this.health.notice(reason, `dropped a record larger than maxQueueBytes (${limits.maxQueueBytes}).`);
    } else if (reason === 'queue_full') {
      this.health.notice(
        reason,
        `the queue for ${transport.target} is full, so new records are dropped; stats() counts them. ` +
          `Its limits are maxQueueSize (${limits.maxQueueSize}) and maxQueueBytes (${limits.maxQueueBytes}).`,
      );
    }
  }

  private startBatchTimer(): void {
    this.batchTimer = this.later(this.setup.limits.batchDelayMs, () => {
      this.batchTimer = undefined;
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

  /** A failing destination gets one request at a time. */
  private hasFreeSlot(): boolean {
    return this.sending < (this.backoff.failures > 0 ? 1 : this.setup.transport.concurrency);
  }

  private sendWhatIsDue(): void {
    const { queue } = this;
    // An overdue batch goes on filling until it can leave, so an outage makes few, full batches.
    while (this.hasFreeSlot() && (queue.hasSealedBatch || (queue.isFilling && !this.batchTimer))) {
      const pauseMs = this.backoff.remainingMs(this.flushes.size > 0);
      if (pauseMs > 0) {
        this.sendAfter(pauseMs);
        return;
      }
      if (!queue.hasSealedBatch) queue.seal();
      this.send(queue.take() as Batch<Group>);
    }
  }

  private send(batch: Batch<Group>): void {
    const round = this.backoff.failures;
    const startedAt = performance.now();
    let result: Outcome | Promise<Outcome>;
    try {
      result = this.setup.transport.send(this.setup.format.frame(batch.runs));
    } catch (error) {
      result = unexpected(error);
    }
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
    const tookMs = Math.round(performance.now() - startedAt);
    const result =
      'problem' in outcome ? `${outcome.kind}, ${describeProblem(outcome.problem)}` : outcome.kind;
    log.debug(`${this.setup.name}: export of ${batch.count} (${batch.bytes} bytes, ${tookMs} ms): ${result}`);

    if (outcome.kind === 'interrupted') {
      this.backoff.fail();
      this.queue.putBack(batch);
    } else if (outcome.kind === 'retry') {
      // Requests that were on their way together count as one failure.
      if (round === this.backoff.failures) this.backoff.fail();
      if (outcome.afterMs) this.backoff.respect(outcome.afterMs);
      this.retry(batch, outcome.problem);
    } else {
      this.backoff.reset();
      if (outcome.kind === 'dropped') this.drop(batch, outcome.reason, outcome.problem);
      else this.deliver(batch, outcome.kind === 'partial' ? outcome : undefined);
    }

    const oldestId = this.queue.oldestId();
    for (const flush of this.flushes) if (flush.lastBatchId < oldestId) flush.finish();
  }

  private deliver(batch: Batch<Group>, partial?: { rejected: number; problem: Problem }): void {
    const { host, transport } = this.setup;
    const rejected = Math.min(partial?.rejected ?? 0, batch.count);
    this.queue.release(batch);
    this.health.succeeded();
    if (rejected < batch.count) host.delivered(batch.count - rejected);
    if (rejected > 0) host.dropped(rejected, 'rejected');
    if (!partial) return;
    const { cause, detail = 'no reason given' } = partial.problem;
    this.health.notice(cause, `${transport.target} ${cause}: ${detail}`);
  }

  private retry(batch: Batch<Group>, problem: Problem): void {
    const now = performance.now();
    batch.firstFailedAt ??= now;
    if (now - batch.firstFailedAt >= this.setup.limits.retryForMs) {
      this.drop(batch, 'retries_exhausted', problem);
      return;
    }
    this.queue.putBack(batch);
    this.health.failed(problem, 'Records are kept and retried.');
  }

  private drop(batch: Batch<Group>, reason: string, problem: Problem): void {
    this.queue.release(batch);
    this.setup.host.dropped(batch.count, reason);
    this.health.failed(problem, 'Records are dropped; stats() counts them.');
  }
}

function unexpected(error: unknown): Outcome {
  return { kind: 'dropped', reason: 'emitter_error', problem: { cause: errorCode(error) } };
}
