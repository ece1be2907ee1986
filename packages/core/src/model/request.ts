/** How one request went, redacted. */
export interface RequestSummary {
  /** A known HTTP method, or `_OTHER`. */
  readonly method: string;
  /** The template of the route that answered, if one did. */
  readonly route: string | undefined;
  readonly path: string;
  /** `undefined` if the client left before a status was sent. */
  readonly status: number | undefined;
  readonly aborted: boolean;
  /** Milliseconds since the epoch. */
  readonly startTime: number;
  readonly durationMs: number;
  /** What the app threw, if anything. */
  readonly error:
    | { readonly type: string; readonly message: string; readonly stack?: string | undefined }
    | undefined;
  readonly traceId: string;
  readonly spanId: string;
  readonly sampled: boolean;
}
