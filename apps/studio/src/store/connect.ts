import { accessSync, constants, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Database } from './database.ts';
import { migrate, versionOf } from './schema.ts';

const SWITCH_ATTEMPTS = 200;
const SWITCH_PAUSE_MS = 25;

const NOT_A_DATABASE = 'it is not a database. To read a trace file, use `spanloom-studio import`.';

const codeOf = (error: unknown) => (error as { code?: unknown }).code;

/** SQLite gives its side files the mode of this one. */
function createOwnerOnly(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(path, '', { flag: 'wx', mode: 0o600 });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    // Not by opening it: closing a descriptor would drop every lock that this process holds on the file.
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file.');
    // SQLite takes a file of one byte for an empty one, and would write over it.
    if (stats.size === 1) throw new Error(NOT_A_DATABASE);
    accessSync(path, constants.R_OK | constants.W_OK);
  }
}

/** SQLite does not wait for this lock by itself, and two processes may be creating the file at once. */
function useWriteAheadLog(database: Database): void {
  for (let attempt = 1; ; attempt++) {
    try {
      database.exec('PRAGMA journal_mode = WAL');
      return;
    } catch (error) {
      if (codeOf(error) !== 'SQLITE_BUSY' || attempt === SWITCH_ATTEMPTS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SWITCH_PAUSE_MS);
    }
  }
}

/** Opens or creates a database of the current version. A file that it refuses stays as it was. */
export function connect(path: string): Database {
  let database: Database | undefined;
  try {
    // An absolute path, because libsql takes a URL for a remote database.
    const location = path === ':memory:' ? path : resolve(path);
    if (path !== ':memory:') createOwnerOnly(location);
    database = new Database(location);
    if (versionOf(database) === 0) database.exec('PRAGMA page_size = 8192; PRAGMA auto_vacuum = INCREMENTAL');
    useWriteAheadLog(database);
    // NORMAL hands each commit to the operating system: a kill loses nothing, a power cut the last commits.
    database.exec(`
      PRAGMA synchronous = NORMAL;
      PRAGMA cache_size = -65536;
      PRAGMA wal_autocheckpoint = 8192;
      PRAGMA journal_size_limit = ${80 * 2 ** 20}`);
    migrate(database);
    return database;
  } catch (error) {
    database?.close();
    const cause = codeOf(error) === 'SQLITE_NOTADB' ? NOT_A_DATABASE : (error as Error).message;
    throw new Error(`Studio cannot open ${path}: ${cause}`, { cause: error });
  }
}
