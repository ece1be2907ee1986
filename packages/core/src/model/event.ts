import type { Attributes } from './record.ts';

/** A wide event, sampled and redacted. Its key and host are no part of it. */
export interface WideEventRecord {
  /** Milliseconds since the epoch. */
  readonly time: number;
  readonly fields: Attributes;
  readonly dataset?: string | undefined;
  /** The Iglu URI of the schema that `fields` follow. */
  readonly schema?: string | undefined;
  /** The N of "1 in N": 1 or more. */
  readonly sampleRate: number;
  /** The span in which it was made. */
  readonly traceId?: string | undefined;
  readonly spanId?: string | undefined;
  readonly traceFlags?: number | undefined;
}
