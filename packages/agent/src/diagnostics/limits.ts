export const MAX_FINDINGS_PER_RULE = 10;
export const MAX_STEP_IDS = 20;
export const MAX_MESSAGE_LENGTH = 1000;
const MAX_REMEMBERED = 256;

/** Sets a key, and forgets the oldest one when the map is full. */
export function remember<Value>(map: Map<string, Value>, key: string, value: Value): Value {
  map.set(key, value);
  if (map.size > MAX_REMEMBERED) map.delete(map.keys().next().value as string);
  return value;
}

/** A count of steps, with the ids of the first few. */
export class Tally {
  count = 0;
  readonly stepIds: string[] = [];

  add(stepId: string): void {
    if (this.count++ < MAX_STEP_IDS) this.stepIds.push(stepId);
  }
}
