/** Undoes percent-encoding, or gives back text that has none or a broken one. */
export function percentDecoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

const SCHEME = /^(bearer|basic|token|apikey|api-key|key|bot|dpop|jwt|negotiate|ntlm) +(?=\S)/i;

/** The secrets in a credential: the token without its scheme, and the two halves of a Basic one. */
export function partsOfCredential(value: string, hasAnyScheme = false): string[] {
  const scheme = SCHEME.exec(value) ?? (hasAnyScheme ? /^([\w-]{1,30}) +(?=\S)/.exec(value) : null);
  if (!scheme) return [value];
  const token = value.slice(scheme[0].length);
  if (scheme[1]?.toLowerCase() !== 'basic') return [token];
  try {
    const pair = new TextDecoder().decode(Uint8Array.from(atob(token), (byte) => byte.charCodeAt(0)));
    const colon = pair.indexOf(':');
    return [token, pair.slice(colon + 1), pair.slice(0, Math.max(colon, 0))];
  } catch {
    return [token];
  }
}
