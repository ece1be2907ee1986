import { REDACTED } from '../model/marker.ts';

const MASK = '?';
/** Systems where `"a"` is a string, `#` starts a comment and a backslash escapes. */
const MYSQL = /mysql|maria|tidb|bigquery|spanner|hive/i;
/** Systems where a backslash in a plain string is only a backslash. */
const STANDARD = /postgres|sqlite|mssql|sql_server|oracle|db2|cockroach|cassandra/i;
const REDIS = /redis|valkey|keydb|dragonfly|memcached/i;

/** A comment, a quote with any prefix, a dollar quote, a placeholder, a word or a number. */
const TOKEN =
  /--|\/\*|#|(?:[nN]?[qQ]|[eEnNxXbB]|[uU]&)?'|["`]|\$(?:[A-Za-z_]\w{0,62})?\$|[$?@]\d+|(?<![\d:]):\d+|[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}|[A-Za-z_\x80-\uffff][\w$\x80-\uffff]*|\.?\d[\w.]*(?:(?<=[eE])[+-]\d+)?/g;
const LITERAL_START = /^(?:\.?\d|[\da-f]{8}-)/i;
const LINE_END = /[\r\n]|$/g;
const COMMENT_EDGE = /\/\*|\*\//g;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}', '<': '>' };

/** Puts `?` in place of each literal and of each comment's text. A literal that never ends takes the rest. */
export function maskSql(text: string, system = ''): string {
  const isMysql = MYSQL.test(system);
  const isStandard = STANDARD.test(system);
  let result = '';
  let done = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token] = match;
    let end = TOKEN.lastIndex;
    let mask: string | undefined = MASK;
    if (token === '--' || (token === '#' && isMysql)) {
      LINE_END.lastIndex = end;
      end = (LINE_END.exec(text) as RegExpExecArray).index;
      mask = `${token} ${MASK}`;
    } else if (token === '/*') {
      end = endOfComment(text, end, !isMysql);
      mask = `/* ${MASK} */`;
    } else if (/^n?q'$/i.test(token)) {
      const opener = text.charAt(end);
      end = after(text, `${CLOSERS[opener] ?? opener}'`, end + 1);
    } else if (token.endsWith("'") || (token === '"' && isMysql)) {
      const hasEscapes = isMysql || /^e/i.test(token);
      const isUnsure = !hasEscapes && !isStandard;
      end = endOfQuote(text, end, hasEscapes || isUnsure, isUnsure) ?? text.length;
    } else if (token === '"' || token === '`') {
      const close = endOfQuote(text, end, false, false);
      if (close) mask = undefined;
      end = close ?? text.length;
    } else if (token[0] === '$' && token.endsWith('$')) {
      end = after(text, token, end);
    } else if (!LITERAL_START.test(token)) {
      continue;
    }
    TOKEN.lastIndex = end;
    if (mask === undefined) continue;
    result += text.slice(done, match.index) + mask;
    done = end;
  }
  return result + text.slice(done);
}

function after(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at + closer.length;
}

/**
 * Just past the end of the quote that opened before `from`. In an unknown dialect `\'` may or may not end
 * a string, and a wrong guess would turn every later string inside out, so then no end is given.
 */
function endOfQuote(text: string, from: number, hasEscapes: boolean, isUnsure: boolean): number | undefined {
  const quote = text[from - 1];
  for (let index = from; index < text.length; index++) {
    if (hasEscapes && text[index] === '\\') {
      if (text[++index] === quote && isUnsure) return undefined;
    } else if (text[index] === quote && text[++index] !== quote) return index;
  }
  return undefined;
}

function endOfComment(text: string, from: number, canNest: boolean): number {
  let depth = 1;
  COMMENT_EDGE.lastIndex = from;
  for (let edge = COMMENT_EDGE.exec(text); edge; edge = COMMENT_EDGE.exec(text)) {
    if (edge[0] === '*/' && --depth === 0) return COMMENT_EDGE.lastIndex;
    if (edge[0] === '/*' && canNest) depth++;
  }
  return text.length;
}

