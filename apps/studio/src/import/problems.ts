const MAX_SHOWN = 10;

/** One line, JSON document or protobuf message, after decompression. */
export const MAX_REQUEST_BYTES = 128 * 2 ** 20;
export const TOO_LARGE = 'a request is larger than the limit of 128 MiB; split it';

/** Tells of a fault in the file being read, at a place such as `line 3`. Reading goes on. */
export type Report = (place: string | undefined, cause: string) => void;

/** What went wrong in one import. It is told at the end, so that one torn line doesn't cost the rest. */
export class Problems {
  count = 0;
  readonly #shown: string[] = [];

  add(problem: string): void {
    if (this.count++ < MAX_SHOWN) this.#shown.push(problem);
  }

  about(file: string): Report {
    return (place, cause) => this.add(`${file}${place ? `, ${place}` : ''}: ${cause}`);
  }

  throwIfAny(hasRecords: boolean): void {
    if (this.count === 0) return;
    const lines = [...this.#shown];
    if (this.count > MAX_SHOWN) lines.push(`and ${this.count - MAX_SHOWN} more problems`);
    if (hasRecords) lines.push('The records that could be read were kept.');
    throw new Error(lines.join('\n'));
  }
}
