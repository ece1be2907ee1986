/** Sentry's words for why something was dropped. */
export type DiscardReason =
  'queue_overflow' | 'ratelimit_backoff' | 'backpressure' | 'network_error' | 'send_error';

export interface Discard {
  readonly reason: DiscardReason;
  readonly category: string;
  quantity: number;
}

/** What was dropped and Sentry has not yet heard of. With so few reasons, a report stays under 4 KiB. */
export class ClientReports {
  private readonly discards = new Map<string, Discard>();

  get hasNews(): boolean {
    return this.discards.size > 0;
  }

  /** Notes one lost envelope of `count` records. */
  note(reason: DiscardReason, category: string, count: number): void {
    if (category === 'transaction') this.add({ reason, category, quantity: 1 });
    this.add({ reason, category: category === 'transaction' ? 'span' : category, quantity: count });
  }

  add(discard: Discard): void {
    const key = `${discard.reason} ${discard.category}`;
    const known = this.discards.get(key);
    if (known) known.quantity += discard.quantity;
    else this.discards.set(key, discard);
  }

  take(): Discard[] {
    const taken = [...this.discards.values()];
    this.discards.clear();
    return taken;
  }
}
