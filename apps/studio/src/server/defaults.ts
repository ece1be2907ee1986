import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** OTLP/HTTP's own port, where an SDK sends when it is told nothing else. */
export const DEFAULT_PORT = 4318;
export const DEFAULT_MAX_AGE_MS = 7 * 24 * 3_600_000;
export const DEFAULT_MAX_BYTES = 2 ** 30;

/** The database in the user's data folder, so that traces are there whichever folder Studio starts in. */
export function defaultDatabasePath(): string {
  return join(dataFolder(), 'spanloom', 'studio.db');
}

function dataFolder(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME)) return XDG_DATA_HOME;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return join(homedir(), '.local', 'share');
}
