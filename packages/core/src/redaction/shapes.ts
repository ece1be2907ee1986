import type { Finding } from './marker.ts';

// Each pattern stays linear by one of three means: its repeats are bounded, or nothing after an
// unbounded repeat can fail, or the repeat can't run past the place where the next match would start.

interface Shape {
  /** The secret is the first group, which ends the match, or else the whole match. */
  readonly pattern: RegExp;
  readonly confirm?: (secret: string) => boolean;
  /** Only its surroundings give it away, so it wouldn't be found where it stands alone. */
  readonly isContextual?: boolean;
}

const VENDOR_KEYS = [
  /sk-(?:(?:proj|ant|svcacct|admin|or|lf)-[\w-]{20,}|[A-Za-z\d]{20,})/, // OpenAI, Anthropic and their like
  /[sr]k_(?:live|test)_\w{10,}|whsec_[\w+/=]{20,}/, // Stripe
  /gh[pousr]_[A-Za-z\d]{20,}|github_pat_\w{22,}|gl(?:pat|ptt|rt|dt)-[\w-]{20,}/,
  /A[KS]IA[A-Z\d]{16}\b/, // AWS
  /AIza[\w-]{35,}|ya29\.[\w.-]{20,}|GOCSPX-[\w-]{20,}/, // Google
  /(?:xox[abeprs]|xapp)-\d[\w-]{10,}/, // Slack
  /SG\.[\w-]{16,32}\.[\w-]{16,}/, // SendGrid
  /(?:npm|hf|gsk|r8|shpat|shpss|dop_v1|sbp|lin_api)_[A-Za-z\d]{30,}|(?:xai|pplx)-[A-Za-z\d]{40,}/,
  /(?:sntry[su]_|sb_secret_|glsa_|glc_|lsv2_|pypi-AgE|hvs\.|dckr_pat_)[\w+/=-]{24,}/,
];

const SHAPES: readonly Shape[] = [
  { pattern: new RegExp(`\\b(?:${VENDOR_KEYS.map(({ source }) => source).join('|')})`, 'g') },
  {
    // A JWT, signed or encrypted. With no dot, it is only JSON in base64, such as a cursor.
    pattern: /eyJ[\w-]{8,}(?:\.\.?[\w-]+){0,4}/g,
    confirm: (token) => token.includes('.eyJ') || token.split('.').length > 2,
  },
  {
    pattern: /\b(?:[Bb]earer|BEARER)[ +]{1,8}([\w.~+/%|:-]{5,}[\w~+/-]=*)/g,
    isContextual: true,
    // Not "bearer authentication" or "Bearer realm=".
    confirm: (token) => token.length > 24 || !/^[A-Za-z][a-z-]*=?$/.test(token),
  },
  { pattern: /\b(?:[Bb]asic|BASIC) {1,8}([A-Za-z\d+/]{4,}=*)/g, confirm: isUserAndPassword },
  // A key that was cut short has no last line, and goes to the end of the text.
  { pattern: /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY[A-Z ]{0,6}-----(?:.*?-----END [A-Z\d ]{0,50}-----|.*)/gs },
  // The password in a URL, which may hold a raw `@` or `/`. A port or an IPv6 address is none.
  {
    pattern: /:\/\/(?!\[[\da-f]*:)[^\s"/:?#]*:(?!\d*[/?#])([^\s"/]+|[^\s"@]{1,100})(?=@)/g,
    isContextual: true,
  },
  // A token in the user's place, and the webhooks whose path is their credential.
  { pattern: /:\/\/(\w{20,})(?=(?::x-oauth-basic|:)?@)/g },
  {
    pattern:
      /:\/\/(?:hooks\.slack\.com\/services\/\w+\/\w+\/|discord(?:app)?\.com\/api\/webhooks\/\d+\/|api\.telegram\.org\/bot\d+:)([\w-]{16,})/g,
  },
  // curl's `-u user:password`, though not docker's `-u 1000:1000`, and mysql's `-ppassword`.
  { pattern: / -(?:u|-user)[ =]["']?(?!\d+:)[\w.@+-]{1,100}:(?!\/\/)([^\s"']+)/g },
  { pattern: /mysql[^\n]{0,200}? -p["']?([^\s"']+)/g },
  {
    // Digits within an id, a UUID or a fraction are no card.
    pattern:
      /\b[2-6]\d{3}(?<![\w-].{4}|\d\..{4})[ -]?(?:\d{4}[ -]?\d{4}[ -]?\d{4}|\d{6}[ -]?\d{4,5})(?!\w|[.-]\w)/g,
    confirm: isCardNumber,
  },
];

/** Matches wherever a shape may. */
export const SHAPE_HINT = SHAPES.map(({ pattern }) => pattern.source).join('|');

/** Finds the secrets that their own form gives away. */
export function findShapes(text: string, findings: Finding[], onlyContextual = false): void {
  for (const { pattern, confirm, isContextual } of SHAPES) {
    if (onlyContextual && !isContextual) continue;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const secret = match[1] ?? match[0];
      if (confirm && !confirm(secret)) continue;
      const end = pattern.lastIndex;
      const start = end - secret.length;
      const jsonKey = confirm === isCardNumber && /": ?$/.exec(text.slice(Math.max(start - 3, 0), start));
      const quote = jsonKey ? start - jsonKey[0].length : -1;
      findings.push({ start, end, quote: quote < 0 ? undefined : [quote, quote + 1] });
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

/** Visa, Mastercard, Discover, UnionPay and JCB; American Express; Diners Club. */
const ISSUER = /^(?:(?:4\d|5[1-5]|2[2-7]|6[0245]|35)\d{14}|3[47]\d{13}|3[0689]\d{12})$/;

function isCardNumber(candidate: string): boolean {
  const digits = candidate.replace(/\D/g, '');
  if (!ISSUER.test(digits)) return false;
  let sum = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = Number(digits[index]) * ((digits.length - index) % 2 === 0 ? 2 : 1);
    sum += digit > 9 ? digit - 9 : digit;
  }
  return sum % 10 === 0;
}
