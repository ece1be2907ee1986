import type { ServerResponse } from 'node:http';
import { MAX_TRACES_IN_EVENT, type Status, type TraceSummary } from '../model.ts';
import { HttpError } from './exchange.ts';

const INTERVAL_MS = 250;
const HEARTBEAT_MS = 15_000;
export const MAX_LISTENERS = 64;
const MAX_UNREAD_BYTES = 2 ** 20;

interface Source {
  status(): Status;
  summaries(traceIds: readonly string[]): TraceSummary[];
}

const event = (name: string, data: unknown) => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;

/** Server-sent events. Changes are gathered, so that a burst costs a listener a few events a second. */
export class LiveFeed {
  readonly #source: Source;
  readonly #listeners = new Set<ServerResponse>();
  readonly #changed = new Set<string>();
  readonly #heartbeat = setInterval(() => this.#broadcast(':\n\n'), HEARTBEAT_MS).unref();
  #pending: NodeJS.Timeout | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  add(response: ServerResponse): void {
    if (this.#listeners.size >= MAX_LISTENERS) {
      throw new HttpError(503, `The live feed has ${MAX_LISTENERS} listeners, which is its limit.`);
    }
    const greeting = `retry: 1000\n${event('status', this.#source.status())}`;
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(greeting);
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
  }

  /** The status has changed, and these traces with it. */
  announce(traceIds: readonly string[]): void {
    if (this.#listeners.size === 0) return;
    for (const traceId of traceIds.slice(-MAX_TRACES_IN_EVENT)) this.#changed.add(traceId);
    for (const oldest of this.#changed) {
      if (this.#changed.size > MAX_TRACES_IN_EVENT) this.#changed.delete(oldest);
    }
    this.#pending ??= setTimeout(() => this.#flush(), INTERVAL_MS);
  }

  close(): void {
    clearInterval(this.#heartbeat);
    clearTimeout(this.#pending);
    for (const listener of this.#listeners) listener.end();
    this.#listeners.clear();
  }

  #flush(): void {
    const traceIds = [...this.#changed];
    this.#changed.clear();
    this.#pending = undefined;
    try {
      const traces = this.#source.summaries(traceIds);
      this.#broadcast(
        (traces.length ? event('traces', traces) : '') + event('status', this.#source.status()),
      );
    } catch {
      // Each listener connects again, and that request reports the cause.
      for (const listener of this.#listeners) listener.destroy();
    }
  }

  #broadcast(text: string): void {
    for (const listener of this.#listeners) {
      if (listener.writableLength > MAX_UNREAD_BYTES) listener.destroy();
      else listener.write(text);
    }
  }
}
