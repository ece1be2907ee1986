import { type Checks, checkOptions, is } from '../../config/check.ts';
import { envText } from '../../config/env.ts';
import { hostProcess } from '../../runtime/platform.ts';
import type { Emitter, EmitterHost } from '../emitter.ts';
import { backlogOf, IS_TEXT_STREAM, type TextStream, writeText } from '../text-stream.ts';
import { type Tree, TreeAssembler } from './assembler.ts';
import { renderLog } from './log-line.ts';
import { renderTree } from './render.ts';

/** Options of {@link consoleTree}. */
export interface ConsoleTreeOptions {
  /** Where to print. Default: `process.stderr`. */
  stream?: TextStream | undefined;
  /** `'all'` lists every attribute and event under its span. Default: `'summary'`, a few on the span's line. */
  attributes?: 'summary' | 'all' | undefined;
  /** Default: on for a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
  color?: boolean | undefined;
}

const CHECKS: Checks<ConsoleTreeOptions> = {
  stream: IS_TEXT_STREAM,
  attributes: is.oneOf(['summary', 'all']),
  color: is.boolean,
};

/** Records are dropped while a stream has this much still to write. */
const MAX_BACKLOG = 4 * 1024 * 1024;

const CONSOLE: TextStream = { write: (text) => console.error('%s', text.trimEnd()) };

/**
 * Prints each trace as a tree when its root span ends, and each log record at once. Give the same emitter
 * to several tracers in one process, and a trace that crosses them is printed as one tree.
 */
export function consoleTree(options: ConsoleTreeOptions = {}): Emitter {
  checkOptions('consoleTree', options, CHECKS);
  const assembler = new TreeAssembler(print);

  /** Writes what `render` gives, and reports one record to each of `hosts`. */
  function write(render: (color: boolean) => string, hosts: readonly EmitterHost[]): void {
    const stream = options.stream ?? hostProcess?.stderr ?? CONSOLE;
    let failure = (backlogOf(stream) ?? 0) > MAX_BACKLOG ? 'queue_full' : undefined;
    if (!failure) {
      writeText(stream, render(options.color ?? wantsColor(stream)), (error) => {
        if (error) failure = 'write_failed';
      });
    }
    for (const host of hosts) {
      if (failure) host.dropped(1, failure);
      else host.delivered(1);
    }
  }

  function print(tree: Tree): void {
    const allAttributes = options.attributes === 'all';
    const hosts = tree.nodes.map(({ host }) => host);
    write((color) => renderTree(tree, { color, allAttributes }), hosts);
  }

  return {
    name: 'console',
    start(host) {
      const flushSync = () => assembler.flush(host);
      return {
        span: (record) => assembler.add(record, host),
        log: (record) => write((color) => renderLog(record, color), [host]),
        flush: async () => flushSync(),
        flushSync,
        close: flushSync,
        queuedBytes: () => assembler.bytesOf(host),
      };
    },
  };
}

function wantsColor(stream: TextStream & { isTTY?: boolean }): boolean {
  const forced = envText('FORCE_COLOR');
  if (forced !== undefined) return forced !== '0' && forced !== 'false';
  return stream.isTTY === true && !envText('NO_COLOR') && envText('TERM') !== 'dumb';
}
