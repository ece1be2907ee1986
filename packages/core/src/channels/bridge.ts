import type { Channel } from 'node:diagnostics_channel';
import { activeContext, storage } from '../context/context.ts';
import { log } from '../runtime/log.ts';
import { sideTable } from '../runtime/side-table.ts';
import { type Message, Operation } from './operation.ts';
import type { ChannelOptions } from './options.ts';

const EVENTS = ['start', 'end', 'asyncStart', 'error'] as const;
type EventName = (typeof EVENTS)[number];

/** The one subscription to a tracing channel, however many times it was asked for. */
export class Bridge {
  private readonly name: string;
  private readonly channels: Readonly<Record<EventName, Channel>>;
  /** The last one applies. */
  private readonly registrations: ChannelOptions[] = [];
  /** A list, since a library may publish one object for many calls. */
  private readonly operations = sideTable<Message, Operation[]>();
  private unfinished = 0;
  private attached = false;
  /** The message that the store's transform has just begun, which the `start` subscriber sees next. */
  private begun: Message | undefined;

  private readonly subscribers: Record<EventName, (message: unknown) => void> = {
    // A library that publishes `start` without running the stores still gets its span.
    start: this.guarded((message) => {
      if (this.begun !== message) this.begin(message);
      this.begun = undefined;
    }),
    end: this.guarded((message) => this.returned(message)),
    asyncStart: this.guarded((message) => this.finish(this.pending(message))),
    error: this.guarded((message) => this.pending(message)?.fail()),
  };

  constructor(name: string, channel: (name: string) => Channel) {
    this.name = name;
    this.channels = Object.fromEntries(
      EVENTS.map((event) => [event, channel(`tracing:${name}:${event}`)]),
    ) as Record<EventName, Channel>;
  }

  /** Returns a function that takes these options away again. */
  add(options: ChannelOptions): () => void {
    const registration = { ...options };
    this.registrations.push(registration);
    if (!this.attached) this.attach();
    return () => {
      const index = this.registrations.indexOf(registration);
      if (index >= 0) this.registrations.splice(index, 1);
      this.detachIfIdle();
    };
  }

  private attach(): void {
    this.attached = true;
    const enter = this.guarded((message) => {
      const operation = this.begin(message);
      this.begun = message;
      return operation?.inner;
    });
    // A pooled connection calls back in the context of whoever opened it.
    const leave = this.guarded((message) => this.pending(message)?.caller);
    this.channels.start.bindStore(storage, (message) => enter(message) ?? activeContext());
    this.channels.asyncStart.bindStore(storage, (message) => leave(message) ?? activeContext());
    for (const event of EVENTS) this.channels[event].subscribe(this.subscribers[event]);
  }

  /** Calls that are under way still need their last events. */
  private detachIfIdle(): void {
    if (!this.attached || this.registrations.length > 0 || this.unfinished > 0) return;
    this.attached = false;
    this.channels.start.unbindStore(storage);
    this.channels.asyncStart.unbindStore(storage);
    for (const event of EVENTS) this.channels[event].unsubscribe(this.subscribers[event]);
  }

  private begin(message: Message): Operation | undefined {
    const options = this.registrations.at(-1);
    if (!options) return undefined;
    const operation = new Operation(this.name, options, message);
    const earlier = this.operations.get(message);
    // An object that is used again may get the same result again, which would look like none.
    operation.synchronous = earlier?.at(-1)?.synchronous ?? false;
    const live = earlier?.filter((each) => !each.finished || !each.returned);
    this.operations.set(message, live ? [...live, operation] : [operation]);
    this.unfinished++;
    return operation;
  }

  /** `end` follows every kind of call. Only a synchronous one has its outcome by then. */
  private returned(message: Message): void {
    const operation = this.operations.get(message)?.findLast((each) => !each.returned);
    if (!operation) return;
    operation.returned = true;
    if (operation.finished) return;
    operation.synchronous ||= operation.hasNewResult;
    if (operation.synchronous || operation.failed) this.finish(operation);
  }

  /** The call that an event belongs to: the one whose context it comes in, or else the oldest. */
  private pending(message: Message): Operation | undefined {
    const operations = this.operations.get(message);
    if (!operations || operations.length === 1) return operations?.[0];
    const unfinished = operations.filter((each) => !each.finished);
    return unfinished.find((each) => each.inner === activeContext()) ?? unfinished[0];
  }

  private finish(operation: Operation | undefined): void {
    if (!operation || operation.finished) return;
    this.unfinished--;
    operation.finish();
    this.detachIfIdle();
  }

  /** What a subscriber or a transform throws becomes an uncaught exception in the app, so none may. */
  private guarded<Result>(handle: (message: Message) => Result): (message: unknown) => Result | undefined {
    return (message) => {
      try {
        if (typeof message === 'object' && message !== null) return handle(message as Message);
        log.warnOnce(`The channel "${this.name}" published a message that is not an object: it has no span.`);
      } catch {
        log.warnOnce(`A call on the channel "${this.name}" could not be traced. The call is not affected.`);
      }
      return undefined;
    };
  }
}
