import { builtin, hostProcess } from './platform.ts';
import { printable } from './printable.ts';
import { shared } from './shared.ts';

const MAX_REMEMBERED_WARNINGS = 1000;
const MAX_LINE_LENGTH = 2000;

const level = () => hostProcess?.env?.OTEL_LOG_LEVEL?.replace(/["'\s]/g, '').toLowerCase() ?? '';

/** Jest's console fails the run if it is used after its file has ended, as by a late export. Node's own doesn't. */
const output = () => (hostProcess?.env?.JEST_WORKER_ID && builtin('console')) || console;

function write(message: string): void {
  try {
    // Unlike a write to stderr, the console survives a closed pipe.
    output().error('%s', `[spanloom] ${printable(message.slice(0, MAX_LINE_LENGTH))}`);
  } catch {
    // The app replaced the console with something that throws; there is nowhere left to report.
  }
}

/** The tracer's own messages, on stderr. They skip the redaction gate: never put a secret in one. */
export const log = {
  warn(message: string): void {
    if (!['none', 'error'].includes(level())) write(message);
  },

  /** Warns the first time that `key` is seen in this process. */
  warnOnce(key: string, message: string = key): void {
    const seen = shared('warnings', () => new Set<string>());
    if (seen.has(key) || seen.size >= MAX_REMEMBERED_WARNINGS) return;
    seen.add(key);
    log.warn(message);
  },

  debug(message: string): void {
    if (['debug', 'verbose', 'all'].includes(level())) write(message);
  },
};
