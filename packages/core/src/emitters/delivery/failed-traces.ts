/** In place of a trace's number, for a record that is known to belong to a failed one. */
export const FAILED = -1;
/** In place of a trace's number, for a healthy record that has none. */
export const NO_TRACE = -2;

const GENERATION_SIZE = 25_000;

/** A small integer for a trace id, from its random end: it costs no allocation and keeps no string alive. */
export function traceNumber(traceId: string): number {
  let hash = 0;
  for (let index = traceId.length - 8; index < traceId.length; index++) {
    hash = Math.imul(hash ^ traceId.charCodeAt(index), 0x01000193);
  }
  return hash & 0x3fffffff;
}

/** The traces that failed most recently: at least 25,000 of them, and at most twice that. */
export class FailedTraces {
  private recent = new Set<number>();
  private older = new Set<number>();

  add(trace: number): void {
    if (trace < 0) return;
    if (this.recent.size >= GENERATION_SIZE) {
      this.older = this.recent;
      this.recent = new Set();
    }
    this.recent.add(trace);
  }

  has(trace: number): boolean {
    return trace === FAILED || this.recent.has(trace) || this.older.has(trace);
  }
}
