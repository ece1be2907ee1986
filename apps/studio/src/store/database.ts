import Sqlite from 'libsql';

/** libsql takes nothing else, and binds every number as a float. */
export type Value = string | number | null;

/** How long to wait for another process's write. */
const BUSY_TIMEOUT_MS = 15_000;
const MAX_STATEMENTS = 200;
/** Rows for one statement. A call into libsql costs more than a small row does. */
const CHUNK_SIZES = [64, 8, 1];

/** One SQLite connection, with its prepared statements. */
export class Database {
  readonly #connection: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement<[readonly Value[]]>>();

  constructor(path: string) {
    this.#connection = new Sqlite(path);
    this.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }

  get isOpen(): boolean {
    return this.#connection.open;
  }

  exec(sql: string): void {
    this.#assertOpen();
    this.#connection.exec(sql);
  }

  run(sql: string, ...values: Value[]): void {
    this.#prepare(sql, false).run(values);
  }

  /** For a statement that works a step at a time, of which `exec` and `run` would take only the first. */
  runToEnd(sql: string): void {
    this.#prepare(sql, false).all([]);
  }

  rows<Row extends Value[]>(sql: string, ...values: Value[]): Row[] {
    return this.#prepare(sql, true).all(values) as Row[];
  }

  column<Item extends Value>(sql: string, ...values: Value[]): Item[] {
    return this.rows<[Item]>(sql, ...values).map(([item]) => item);
  }

  /** The one number that a query gives, or 0 for none. */
  number(sql: string, ...values: Value[]): number {
    return this.column<number | null>(sql, ...values)[0] ?? 0;
  }

  /** Runs `head VALUES (…), (…) tail` over all the rows, and gives what a `RETURNING` in `tail` returns. */
  insert<Row extends Value[]>(head: string, rows: readonly Value[][], tail = ''): Row[] {
    const returned: Row[] = [];
    const width = rows[0]?.length ?? 0;
    let done = 0;
    for (const size of CHUNK_SIZES) {
      if (rows.length - done < size) continue;
      const isReader = tail.includes('RETURNING');
      const places = Array(size).fill(`(${Array(width).fill('?')})`);
      const statement = this.#prepare(`${head} VALUES ${places} ${tail}`, isReader);
      for (; rows.length - done >= size; done += size) {
        const values = ([] as Value[]).concat(...rows.slice(done, done + size));
        if (isReader) returned.push(...(statement.all(values) as Row[]));
        else statement.run(values);
      }
    }
    return returned;
  }

  /** Takes the write lock first, so that what `work` reads stays true whatever other processes do. */
  write<Result>(work: () => Result): Result {
    return this.#transaction('BEGIN IMMEDIATE', work);
  }

  /** Everything that `work` reads is of one moment. */
  read<Result>(work: () => Result): Result {
    return this.#transaction('BEGIN', work);
  }

  close(): void {
    this.#statements.clear();
    this.#connection.close();
  }

  #transaction<Result>(begin: string, work: () => Result): Result {
    this.exec(begin);
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      // libsql leaves a statement that failed unusable.
      this.#statements.clear();
      // After some faults, such as a full disk, SQLite has rolled back already.
      if (this.#connection.inTransaction) this.exec('ROLLBACK');
      throw error;
    }
  }

  #prepare(sql: string, isReader: boolean) {
    this.#assertOpen();
    let statement = this.#statements.get(sql);
    if (!statement) {
      if (this.#statements.size >= MAX_STATEMENTS) this.#statements.clear();
      statement = this.#connection.prepare<[readonly Value[]]>(sql);
      if (isReader) statement.raw();
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  /** libsql would end the process. */
  #assertOpen(): void {
    if (!this.isOpen) throw new Error("Studio's database is closed.");
  }
}

/** The right side of an `IN`, for a list that is bound as JSON. */
export const LIST = '(SELECT value FROM json_each(?))';
