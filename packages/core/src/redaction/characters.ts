// V8 has a dozen kinds of string. Once a loop has seen five, each `text.charCodeAt` is a slow look-up.
const { charCodeAt, slice } = String.prototype;

export const codeAt = (text: string, index: number) => charCodeAt.call(text, index);
export const sliceOf = (text: string, start: number, end: number) => slice.call(text, start, end);
