// V8 has a dozen kinds of string. Once a loop has seen five, each `text.charCodeAt` is a slow look-up.
// The methods are not kept in constants: the bundler makes those `var`, and V8 then can't inline them.

export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

export function sliceOf(text: string, start: number, end: number): string {
  return String.prototype.slice.call(text, start, end);
}
