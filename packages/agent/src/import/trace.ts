import { createReadStream } from 'node:fs';
import { flush } from '@spanloom/core';
import { checkArgument, checkOptions, is } from '@spanloom/core/adapter';
import { RunMapper } from '../mapper/mapper.ts';
import { type AgentOptions, agentChecks } from '../options.ts';
import { MAX_LOG_SIZE } from './decode.ts';
import { type ReadMessageLogOptions, readMessageLog } from './read.ts';

/** A file yields spans faster than any backend takes them. */
const EVENTS_PER_FLUSH = 500;

/** The options of `traceMessageLog()`. */
export interface TraceMessageLogOptions extends AgentOptions, ReadMessageLogOptions {}

const isPath = is.rule('a path or a file URL', (value) => is.text.accepts(value) || value instanceof URL);

/** Reads one byte past the limit at most, which is enough to refuse the file. */
async function readBounded(path: string | URL): Promise<Uint8Array> {
  return Buffer.concat(await createReadStream(path, { end: MAX_LOG_SIZE }).toArray());
}

/**
 * Records each conversation of a message log file as a run, flushes, and resolves to the runs' ids. If the
 * file is not valid, it rejects and records nothing.
 */
export async function traceMessageLog(
  path: string | URL,
  options?: TraceMessageLogOptions,
): Promise<string[]> {
  checkArgument('traceMessageLog', 'path', path, isPath);
  checkOptions('traceMessageLog', options, { ...agentChecks, name: is.text });
  const events = readMessageLog(await readBounded(path));
  const mapper = new RunMapper(options?.name ?? 'agent', { ...options }, 'import');
  const send = () => (options?.tracer ? options.tracer.flush() : flush());
  for (const [index, event] of events.entries()) {
    mapper.handle(event);
    if ((index + 1) % EVENTS_PER_FLUSH === 0) await send();
  }
  await send();
  return events.flatMap((event) => (event.kind === 'run_started' ? event.runId : []));
}
