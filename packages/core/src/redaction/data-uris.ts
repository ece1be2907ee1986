import type { Finding } from './findings.ts';

const MARK = /;base64,/gi;
export const DATA_URI_HINT = new RegExp(MARK.source, 'i');
const HEAD = /(?<=\b(data:([\w.+-]{1,40}\/[\w.+-]{1,100})?(?:;[\w-]{1,30}=[\w.%+-]{1,100}){0,4});base64,)/iy;
const PAYLOAD = /[\w+/-]*/y;

/** Finds base64 data URIs, each of which becomes its type and size: `[image/png: 68 bytes]`. */
export function findDataUris(text: string, findings: Finding[]): void {
  MARK.lastIndex = 0;
  for (let mark = MARK.exec(text); mark; mark = MARK.exec(text)) {
    HEAD.lastIndex = MARK.lastIndex;
    const [, head, type = 'text/plain'] = HEAD.exec(text) ?? [];
    if (!head) continue;
    let end = MARK.lastIndex;
    let characters = 0;
    for (;;) {
      PAYLOAD.lastIndex = end;
      PAYLOAD.test(text);
      const line = PAYLOAD.lastIndex - end;
      characters += line;
      end += line;
      // MIME and PEM encoders wrap at these widths.
      const lineBreak = (line === 76 || line === 64) && /^\r?\n(?=[\w+/])/.exec(text.slice(end, end + 3));
      if (!lineBreak) break;
      end += lineBreak[0].length;
    }
    if (characters === 0) continue;
    while (text[end] === '=') end++;
    const replacement = `[${type}: ${Math.floor(characters * 0.75)} bytes]`;
    findings.push({ start: mark.index - head.length, end, replacement });
  }
}
