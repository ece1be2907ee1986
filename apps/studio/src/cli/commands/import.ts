import { basename } from 'node:path';
import type { Command } from 'commander';
import { NoServerError } from '../../client.ts';
import { type Destination, destinationFor } from '../destination.ts';
import { EXIT, messageOf } from '../errors.ts';
import { type SourceFlags, withSource } from '../flags.ts';
import type { Terminal } from '../terminal.ts';
import { counted } from '../text/units.ts';

/** What was read of one path. With an `error`, the counts are of what came before it. */
interface Imported {
  readonly path: string;
  traces: number;
  spans: number;
  logs: number;
  error?: string;
}

export function addImport(program: Command, terminal: Terminal): void {
  withSource(program.command('import').summary('read trace files and run bundles'))
    .description(
      "Read trace files, the Collector's file output and run bundles. " +
        'If no Studio runs on the port, they go to the default database.',
    )
    .argument('<path...>', 'files or folders')
    .option('--json', 'report as JSON')
    .action(async (paths: string[], flags: SourceFlags) => {
      const destination = await destinationFor(flags, (line) => terminal.note(line));
      const files: Imported[] = [];
      try {
        for (const path of paths) {
          const file = await importPath(path, destination, terminal);
          files.push(file);
          if (!flags.json && file.spans + file.logs > 0) terminal.print([describe(file, destination)]);
          if (file.error === undefined) continue;
          const message = file.error.includes(path) ? file.error : `${path}: ${file.error}`;
          for (const line of `error: ${message}`.split('\n')) terminal.note(line);
          terminal.exitCode = EXIT.failed;
        }
      } finally {
        destination.close();
      }
      terminal.result(flags, { into: destination.name, files }, () => []);
    });
}

function describe({ path, traces, spans, logs }: Imported, { name }: Destination): string {
  const counts = `${counted(traces, 'trace')}, ${counted(spans, 'span')} and ${counted(logs, 'log')}`;
  return `Imported ${counts} from ${path} into ${name}`;
}

async function importPath(path: string, destination: Destination, terminal: Terminal): Promise<Imported> {
  const { readPath } = await import('../../import/read.ts');
  const file: Imported = { path, traces: 0, spans: 0, logs: 0 };
  const traceIds = new Set<string>();
  try {
    for await (const batch of readPath(path, progressOf(path, terminal))) {
      await destination.write(batch);
      for (const { traceId } of batch.spans) traceIds.add(traceId);
      file.traces = traceIds.size;
      file.spans += batch.spans.length;
      file.logs += batch.logs.length;
    }
  } catch (error) {
    if (error instanceof NoServerError) throw error;
    file.error = messageOf(error);
  }
  return file;
}

/** Quiet for a file that is read at once, and sparing where each report takes a line of a log. */
function progressOf(path: string, terminal: Terminal) {
  const intervalMs = terminal.streams.stderr.isTTY ? 200 : 2000;
  let shownAt = performance.now();
  return ({ bytes, totalBytes }: { bytes: number; totalBytes: number }) => {
    if (performance.now() - shownAt < intervalMs) return;
    shownAt = performance.now();
    const share = totalBytes > 0 ? ` (${Math.floor((bytes / totalBytes) * 100)}%)` : '';
    terminal.progress(`Reading ${basename(path)}: ${(bytes / 1e6).toFixed(1)} MB${share}`);
  };
}
