import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Batch, StoredLog, StoredSpan } from '../model.ts';
import { readFile } from './file.ts';
import { Problems } from './problems.ts';

const MAX_BATCH_RECORDS = 1000;
const MAX_BATCH_CHARACTERS = 2 ** 20;
const MANIFEST = 'manifest.json';
/** In a folder, other files are passed over. A rotated file ends in a number. */
const TRACE_FILE = /^[^.].*\.(?:json|jsonl|ndjson|otlp|pb|binpb|proto)(?:\.\d+)?(?:\.gz)?$/i;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'you have no permission to read it',
  Z_BUF_ERROR: 'the gzip data ends too early',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

/** How far an import is. A compressed file counts as it is on disk, and a bundle as its manifest. */
export interface Progress {
  readonly bytes: number;
  readonly totalBytes: number;
}

/** A file of requests, or a bundle's manifest. */
interface Source {
  readonly file: string;
  readonly bytes: number;
}

const causeOf = (error: unknown) =>
  CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;

async function filesOf(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  if (existsSync(join(path, MANIFEST))) return [join(path, MANIFEST)];
  return (await readdir(path)).sort().flatMap((name) => {
    const manifest = join(path, name, MANIFEST);
    if (existsSync(manifest)) return [manifest];
    return TRACE_FILE.test(name) ? [join(path, name)] : [];
  });
}

async function sourcesOf(path: string, problems: Problems): Promise<Source[]> {
  const failed = (file: string) => (error: unknown) => problems.about(file)(undefined, causeOf(error));
  const sources: Source[] = [];
  for (const file of (await filesOf(path).catch(failed(path))) ?? []) {
    await stat(file).then(({ size }) => sources.push({ file, bytes: size }), failed(file));
  }
  return sources;
}

async function* readSource(
  file: string,
  problems: Problems,
  onBytes: (bytes: number) => void,
): AsyncGenerator<Batch> {
  const isBundle = basename(file) === MANIFEST;
  const report = problems.about(isBundle ? dirname(file) : file);
  try {
    if (!isBundle) return yield* readFile(file, report, onBytes);
    const { spansOfBundle } = await import('./bundle.ts');
    yield { spans: await spansOfBundle(dirname(file)), logs: [] };
  } catch (error) {
    report(undefined, causeOf(error).replace(/^spanloom: ".*" is/, 'it is'));
  }
}

/** Joins small batches and splits large ones. A record that is over the size by itself goes alone. */
async function* evenly(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  let next = { spans: [] as StoredSpan[], logs: [] as StoredLog[] };
  let characters = 0;
  for await (const { spans, logs } of batches) {
    for (const record of [...spans, ...logs]) {
      const size = JSON.stringify(record).length;
      const count = next.spans.length + next.logs.length;
      if (count === MAX_BATCH_RECORDS || (count > 0 && characters + size > MAX_BATCH_CHARACTERS)) {
        yield next;
        next = { spans: [], logs: [] };
        characters = 0;
      }
      if ('kind' in record) next.spans.push(record);
      else next.logs.push(record);
      characters += size;
    }
  }
  if (characters > 0) yield next;
}

/**
 * The spans and logs, redacted, of a trace file, a run bundle, or a folder of either. It gives all that can
 * be read, and only then throws if anything could not be, naming each file and line.
 */
export async function* readPath(
  path: string,
  onProgress?: (progress: Progress) => void,
): AsyncIterable<Batch> {
  const problems = new Problems();
  const sources = await sourcesOf(path, problems);
  const total = sources.reduce((sum, { bytes }) => sum + bytes, 0);
  // A pipe has no size, and a file may grow.
  const tell = (bytes: number) => onProgress?.({ bytes, totalBytes: Math.max(total, bytes) });

  async function* all(): AsyncGenerator<Batch> {
    let before = 0;
    for (const { file, bytes } of sources) {
      let size = bytes;
      yield* readSource(file, problems, (read) => {
        size = Math.max(size, read);
        tell(before + read);
      });
      before += size;
      tell(before);
    }
  }

  let hasRecords = false;
  for await (const batch of evenly(all())) {
    hasRecords = true;
    yield batch;
  }
  if (!hasRecords && problems.count === 0)
    problems.about(path)(undefined, 'it holds no spans, logs or run bundles');
  problems.throwIfAny(hasRecords);
}
