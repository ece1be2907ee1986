import { isSensitive } from './sensitive.ts';

/** A deep copy of recorded data, whose depth a snapshot has bounded. `sensitive()` wrappers stay whole. */
export function copyOf<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null || isSensitive(data)) return data;
  if (Array.isArray(data)) return data.map(copyOf) as Data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, copyOf(value)])) as Data;
}
