/** What a batch's file name says. With it, a listing shows what is held, and a ruined file what was lost. */
export interface Entry {
  /** In milliseconds since 1970. */
  readonly storedAt: number;
  readonly owner: string;
  /** Tells apart the files of one owner. */
  readonly serial: number;
  /** What its records count for in `stats()`. */
  readonly count: number;
  /** The file's full length. With 0, it is only a note of records for which there was no room. */
  readonly size: number;
  readonly failed: boolean;
}

const NAME = /^(\d{1,15})-([0-9a-f]{20})-(\d{1,15})-(\d{1,15})-(\d{1,15})-(ok|failed)\.batch$/;

export function nameOf({ storedAt, owner, serial, count, size, failed }: Entry): string {
  return `${storedAt}-${owner}-${serial}-${count}-${size}-${failed ? 'failed' : 'ok'}.batch`;
}

/** The batches among these file names, oldest first. */
export function entriesIn(names: readonly string[]): Entry[] {
  return names
    .flatMap((name) => {
      const [, storedAt, owner, serial, count, size, kind] = NAME.exec(name) ?? [];
      if (!owner) return [];
      const numbers = {
        storedAt: Number(storedAt),
        serial: Number(serial),
        count: Number(count),
        size: Number(size),
      };
      return [{ ...numbers, owner, failed: kind === 'failed' }];
    })
    .sort((one, other) => one.storedAt - other.storedAt || one.serial - other.serial);
}
