/** Records that a backend took. */
export interface DeliverySuccess {
  /** The emitter's name. */
  readonly emitter: string;
  readonly count: number;
  /** The HTTP or gRPC status, if there was one. */
  readonly status: number | undefined;
  /** How long the attempt took. */
  readonly durationMs: number;
}

/** Records that a backend did not take in one attempt. */
export interface DeliveryFailure extends DeliverySuccess {
  /** Such as `HTTP 503` or `ECONNREFUSED`. */
  readonly cause: string;
  /** Whether they are still queued. If not, `onDrop` hears of them too. */
  readonly willRetry: boolean;
}

/** Records that an emitter gave up. */
export interface DeliveryDrop {
  /** The emitter's name. */
  readonly emitter: string;
  readonly count: number;
  /** Their key in `stats()`, such as `queue_full`. */
  readonly reason: string;
}

/** Callbacks run outside any trace and are not waited for. One that throws is logged. */
export interface DeliveryCallbacks {
  /** Called after each attempt in which the backend took records. */
  onSuccess?: ((success: DeliverySuccess) => unknown) | undefined;
  /** Called after each attempt in which the backend did not take some records. */
  onFailure?: ((failure: DeliveryFailure) => unknown) | undefined;
  /** Called for dropped records. Drops for one reason within 100 ms are reported together. */
  onDrop?: ((drop: DeliveryDrop) => unknown) | undefined;
}
