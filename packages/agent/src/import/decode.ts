import { lineAt, logError } from './problem.ts';

export const MAX_LOG_SIZE = 64 * 1024 * 1024;

/** JSON starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0x1f && second === 0x8b) throw logError('it is compressed with gzip; unpack it first');
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0))
    throw logError('it is binary or UTF-32; save it as UTF-8');
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(lossy, lossy.indexOf('\ufffd'));
    throw logError(`the text is not valid ${encoding.toUpperCase()}; save the file as UTF-8`, line);
  }
}

/** The log's text, with `\n` line ends. Files that were joined may have a byte-order mark on any line. */
export function decode(input: string | Uint8Array): string {
  if (input.length > MAX_LOG_SIZE) throw logError('it is larger than the limit of 64 MiB; split it');
  const decoded = typeof input === 'string' ? input : decodeBytes(input);
  return decoded.replace(/\r\n?/g, '\n').replace(/(^|\n)\ufeff+/g, '$1');
}
