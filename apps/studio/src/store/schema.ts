import type { Database } from './database.ts';

/** "SPLM", in the file's header. */
const APPLICATION_ID = 0x53504c4d;

/** Each step leads to the next version. A released step never changes: add one, and a fixture. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE totals (
    traces INTEGER NOT NULL, spans INTEGER NOT NULL, logs INTEGER NOT NULL,
    pruned INTEGER NOT NULL -- traces removed since term_index was last rewritten
  );
  INSERT INTO totals VALUES (0, 0, 0, 0);

  -- What many records share, with a count of them: a resource and scope, and the labels of a roll-up.
  CREATE TABLE sources (id INTEGER PRIMARY KEY, uses INTEGER NOT NULL, json TEXT NOT NULL UNIQUE);
  CREATE TABLE series (id INTEGER PRIMARY KEY, uses INTEGER NOT NULL, json TEXT NOT NULL UNIQUE);

  -- Ids rise with arrival, so that writes fall at the ends of tables and retention at their starts.
  CREATE TABLE traces (
    id INTEGER PRIMARY KEY, trace_id TEXT NOT NULL UNIQUE, arrived REAL NOT NULL,
    start_time REAL NOT NULL, duration REAL NOT NULL, errors INTEGER NOT NULL,
    overflows INTEGER NOT NULL, phrases TEXT NOT NULL, terms TEXT NOT NULL, outline TEXT NOT NULL
  );
  CREATE INDEX traces_by_time ON traces (start_time, id, duration, errors, overflows, phrases);
  CREATE VIRTUAL TABLE term_index USING fts5 (terms, content='', detail=none, columnsize=0, tokenize=ascii);
  INSERT INTO term_index (term_index, rank) VALUES ('automerge', 8);
  CREATE TABLE overflow (
    trace INTEGER NOT NULL, kind TEXT NOT NULL, entry TEXT NOT NULL, PRIMARY KEY (trace, kind, entry)
  ) WITHOUT ROWID;

  CREATE TABLE spans (
    id INTEGER PRIMARY KEY, trace INTEGER NOT NULL, span_id TEXT NOT NULL, series INTEGER NOT NULL,
    source INTEGER NOT NULL, json TEXT NOT NULL, UNIQUE (trace, span_id)
  );

  CREATE TABLE logs (
    id INTEGER PRIMARY KEY, fingerprint TEXT NOT NULL UNIQUE, trace_id TEXT, arrived REAL NOT NULL,
    source INTEGER NOT NULL, json TEXT NOT NULL
  );
  CREATE INDEX logs_by_trace ON logs (trace_id) WHERE trace_id IS NOT NULL;

  CREATE TABLE rollups (
    id INTEGER PRIMARY KEY, width INTEGER NOT NULL, time INTEGER NOT NULL, series INTEGER NOT NULL,
    count INTEGER NOT NULL, errors INTEGER NOT NULL, total_ms REAL NOT NULL,
    min_ms REAL NOT NULL, max_ms REAL NOT NULL,
    input_tokens REAL NOT NULL, output_tokens REAL NOT NULL, priced INTEGER NOT NULL, cost REAL NOT NULL,
    bins TEXT NOT NULL, appends INTEGER NOT NULL DEFAULT 0, UNIQUE (width, time, series)
  );
  `,
];

/** The version of the schema, or 0 for an empty database. Throws for one that this Studio must not touch. */
export function versionOf(database: Database, migrations = MIGRATIONS): number {
  const [[owner, version, tables] = [0, 0, 0]] = database.rows<[number, number, number]>(
    `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
     FROM pragma_application_id, pragma_user_version`,
  );
  if (owner === 0 && version === 0 && tables === 0) return 0;
  if (owner !== APPLICATION_ID) {
    throw new Error("it is another program's database. Choose another file with --db.");
  }
  if (version > migrations.length) {
    throw new Error(
      `a newer Studio wrote it (version ${version}; this one reads up to ${migrations.length}). ` +
        'Update @spanloom/studio, or choose another file with --db.',
    );
  }
  return version;
}

/** Brings the schema up to date: wholly, or not at all. */
export function migrate(database: Database, migrations = MIGRATIONS): void {
  if (versionOf(database, migrations) === migrations.length) return;
  database.write(() => {
    // Asked again, since another process may have done the work while this one waited for the lock.
    for (const step of migrations.slice(versionOf(database, migrations))) database.exec(step);
    database.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`);
  });
}
