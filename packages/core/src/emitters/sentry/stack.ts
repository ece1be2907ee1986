/** One call in a stack, as Sentry names its parts. */
export interface Frame {
  readonly filename: string;
  readonly function: string;
  readonly lineno: number | undefined;
  readonly colno: number | undefined;
  readonly in_app: boolean;
}

const MAX_FRAMES = 50;
const MAX_LINE_LENGTH = 1024;
const CALL = /^\s+at (?:async )?(\S.*)$/;
const POSITION = /:(\d{1,10}):(\d{1,10})$/;
const PATH = /^(?:[/.]|[a-z]:[\\/]|[a-z][a-z\d.+-]*:\/\/)/i;
const DEPENDENCY = /node_modules[\\/]/;

/** The frames of a V8 stack, with the throwing one last. A long stack loses its middle. */
export function parseFrames(stack: string): Frame[] {
  const frames = stack.split('\n').flatMap((line) => {
    const call = CALL.exec(line.slice(0, MAX_LINE_LENGTH).trimEnd())?.[1];
    return call ? [frameOf(call)] : [];
  });
  if (frames.length > MAX_FRAMES) frames.splice(MAX_FRAMES / 2, frames.length - MAX_FRAMES);
  return frames.reverse();
}

function frameOf(call: string): Frame {
  const open = call.endsWith(')') ? call.indexOf(' (') : -1;
  const place = open < 0 ? call : call.slice(open + 2, -1);
  const position = POSITION.exec(place);
  const filename = pathOf(position ? place.slice(0, position.index) : place);
  return {
    filename,
    // Sentry groups issues by these names, and its own SDK writes an unknown one as "?".
    function: open < 0 ? '?' : call.slice(0, open).replace(/\.<anonymous>$/, '.?'),
    lineno: Number(position?.[1]) || undefined,
    colno: Number(position?.[2]) || undefined,
    in_app: PATH.test(filename) && !DEPENDENCY.test(filename),
  };
}

function pathOf(place: string): string {
  const path = place.replace(/^file:\/\/(?:\/(?=[A-Z]:))?/, '');
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
