import { once } from 'node:events';
import { open, rm } from 'node:fs/promises';
import type { Command } from 'commander';
import type { TraceQuery } from '../../model.ts';
import { messageOf } from '../errors.ts';
import { type FilterFlags, hasFilter, queryOf, type SourceFlags, withFilters, withSource } from '../flags.ts';
import { isServer, reading, type Source } from '../source.ts';
import type { Terminal } from '../terminal.ts';
import { inertJson } from '../text/inert.ts';
import { counted } from '../text/units.ts';
import { someText } from '../values.ts';

export function addExport(program: Command, terminal: Terminal): void {
  withSource(withFilters(program.command('export').description('write traces and logs as OTLP/JSON lines')))
    .option('-o, --output <path>', 'a new file to write, in place of stdout', someText)
    .option('--json', 'with --output, report as JSON')
    .action((flags: SourceFlags & FilterFlags & { output?: string }) => {
      const query = queryOf(flags);
      return reading(flags, async (source) => {
        const { output: path } = flags;
        const { stdout } = terminal.streams;
        if (path === undefined) {
          for await (const text of exported(source, query)) {
            if (!stdout.write(inertJson(text))) await once(stdout, 'drain');
          }
        } else {
          const bytes = await save(exported(source, query), path);
          terminal.result(flags, { path, bytes }, () => [`Wrote ${counted(bytes, 'byte')} to ${path}`]);
        }
      });
    });
}

async function* exported(source: Source, query: TraceQuery): AsyncGenerator<string> {
  if (isServer(source)) return yield* source.export(query);
  const { toOtlpJson } = await import('../../ingest/encode.ts');
  for (const batch of source.export(hasFilter(query) ? query : undefined)) {
    for (const request of toOtlpJson(batch)) yield `${JSON.stringify(request)}\n`;
  }
}

/** Replaces no file, and leaves none half written. Returns the size. */
async function save(pieces: AsyncIterable<string>, path: string): Promise<number> {
  const file = await open(path, 'wx', 0o600).catch((error) => {
    throw new Error(`Can't write ${path}: ${messageOf(error)}.`);
  });
  try {
    for await (const text of pieces) await file.appendFile(inertJson(text));
    return (await file.stat()).size;
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  } finally {
    await file.close();
  }
}
