import { checkArgument, checkOptions, is } from '../../config/check.ts';
import { builtin, hostProcess } from '../../runtime/platform.ts';
import { DELIVERED, errorCode, type Outcome, type Transport } from '../delivery/backend.ts';
import { DELIVERY_CHECKS, type DeliveryOptions } from '../delivery/limits.ts';
import type { Emitter } from '../emitter.ts';
import { appendLine, NOT_A_FILE } from './append.ts';
import { linesEmitter } from './lines.ts';
import { streamTransport } from './stream.ts';

/** Options of {@link file}. */
export interface FileOptions extends DeliveryOptions {
  /** The file to append to. It and its folders are made when needed, for their owner only. */
  path: string;
}

const PASSING_ERRORS = ['ENOSPC', 'EDQUOT', 'EMFILE', 'ENFILE', 'EIO', 'EAGAIN', 'EBUSY'];
const FIXES: Readonly<Record<string, string>> = {
  ENOSPC: 'Free some disk space.',
  EISDIR: 'The path is a folder: name a file in it.',
  [NOT_A_FILE]: 'Use stream() for a pipe.',
};

/** Appends spans to a file as OTLP JSON lines. Several processes may share the file. */
export function file(options: FileOptions): Emitter {
  checkOptions('file', options, { path: is.text, ...DELIVERY_CHECKS });
  checkArgument('file', 'options.path', options?.path, is.text);
  return linesEmitter('file', options, fileTransport(options.path));
}

function fileTransport(given: string): Transport {
  // Under a process manager these are often sockets, which can't be opened by name.
  if (given === '/dev/stdout' && hostProcess?.stdout) return streamTransport(hostProcess.stdout, given);
  if (given === '/dev/stderr' && hostProcess?.stderr) return streamTransport(hostProcess.stderr, given);

  const path = absolutePath(given);
  const send = (line: Uint8Array): Outcome => {
    try {
      appendLine(path, line);
      return DELIVERED;
    } catch (error) {
      const cause = errorCode(error);
      const problem = { cause, fix: FIXES[cause] ?? 'Check that this process can read and write that path.' };
      if (PASSING_ERRORS.includes(cause)) return { kind: 'retry', problem };
      return { kind: 'dropped', reason: 'write_failed', problem };
    }
  };
  return { target: path, concurrency: 1, send, sendSync: send };
}

/** Fixed at set-up, so that `chdir` doesn't move the file. No shell expands a `~` in an env file. */
function absolutePath(path: string): string {
  const expanded = path.replace(/^~(?=[/\\])/, (tilde) => builtin('os')?.homedir() ?? tilde);
  return builtin('path')?.resolve(expanded) ?? path;
}
