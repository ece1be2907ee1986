/** One baggage value, decoded, with its `;`-separated properties as they were received. */
export interface BaggageEntry {
  readonly value: string;
  readonly properties?: string | undefined;
}

/** Values that travel with a trace from service to service. */
export type Baggage = ReadonlyMap<string, BaggageEntry>;
