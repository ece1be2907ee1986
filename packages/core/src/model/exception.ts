import { snapshot } from './snapshot.ts';

const MAX_CAUSES = 10;

/** A thrown value as text. */
export interface ExceptionFacts {
  readonly type: string;
  readonly message: string;
  /** Its own stack, then a `Caused by:` section for each cause. */
  readonly stack: string | undefined;
  /** `Type: message` for each cause and each member of an `AggregateError`, nearest first. */
  readonly causes: readonly string[];
}

/** Describes anything that can be thrown, and never throws itself. */
export function describeException(error: unknown): ExceptionFacts {
  const causes = causesOf(error);
  const stacks = causes.map((cause) => `\nCaused by: ${textAt(cause, 'stack') ?? headline(cause)}`);
  const ownStack = textAt(error, 'stack') ?? (causes.length > 0 ? headline(error) : undefined);
  return {
    type: typeOf(error),
    message: messageOf(error),
    stack: ownStack === undefined ? undefined : ownStack + stacks.join(''),
    causes: causes.map(headline),
  };
}

/** The attributes of an `exception` event. */
export function exceptionAttributes({
  type,
  message,
  stack,
  causes,
}: ExceptionFacts): Record<string, unknown> {
  return {
    'exception.type': type,
    'exception.message': message,
    'exception.stacktrace': stack,
    'exception.causes': causes.length > 0 ? causes : undefined,
  };
}

function causesOf(error: unknown): unknown[] {
  // A set is iterated in the order of insertion, additions included, and ends a cycle of causes.
  const chain = new Set([error]);
  for (const link of chain) {
    for (const cause of [read(link, 'cause'), ...membersOf(link)]) {
      if (cause !== undefined && cause !== null && chain.size <= MAX_CAUSES) chain.add(cause);
    }
  }
  return [...chain].slice(1);
}

function membersOf(error: unknown): unknown[] {
  if (textAt(error, 'name') !== 'AggregateError') return [];
  const members = read(error, 'errors');
  return Array.from({ length: MAX_CAUSES }, (_, index) => read(members, index));
}

const headline = (error: unknown) => `${typeOf(error)}: ${messageOf(error)}`;

function typeOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return typeof error;
  const name = textAt(error, 'name');
  // A subclass that sets no name inherits "Error", and its class says more.
  if (name && name !== 'Error') return name;
  return textAt(read(error, 'constructor'), 'name') || 'Error';
}

function messageOf(error: unknown): string {
  const message = textAt(error, 'message');
  if (message !== undefined) return message;
  const value = snapshot(error);
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function textAt(owner: unknown, key: string): string | undefined {
  const value = read(owner, key);
  return typeof value === 'string' ? value : undefined;
}

function read(owner: unknown, key: string | number): unknown {
  try {
    return (owner as Record<string, unknown> | null | undefined)?.[key];
  } catch {
    return undefined;
  }
}
