import type { LogRecord } from '../../model/log.ts';
import { log } from '../../runtime/log.ts';
import { Delivery } from '../delivery/delivery.ts';
import { Reporter } from '../delivery/reporter.ts';
import { signalQueue } from '../delivery/signal-queue.ts';
import { lifeCycleOf, type Queue } from '../delivery/span-sink.ts';
import type { EmitterHost } from '../emitter.ts';
import { BATCH_VARIABLES } from '../otlp/signals.ts';
import type { DiscardReason } from './client-reports.ts';
import type { Dsn } from './dsn.ts';
import { type Envelope, envelopeFormat } from './envelope.ts';
import { LOG_CAPS, logsFormat } from './logs.ts';
import type { SentryOptions } from './options.ts';
import type { Project } from './project.ts';
import type { Category } from './rate-limits.ts';
import { SentryTransport } from './transport.ts';

/** The drops that the transport never sees. */
const QUEUE_DROPS: Readonly<Record<string, DiscardReason>> = {
  queue_full: 'queue_overflow',
  retries_exhausted: 'network_error',
};

/** The way out for envelopes, whatever they hold. */
export class Outbox {
  readonly queues: ReturnType<typeof lifeCycleOf>;
  readonly addLog: (record: LogRecord) => void;
  private readonly delivery: Delivery<Envelope, null>;
  private readonly transport: SentryTransport;
  private readonly reporter: Reporter;
  private adding: Envelope | undefined;

  /** `usual` is what a queue's drop is reported as, unless it is of the envelope being added. */
  constructor(dsn: Dsn, options: SentryOptions, host: EmitterHost, project: Project, usual: Category) {
    this.reporter = new Reporter('sentry', host, options);
    this.transport = new SentryTransport(dsn, options, options.clientReports ?? true);
    const setUp = (categoryOf: (count: number) => Category) => {
      const dropped = (count: number, reason: string) => {
        host.dropped(count, reason);
        const discard = QUEUE_DROPS[reason];
        if (discard) this.transport.reports?.note(discard, categoryOf(count), count);
      };
      return { name: 'sentry', host: { ...host, dropped }, options, transport: this.transport };
    };
    this.delivery = new Delivery({
      ...setUp((count) => (this.adding?.count === count ? this.adding.category : usual)),
      format: () => envelopeFormat(dsn),
      caps: { maxBatchSize: 1 },
    });
    const queues: Queue[] = [this.delivery];
    this.queues = lifeCycleOf(() => queues);
    this.addLog = signalQueue(queues, () => ({
      ...setUp(() => 'log_item'),
      format: () => logsFormat(dsn, project),
      caps: LOG_CAPS,
      variables: BATCH_VARIABLES.logs,
    }));
  }

  /** Whether Sentry takes this category now. If not, the records are dropped before they are encoded. */
  admits(category: Category, count: number): boolean {
    if (!this.transport.limits.isLimited(category)) return true;
    log.warnOnce(`sentry: Sentry is rate limiting ${category}s, so they are dropped; stats() counts them.`);
    this.drop(category, count, 'rate_limited', 'ratelimit_backoff');
    return false;
  }

  drop(category: Category, count: number, reason: string, discard: DiscardReason): void {
    this.reporter.dropped(count, reason);
    this.transport.reports?.note(discard, category, count);
  }

  add(envelope: Envelope): void {
    this.adding = envelope;
    this.delivery.add(envelope);
    this.adding = undefined;
  }

  async flush(deadline: AbortSignal): Promise<void> {
    this.reporter.tellDrops();
    await this.queues.flush(deadline);
    await this.transport.sendReport(deadline);
  }

  close(): void {
    this.reporter.tellDrops();
    this.queues.close();
  }
}
