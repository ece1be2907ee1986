import { codeAt, sliceOf } from './characters.ts';
import type { Finding } from './findings.ts';

const VENDOR_KEYS = [
  /sk-(?:(?:proj|None|ant|svcacct|admin|or|lf)-[\w-]{20,}|[A-Za-z\d]{20,})/, // OpenAI, Anthropic and their like
  /[sr]k_(?:live|test)_\w{10,}|whsec_[\w+/=]{20,}/, // Stripe
  /gh[pousr]_[A-Za-z\d]{20,}|github_pat_\w{22,}|gl(?:pat|ptt|rt|dt)-[\w-]{20,}/,
  /A[KS]IA[A-Z\d]{16}\b/, // AWS
  /AIza[\w-]{35,}|ya29\.[\w.-]{20,}|GOCSPX-[\w-]{20,}/, // Google
  /(?:xox[abeprs]|xapp)-\d[\w-]{10,}/, // Slack
  /SG\.[\w-]{16,32}\.[\w-]{16,}/, // SendGrid
  /(?:npm|hf|gsk|r8|shpat|shpss|dop_v1|sbp|lin_api)_[A-Za-z\d]{30,}|(?:xai|pplx)-[A-Za-z\d]{40,}/,
  /(?:sntry[su]_|sb_secret_|glsa_|glc_|lsv2_|pypi-AgE|hvs\.|dckr_pat_)[\w+/=-]{24,}/,
  /(?:tvly-|nvapi-|pcsk_|sq0(?:atp|csp)-|PMAK-|NRAK-|ATATT3|AGE-SECRET-KEY-1)[\w=-]{22,}|dapi[a-f\d]{32}/,
];

/** V8 keeps a stack entry for each turn of `x{20,}`, which overflows on a long run, and none for `x*`. */
const withFlatRepeats = (source: string) => source.replace(/(\[[^[\]]+\]|\\w)\{(\d+),\}/g, '$1{$2}$1*');

export const VENDOR_KEY = new RegExp(
  `\\b(?:${VENDOR_KEYS.map(({ source }) => withFlatRepeats(source)).join('|')})`,
  'g',
);

/** Every key above is a run of at least so many of these characters. */
const SHORTEST_KEY = 16;
const RUN = /[\w.+/=-]*/y;
const IN_RUN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.+/=-]/.test(String.fromCharCode(code))),
);

/** Finds the keys that start with a vendor's prefix. It strides over short words, reading few of their letters. */
export function findVendorKeys(text: string, findings: Finding[]): void {
  const { length } = text;
  for (let start = 0; start + SHORTEST_KEY <= length; ) {
    let index = start + SHORTEST_KEY - 1;
    for (; index >= start; index--) {
      const code = codeAt(text, index);
      if (code > 127 || IN_RUN[code] === 0) break;
    }
    if (index < start) {
      RUN.lastIndex = start;
      RUN.test(text);
      index = RUN.lastIndex;
      const run = sliceOf(text, start, index);
      VENDOR_KEY.lastIndex = 0;
      for (let match = VENDOR_KEY.exec(run); match; match = VENDOR_KEY.exec(run)) {
        findings.push({ start: start + match.index, end: start + VENDOR_KEY.lastIndex });
      }
    }
    start = index + 1;
  }
}
