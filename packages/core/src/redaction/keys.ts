import { precompile } from '../runtime/precompile.ts';
import { memoize } from './memo.ts';

/** What a key says about its value. */
export type KeyKind =
  | 'plain'
  | 'secret'
  /** Named in the `keys` option. */
  | 'declared'
  /** A secret header: a list of values stays a list. */
  | 'header'
  /** Secret as a query parameter or a header, and too common a word elsewhere. */
  | 'parameter'
  /** Named in the `allow` option. */
  | 'allowed'
  /** A client's address, where those are removed. */
  | 'address'
  | 'cookie'
  | 'set-cookie'
  /** A query string, which may lack its `?`. */
  | 'query';

// The patterns below read a key as lowercase words, each with a space before and after it.

/** Secret wherever it stands in the key, unless the key ends in a word of `ABOUT`. */
const STRONG =
  / (?:[a-z]*(?:passwords?|passwd|passphrase|secrets?|apikeys?)|pass (?:word|phrase)|passcode|credentials?|authorization|(?:api|private|secret|access|signing|encryption|master) ?keys?|(?:access|refresh|auth|api|bearer|session|csrf|xsrf) ?tokens?) /;
const ABOUT =
  / (?:ids?|names?|types?|kind|count|length|len|size|policy|strength|status|state|result|decision|version|at|time|date|ms|ttl|in|expiry|expires|expiration|age|url|uri|endpoint|path|file|arn|ref|method|scheme|provider|source|mode|scopes?|enabled|required|valid|error|exception|reason|attempts|used|duration) $/;

/** Secret only as the key's last word: `token`, but not `token_count`. */
const WEAK =
  / (?:[a-z]*token|pwd|(?:db|user|smtp|mail|admin|auth|redis) ?pass|auth|authentication|jwt|bearer|[cx]srf|t?otp|cv[vc]|(?:card|cc) ?(?:number|num)|mnemonic|(?:seed|recovery) phrase|code verifier|client assertion|saml ?response|(?:amz|goog) signature|phpsessid|jsessionid|connect sid|(?:auth|app|account|client|license|subscription|shared|session|service|role|admin|ssh|hmac|jwt|aes|webhook|stripe|openai|anthropic) ?key) (?:(?:value|values|hash|string|header|raw|base|hex|pem|\d+) ){0,3}$|^ pass $/;
const HARMLESS_TOKEN =
  / (?:page|next|continuation|pagination|sync|cancel|cancellation|idempotency|first|last|per|input|output|prompt|completion|total|max|stop|eos|bos|pad) ?token $/;

const PARAMETER =
  / (?:key|sig|signature|hmac|pass|pin|sso|saml|assertion|session|sessionid|sid|ticket) (?:\d+ )?$|^ aws ?access ?key ?id $/;
const HARMLESS_PARAMETER =
  / (?:idempotency|cache|sort|partition|routing|surrogate|websocket|public|object) key $/;
const HEADER = /^ http (?:request|response) header |^ rpc (?:[a-z]+ ){1,3}metadata /;
const SECRET_HEADER = / (?:auth|jwt|sso|saml|[cx]srf|oidc|honeycomb team) /;

const ADDRESS =
  / (?:(?:client|remote) ?(?:ip|addr|address|ip address)|(?:real|connecting|user|originating|visitor) ip(?: ?v \d)?|forwarded for|proxied for|(?:envoy external|cloudfront viewer) address|azure socket ?ip|cf pseudo ipv \d|cf connecting ipv \d) $|^ (?:http request header |x )?forwarded $|^ http request header x forwarded $/;
const STATEMENT = /^ db (?:query(?: text)?|statement) $| sql (?:(?:query|text|statement|string) )?$/;

/** Only this much of the end of a key is read. */
const MAX_KEY_LENGTH = 512;

function toWords(key: string): string {
  const spaced = key
    .slice(-MAX_KEY_LENGTH)
    .replace(/%(?:25)?([0-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z]{2}|\d)|(?<=\d)(?=[A-Za-z])/g, ' ');
  const lower = ` ${spaced} `.toLowerCase();
  // Compiling the class of all letters takes milliseconds, which ASCII keys need not pay at start-up.
  return /[^ -~]/.test(lower) ? lower.replace(/[^\p{L}\d]+/gu, ' ') : lower.replace(/[^a-z\d]+/g, ' ');
}

/** Whether a key holds the text of a database statement. */
export const isStatementKey = (key: string): boolean => STATEMENT.test(toWords(key));

const joined = (words: string) => words.replaceAll(' ', '');

/** Makes the function that tells a key's kind, however the key is spelled. */
export function createKeyClassifier(
  declaredKeys: readonly string[] = [],
  allowedKeys: readonly string[] = [],
  keepsAddresses = false,
): (key: string) => KeyKind {
  precompile(STRONG, ABOUT, WEAK, PARAMETER, HEADER, ADDRESS, STATEMENT);
  // A word break is optional between any two letters, so `taxid` and `tax_id` name the same key.
  const spellings = declaredKeys.map((key) => [...toWords(key).replaceAll(' ', '')].join(' ?'));
  const declared = spellings.length > 0 ? new RegExp(` (?:${spellings.join('|')}) `) : undefined;
  const allowed = new Set(allowedKeys.map((key) => joined(toWords(key))));

  return memoize((key) => {
    const words = toWords(key);
    const isHeader = HEADER.test(words);
    if (declared?.test(words)) return isHeader ? 'header' : 'declared';
    if (words.endsWith(' set cookie ')) return 'set-cookie';
    if (/ cookies? (?:header )?$/.test(words)) return 'cookie';
    if (/^ url query $| query ?string $/.test(words)) return 'query';
    // The whole name must match: allowing `token` says nothing of `access_token`.
    if (allowed.has(joined(words)) || allowed.has(joined(words.replace(HEADER, '')))) return 'allowed';
    if (ADDRESS.test(words)) return keepsAddresses ? 'plain' : 'address';
    if (words.includes(' access control ')) return 'plain';
    if ((STRONG.test(words) && !ABOUT.test(words)) || (WEAK.test(words) && !HARMLESS_TOKEN.test(words))) {
      return isHeader ? 'header' : 'secret';
    }
    if (PARAMETER.test(words) && !HARMLESS_PARAMETER.test(words)) return isHeader ? 'header' : 'parameter';
    return isHeader && (SECRET_HEADER.test(words) || words.includes(' cookie ')) ? 'header' : 'plain';
  });
}
