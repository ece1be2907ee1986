/** What a declaration says of the value at its place. */
export type Mark = 'sensitive' | 'large' | 'allowed';

/** A place in a declared path or schema. Recursive schemas and `**` make cycles of them. */
export class Place {
  mark: Mark | undefined;
  readonly fields = new Map<string, Place>();
  /** Where any step leads that `fields` doesn't name. */
  rest: Place | undefined;
  /** Places that describe the same value, such as a union's options. */
  readonly also: Place[] = [];
  /** A path may skip an array's index; a schema may not. */
  isInPath = false;
}

/** The places that describe one value. */
export type PathState = readonly Place[];

/** The start of a dotted path that leads to a mark or to a schema. */
export function pathTo(path: string, end: Mark | Place): Place {
  let next = end instanceof Place ? end : Object.assign(new Place(), { mark: end });
  for (const step of path.split('.').reverse()) {
    const place = Object.assign(new Place(), { isInPath: true });
    if (step === '**') {
      place.rest = place;
      place.also.push(next);
    } else if (step === '*') place.rest = next;
    else place.fields.set(step, next);
    next = place;
  }
  return next;
}

export function stateOf(places: readonly Place[]): PathState {
  if (places.length === 0) return places;
  const all = new Set(places);
  for (const place of all) for (const other of place.also) all.add(other);
  return [...all];
}

/** The state below `key`, whose dots are steps too. */
export function descend(state: PathState, key: string | number): PathState {
  if (state.length === 0) return state;
  if (typeof key === 'number')
    return stateOf([...state.filter((place) => place.isInPath), ...advance(state, String(key))]);
  if (!key.includes('.')) return stateOf(advance(state, key));
  let current = state;
  for (const step of key.split('.')) {
    // What is sensitive or large covers the steps beneath it.
    const covering = current.filter(({ mark }) => current !== state && mark && mark !== 'allowed');
    current = stateOf([...covering, ...advance(current, step)]);
    if (current.length === 0) break;
  }
  // A map's key, such as an email address, is one step whatever dots it has.
  return stateOf([...current, ...advance(state, key)]);
}

function advance(state: PathState, step: string): Place[] {
  const next: Place[] = [];
  for (const { fields, rest } of state) {
    const place = fields.get(step) ?? rest;
    if (place) next.push(place);
  }
  return next;
}

/** Sensitive wins over large, and large over allowed. */
export function markOf(state: PathState): Mark | undefined {
  let found: Mark | undefined;
  for (const { mark } of state) {
    if (mark === 'sensitive') return mark;
    if (mark && found !== 'large') found = mark;
  }
  return found;
}

/** Whether JSON that doesn't parse, such as the start of a long body, may hold a sensitive field. */
export function mayHoldSensitive(state: PathState, json: string): boolean {
  const reached = new Set(state);
  for (const { mark, fields, rest, also } of reached) {
    if (mark === 'sensitive') return true;
    for (const [name, place] of fields) {
      if (/^\d+$/.test(name) || json.includes(JSON.stringify(name))) reached.add(place);
    }
    for (const place of rest ? [rest, ...also] : also) reached.add(place);
  }
  return false;
}
