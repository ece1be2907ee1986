import type { Finding } from './findings.ts';

// Each pattern stays linear by one of three means: its repeats are bounded, or nothing after an
// unbounded repeat can fail, or the repeat can't run past the place where the next match would start.
// `x{8}x*` stands for `x{8,}`, which overflows V8's stack on a long run.

interface Shape {
  /** The secret is the first group, which ends the match, or else the whole match. */
  readonly pattern: RegExp;
  readonly confirm?: (secret: string) => boolean;
  /** Only its surroundings give it away, so it wouldn't be found where it stands alone. */
  readonly isContextual?: boolean;
  /** A quicker test that every match passes. Neighbours that share one run it once. */
  readonly needs?: (text: string) => boolean;
}

const hasAt = (text: string) => text.includes('@');
const hasFlag = (text: string) => / -[upa-]/.test(text);

const SHAPES: readonly Shape[] = [
  {
    // A JWT, signed or encrypted. With no dot, it is only JSON in base64, such as a cursor.
    pattern: /eyJ[\w-]{8}[\w-]*(?:\.\.?[\w-]+){0,4}/g,
    confirm: (token) => token.includes('.eyJ') || token.split('.').length > 2,
  },
  {
    pattern: /\b(?:[Bb]earer|BEARER) {1,8}([\w.~+/%|:-]{5}[\w.~+/%|:-]*[\w~+/-]=*)/g,
    isContextual: true,
    // Not "bearer authentication" or "Bearer realm=".
    confirm: (token) => token.length > 24 || !/^[A-Za-z][a-z-]*=?$/.test(token),
  },
  { pattern: /\b(?:[Bb]asic|BASIC) {1,8}([A-Za-z\d+/]{4}[A-Za-z\d+/]*=*)/g, confirm: isUserAndPassword },
  // A key that was cut short has no last line, and goes to the end of the text.
  {
    pattern:
      /-----BEGIN[A-Z\d +]{1,30}PRIVATE[ +]KEY[A-Z +]{0,6}-----(?:.*?-----END[A-Z\d +]{1,50}-----|.*)/gs,
  },
  // The password in a URL, which may hold a raw `@` or `/`. A port or an IPv6 address is none.
  {
    pattern: /:\/\/(?!\[[\da-f]*:)[^\s"/:?#]*:(?!\d*[/?#])([^\s"/]+|[^\s"@]{1,100})(?=@)/g,
    needs: hasAt,
    isContextual: true,
  },
  // A token in the user's place, and the webhooks whose path is their credential.
  { pattern: /:\/\/(\w{20}\w*)(?=(?::x-oauth-basic|:)?@)/g, needs: hasAt },
  {
    pattern:
      /:\/\/(?:hooks\.slack\.com\/services\/\w+\/\w+\/|discord(?:app)?\.com\/api\/webhooks\/\d+\/|api\.telegram\.org\/bot\d+:)([\w-]{16}[\w-]*)/g,
  },
  // curl's `-u user:password`, though not docker's `-u 1000:1000`, and mysql's `-ppassword`.
  { pattern: / -(?:u|-user)[ =]["']?(?!\d+:)[\w.@+-]{1,100}:(?!\/\/)([^\s"']+)/g, needs: hasFlag },
  { pattern: /mysql[^\n]{0,200}? -p["']?([^\s"']+)/g, needs: hasFlag },
  {
    pattern: /(?:sshpass -p ?|docker login[^\n]{0,200}? -p |redis-cli[^\n]{0,200}? -a )["']?([^\s"']+)/g,
    needs: hasFlag,
  },
  // Oracle's connection strings, which are no URLs.
  {
    pattern: /(?:jdbc:oracle:\w{1,8}:|sqlplus )\w{1,64}\/([^\s@]{1,100})(?=@)/g,
    needs: hasAt,
    isContextual: true,
  },
];

/** Matches wherever a shape may. */
export const SHAPE_HINT = SHAPES.map(({ pattern }) => pattern.source).join('|');

/** Finds the secrets that their own form gives away. */
export function findShapes(text: string, findings: Finding[], onlyContextual = false): void {
  let tested: Shape['needs'];
  let isPossible = true;
  for (const { pattern, confirm, isContextual, needs } of SHAPES) {
    if (onlyContextual && !isContextual) continue;
    if (needs !== tested) isPossible = needs?.(text) ?? true;
    tested = needs;
    if (!isPossible) continue;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const secret = match[1] ?? match[0];
      if (confirm && !confirm(secret)) continue;
      const end = pattern.lastIndex;
      findings.push({ start: end - secret.length, end });
    }
  }
}

function isUserAndPassword(base64: string): boolean {
  // Most words fail here, which is cheaper than decoding them.
  if (/^.[a-z]*$/.test(base64)) return false;
  const whole = base64.replaceAll('=', '');
  const decoded = atob(whole.length % 4 === 1 ? whole.slice(0, -1) : whole);
  return /^[ -9;-~\x80-\xff]*:[ -~\x80-\xff]*\n?$/.test(decoded);
}
