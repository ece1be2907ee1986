/** Spans between two flushes: just under the 2,048 at which OpenTelemetry's queue starts to drop. */
export const SPANS_IN_A_TURN = 2000;

export interface Work {
  isSampled: boolean;
  /** With its root. It divides `SPANS_IN_A_TURN`. */
  spansInTrace: number;
}
