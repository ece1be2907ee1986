import { type BatchInfo, DELIVERED, type Outcome, type Transport } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import type { HttpReply } from '../http/client.ts';
import { type HttpOptions, httpSettings } from '../http/options.ts';
import { httpTransport, retryAfterMs } from '../http/transport.ts';
import { isWebPage, webPageOutcome } from '../http/web-page.ts';
import { ClientReports } from './client-reports.ts';
import type { Dsn } from './dsn.ts';
import { encodeLines, SDK } from './envelope.ts';
import { RateLimits } from './rate-limits.ts';

const QUOTA = { cause: 'rate limited', fix: "Sample less, or raise the project's quota or rate limit." };
const CHECK_DSN = 'Check the DSN, and that its key is enabled.';
const NO_RECORDS: BatchInfo = { destination: undefined, count: 0 };

/** Sends envelopes of any kind, obeys Sentry's rate limits, and tells it what was dropped. */
export class SentryTransport implements Transport {
  readonly target: string;
  /** Twice the usual, since each trace takes a request of its own. */
  readonly concurrency = 8;
  readonly limits = new RateLimits();
  readonly reports: ClientReports | undefined;
  private readonly http: Transport;

  constructor(dsn: Dsn, options: HttpOptions, sendsReports: boolean) {
    const secret = dsn.secretKey ? `, sentry_secret=${dsn.secretKey}` : '';
    const headers = {
      'content-type': 'application/x-sentry-envelope',
      'x-sentry-auth': `Sentry sentry_version=7, sentry_client=${SDK.name}/${SDK.version}, sentry_key=${dsn.publicKey}${secret}`,
    };
    this.http = httpTransport(httpSettings(dsn.url, options, { headers, gzip: true }), (reply) => {
      this.limits.read(reply);
      return outcomeOf(reply, dsn);
    });
    this.target = this.http.target;
    this.reports = sendsReports ? new ClientReports() : undefined;
  }

  async send(body: Uint8Array, batch: BatchInfo): Promise<Outcome> {
    const [category = '', count = batch.count] = batch.destination?.split(' ') ?? [];
    const outcome: Outcome = this.limits.isLimited(category)
      ? { kind: 'dropped', reason: 'rate_limited', problem: QUOTA }
      : await this.post(body, batch);
    // Sentry counts what it refuses with a 429 itself.
    if ((outcome.kind === 'dropped' || outcome.kind === 'too_large') && outcome.status !== 429) {
      const reason = outcome.kind === 'dropped' && outcome.reason === 'rate_limited';
      this.reports?.note(reason ? 'ratelimit_backoff' : 'send_error', category, Number(count));
    }
    return outcome;
  }

  /** Sends the report that no envelope has taken along. */
  async sendReport(deadline: AbortSignal): Promise<void> {
    if (!this.reports?.hasNews || this.limits.isLimited() || deadline.aborted) return;
    const giveUp = () => this.interrupt();
    deadline.addEventListener('abort', giveUp);
    await this.post(encodeLines({ sent_at: new Date().toISOString(), sdk: SDK }), NO_RECORDS);
    deadline.removeEventListener('abort', giveUp);
  }

  interrupt(): void {
    this.http.interrupt?.();
  }

  close(): void {
    this.http.close?.();
  }

  private async post(envelope: Uint8Array, batch: BatchInfo): Promise<Outcome> {
    if (!this.reports?.hasNews) return this.http.send(envelope, batch);
    const discards = this.reports.take();
    const report = encodeLines(
      { type: 'client_report' },
      { timestamp: Date.now() / 1000, discarded_events: discards },
    );
    const outcome = await this.http.send(concatBytes([envelope, report]), batch);
    if (outcome.kind !== 'delivered') for (const discard of discards) this.reports.add(discard);
    return outcome;
  }
}

function outcomeOf(reply: HttpReply, { publicKey, secretKey = publicKey }: Dsn): Outcome {
  const { status } = reply;
  if (status >= 200 && status < 300) return isWebPage(reply) ? webPageOutcome(CHECK_DSN) : DELIVERED;
  if (status === 429) return { kind: 'dropped', reason: 'rate_limited', problem: QUOTA };
  const words =
    reply.header('x-sentry-error') ?? (isWebPage(reply) ? '' : new TextDecoder().decode(reply.body));
  const problem = {
    cause: `HTTP ${status}`,
    detail: words.replaceAll(publicKey, '[REDACTED]').replaceAll(secretKey, '[REDACTED]') || undefined,
    fix: status === 401 || status === 403 || status === 404 ? CHECK_DSN : undefined,
  };
  // Sentry asks that no answer be retried, but these three come from a proxy while Sentry is away.
  if (status >= 502 && status <= 504) return { kind: 'retry', problem, afterMs: retryAfterMs(reply) };
  return { kind: 'dropped', reason: 'rejected', problem };
}