const oneOf = (words: string) => `(?:${words.replaceAll(' ', '|')})`;
const CONTAINERS = oneOf(
  'ACL CLIENT CLUSTER COMMAND CONFIG FUNCTION MEMORY OBJECT PUBSUB SCRIPT SLOWLOG XGROUP XINFO',
);
const COMMANDS = oneOf(
  'AUTH HELLO PING ECHO INFO QUIT MULTI EXEC DISCARD (?:UN)?WATCH [MHP]?SET(?:EX|NX|BIT|RANGE)? HM[GS]ET ' +
    '[MH]?GET(?:ALL|DEL|EX|SET|BIT|RANGE)? [HX]?DEL UNLINK H?EXISTS P?EXPIRE(?:AT)? P?TTL PERSIST APPEND ' +
    '[HZ]?(?:IN|DE)CR(?:BY(?:FLOAT)?)? [LR]PUSHX? B?[LR]POP(?:LPUSH)? (?:[SZX]|PF|GEO)ADD [LSZ]REM\\w* ' +
    '[LZX](?:REV)?RANGE\\w* [LHX]LEN [LX]TRIM LSET LINDEX LINSERT [SZ]CARD SMEMBERS SISMEMBER ZSCORE ZRANK ' +
    'H?KEYS HVALS [HSZ]?SCAN XREAD(?:GROUP)? XACK PUBLISH P?(?:UN)?SUBSCRIBE EVAL(?:SHA)? FCALL MIGRATE ' +
    'RESTORE FLUSH(?:DB|ALL) (?:JSON|FT|TS|BF)\\.[A-Z]{1,20}',
);
const KNOWN_COMMAND = new RegExp(
  `^\\s*(?:${CONTAINERS}(?: +[A-Z-]{1,24})?|${COMMANDS}|SELECT(?= \\d+\\s*$))(?!\\S)`,
  'i',
);
const ANY_COMMAND = /^\s*[A-Za-z][A-Za-z._]{1,30}(?!\S)/;

/**
 * Keeps each line's command and sub-command, and puts `?` in place of each argument. A later line that
 * starts with no well-known command, or inside quotes, is the rest of an argument.
 */
export function maskRedis(text: string): string {
  const lines: string[] = [];
  let isInQuotes = false;
  for (const line of text.split(/\r?\n/)) {
    const known = isInQuotes ? null : KNOWN_COMMAND.exec(line);
    const command = (known ?? (lines.length === 0 ? ANY_COMMAND.exec(line) : null))?.[0] ?? '';
    let masked = command;
    let isInArgument: boolean = isInQuotes;
    for (let index = command.length; index < line.length; index++) {
      const isGap: boolean = !isInQuotes && line[index] === ' ';
      if (!isGap && !isInArgument) masked += ` ${MASK}`;
      isInArgument = !isGap;
      if (line[index] === '\\') index++;
      else if (line[index] === '"') isInQuotes = !isInQuotes;
    }
    if (command) lines.push(masked);
    else if (lines.length === 0) lines.push(masked.trimStart());
  }
  return lines.join('\n');
}

/** A document, or a request to a search engine, which the rules for JSON and URLs read better. */
const NOT_A_STATEMENT = /^\s*(?:\{(?!\s*(?:\?|call\b))|\[|(?:GET|POST|PUT|DELETE|HEAD) \/|db\.\w+\.\w+\()/;
const SQL_SET =
  /^\s*set\s+(?:(?:local|session|global|role|names|transaction|time|password)\s|[\w.@]+\s*(?:=|to\s))/i;

/** Masks a database statement as its system's language or, with no system, as the one it looks like. */
export function maskStatement(text: string, system?: string): string {
  if (text === REDACTED) return text;
  if (system && REDIS.test(system)) return maskRedis(text);
  if (NOT_A_STATEMENT.test(text) && !MYSQL.test(system ?? '') && !STANDARD.test(system ?? '')) return text;
  const start = text.slice(0, 200);
  const isRedis =
    !system && KNOWN_COMMAND.test(start) && !SQL_SET.test(start) && !/^\s*(?:exec +\S|select)/i.test(start);
  return isRedis ? maskRedis(text) : maskSql(text, system);
}
