import { lstat, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Ajv, type ErrorObject } from 'ajv';
import { FORMAT, MAX_FILE_BYTES, VERSION } from './format.ts';
import { bundleSchemas } from './schemas.ts';

const MAX_TOTAL_BYTES = 512 * 2 ** 20;

/** Something wrong with a bundle. */
export interface BundleProblem {
  /** Relative to the bundle's folder. */
  file: string;
  /** Such as `usage.inputTokens`. Absent if the file as a whole is at fault. */
  field?: string;
  message: string;
}

let ajv: Ajv | undefined;

function problemFrom(file: string, { instancePath, params, message }: ErrorObject): BundleProblem {
  const field = [...instancePath.split('/').slice(1), params.missingProperty].filter(Boolean).join('.');
  const allowed = params.allowedValues ?? (params.allowedValue && [params.allowedValue]);
  const expected = allowed ? `must be ${allowed.join(' or ')}` : String(message);
  return { file, ...(field && { field }), message: params.missingProperty ? 'is missing' : expected };
}

function schemaProblems(kind: keyof typeof bundleSchemas, file: string, value: unknown): BundleProblem[] {
  const { format, version } = Object(value);
  if (kind === 'manifest' && format === FORMAT && Number.isInteger(version) && version > VERSION) {
    const message = `is ${version}, and this release reads ${VERSION}: upgrade @spanloom/agent`;
    return [{ file, field: 'version', message }];
  }
  ajv ??= new Ajv({ allErrors: true });
  const validate = ajv.compile(bundleSchemas[kind]);
  return validate(value) ? [] : (validate.errors ?? []).map((error) => problemFrom(file, error));
}

/** An editor may have saved the file again, with a byte-order mark or as UTF-16. */
function decode(bytes: Uint8Array): string {
  const mark = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** Reads the files of one bundle and notes what is wrong with them. It follows no link. */
export class BundleFiles {
  readonly problems: BundleProblem[] = [];
  private readonly folder: string;
  private readonly subfolders = new Set<string>();
  private bytes = 0;

  constructor(folder: string) {
    this.folder = folder;
  }

  report(file: string, message: string, field?: string): undefined {
    this.problems.push({ file, ...(field && { field }), message });
  }

  /** The files in a subfolder whose names match, in order. Others, such as unfinished writes, are passed over. */
  async list(subfolder: string, pattern: RegExp): Promise<string[]> {
    const path = join(this.folder, subfolder);
    try {
      if ((await lstat(path)).isDirectory()) {
        const names = (await readdir(path)).filter((name) => pattern.test(name));
        this.subfolders.add(subfolder);
        return names
          .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
          .map((name) => `${subfolder}/${name}`);
      }
      this.report(subfolder, 'must be a folder, and not a link or a file');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') this.unreadable(subfolder, error);
    }
    return [];
  }

  /** The size of an ordinary file, at the top or in a subfolder that `list` has accepted. */
  async sizeOf(file: string): Promise<number | undefined> {
    const [subfolder = '', name] = file.split('/');
    if (name !== undefined && !this.subfolders.has(subfolder)) return this.report(file, 'is missing');
    try {
      const stats = await lstat(join(this.folder, file));
      return stats.isFile()
        ? stats.size
        : this.report(file, 'must be an ordinary file, and not a link or a folder');
    } catch (error) {
      return this.unreadable(file, error);
    }
  }

  async read<Shape>(kind: keyof typeof bundleSchemas, file: string): Promise<Shape | undefined> {
    const size = await this.sizeOf(file);
    if (size === undefined) return undefined;
    if (size === 0) return this.report(file, 'is empty');
    if (size > MAX_FILE_BYTES) return this.report(file, 'is over the limit of 64 MiB');
    this.bytes += size;
    if (this.bytes > MAX_TOTAL_BYTES) return this.report(file, "is beyond a bundle's limit of 512 MiB");
    let value: unknown;
    try {
      value = JSON.parse(decode(await readFile(join(this.folder, file))));
    } catch (error) {
      if (error instanceof TypeError) return this.report(file, 'is not UTF-8 text: save it as UTF-8');
      if (!(error instanceof SyntaxError)) return this.unreadable(file, error);
      // The parser's message may quote the file, control characters and all.
      return this.report(file, `is not valid JSON${/ at position \d+/.exec(error.message)?.[0] ?? ''}`);
    }
    const problems = schemaProblems(kind, file, value);
    for (const problem of problems) this.problems.push(problem);
    return problems.length === 0 ? (value as Shape) : undefined;
  }

  private unreadable(file: string, error: unknown): undefined {
    const { code } = error as NodeJS.ErrnoException;
    const hint = file === 'manifest.json' ? ": pass one run's folder, from inside bundleDir" : '';
    return this.report(
      file,
      code === 'ENOENT' || code === 'ENOTDIR' ? `is missing${hint}` : `can't be read (${code})`,
    );
  }
}
