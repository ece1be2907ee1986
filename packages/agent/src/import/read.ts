import { isUint8Array } from 'node:util/types';
import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import type { RunEvent } from '../events.ts';
import { conversationsOf } from './conversations.ts';
import { decode } from './decode.ts';
import { documents } from './documents.ts';
import { toEvents } from './to-events.ts';

/** The options of `readMessageLog()`. */
export interface ReadMessageLogOptions {
  /** The agent's name. Default: `agent`. */
  name?: string | undefined;
}

const isLog = is.rule('text or bytes', (value) => typeof value === 'string' || isUint8Array(value));

/**
 * Turns an OpenAI or Anthropic message log, JSON or JSON Lines, into the events of one run for each
 * conversation. Throws an error that names the line and the cause if the log is not valid.
 */
export function readMessageLog(log: string | Uint8Array, options?: ReadMessageLogOptions): RunEvent[] {
  checkArgument('readMessageLog', 'log', log, isLog);
  checkOptions('readMessageLog', options, { name: is.text });
  const now = Date.now();
  return conversationsOf(documents(decode(log))).flatMap((each) => [...toEvents(each, options?.name, now)]);
}
