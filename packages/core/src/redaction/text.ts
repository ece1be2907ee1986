import type { KeyKind } from './keys.ts';
import { REDACTED } from './marker.ts';
import type { RedactionOptions } from './options.ts';

export function createTextRedactor(_options: RedactionOptions, _kindOf: (key: string) => KeyKind) {
  return (text: string, _isQuery?: boolean): string => text.replace(/(?<=Bearer )[\w.~+/=-]{8,}/g, REDACTED);
}
