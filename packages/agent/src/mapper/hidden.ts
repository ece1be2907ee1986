import { variable } from '../options.ts';

/** What OpenInference writes in place of a hidden value. */
export const HIDDEN = '__REDACTED__';

/** Whether any of these `OPENINFERENCE_HIDE_*` variables is set. */
export const hides = (...names: string[]) =>
  names.some((name) => variable(`OPENINFERENCE_HIDE_${name}`)?.toLowerCase() === 'true');
