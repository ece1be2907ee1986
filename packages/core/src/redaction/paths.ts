/** For each declared path that may still match, the steps it has left. */
export type PathState = readonly (readonly string[])[];

/** The state below `key`, whose dots are steps too. A path may spell an array's index or skip it. */
export function descend(state: PathState, key: string | number): PathState {
  let current = state;
  for (const step of String(key).split('.')) {
    if (current.length === 0 || isMatched(current)) break;
    const next = [
      ...(typeof key === 'number' ? current : []),
      ...current.flatMap((rest) => advance(rest, step)),
    ];
    current = [...new Map(next.map((rest) => [rest.join('.'), rest])).values()];
  }
  return current;
}

export const isMatched = (state: PathState): boolean => state.some((rest) => rest.length === 0);

function advance(rest: readonly string[], step: string): PathState {
  if (rest[0] === '**') return rest.length === 1 ? [[]] : [rest, ...advance(rest.slice(1), step)];
  return rest[0] === '*' || rest[0] === step ? [rest.slice(1)] : [];
}
