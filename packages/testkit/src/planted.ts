// Secrets to plant and harmless values that resemble them, for any output that must pass the gate.
// Every secret is made up, and assembled at run time so that no scanner takes this file for a leak.
import { createHash } from 'node:crypto';

/** A secret in its usual surroundings. */
export interface Planted {
  readonly kind: string;
  readonly text: string;
  /** The part of `text` that must not leave. */
  readonly secret: string;
}

/** Letters and digits that look random, and are the same for the same seed. */
export function noise(seed: string, length: number): string {
  let text = '';
  for (let round = 0; text.length < length; round++) {
    text += createHash('sha512').update(`${seed}${round}`).digest('base64').replace(/\W/g, '');
  }
  return text.slice(0, length);
}

function planted(kind: string, length: number, around: (secret: string) => string): Planted {
  const secret = noise(kind, length);
  return { kind, secret, text: around(secret) };
}

function exact(kind: string, secret: string, around = (text: string) => text): Planted {
  return { kind, secret, text: around(secret) };
}

const vendorKey = (kind: string, prefix: string[], length: number) =>
  planted(kind, length, (secret) => prefix.join('') + secret);
const hex = (seed: string, length: number) =>
  createHash('sha256').update(seed).digest('hex').slice(0, length);
const base64url = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
const armour = (edge: string, type: string) => `-----${edge} ${type}${'PRIVATE'} KEY-----`;
const pem = (type: string) => (body: string) => `${armour('BEGIN', type)}\n${body}\n${armour('END', type)}`;

const DECLARED_SECRET = noise('declared', 20);
const ENVIRONMENT_SECRET = noise('environment', 24);

/** The `redaction` option under which every entry of {@link SECRETS} and {@link SECRET_KEYS} is a secret. */
export const PLANTED_REDACTION = { secrets: [DECLARED_SECRET], patterns: [/ACME-\w{14}/], keys: ['taxId'] };

/** Variables to set before the tracer is made. Only the first holds a secret. */
export const PLANTED_ENVIRONMENT = {
  BILLING_API_TOKEN: ENVIRONMENT_SECRET,
  PWD: '/srv/shop/current',
  SSH_AUTH_SOCK: '/run/user/1000/agent.sock',
  NEXTAUTH_URL: 'https://shop.example/signin',
};

/** Secrets that a text gives away by itself. */
export const SECRETS: readonly Planted[] = [
  planted('a bearer token', 32, (secret) => `Bearer ${secret}`),
  exact('basic credentials', btoa(`shop:${noise('basic', 16)}`), (secret) => `Basic ${secret}`),
  planted('a JWT', 43, (secret) => `${base64url({ alg: 'HS256' })}.${base64url({ sub: '1042' })}.${secret}`),
  planted('a PEM key', 64, pem('')),
  planted('an RSA key', 64, pem('RSA ')),
  planted('an OpenSSH key', 70, pem('OPENSSH ')),
  exact(
    'an AWS key id',
    noise('aws', 99)
      .replace(/[^A-Z2-7]/g, '')
      .slice(0, 16),
    (id) => `AK${'IA'}${id}`,
  ),
  vendorKey('a GitHub token', ['gh', 'p_'], 36),
  vendorKey('a fine-grained GitHub token', ['github', '_pat_', noise('owner', 22), '_'], 59),
  vendorKey('a GitLab token', ['gl', 'pat-'], 20),
  vendorKey('an OpenAI key', ['sk', '-proj-'], 64),
  vendorKey('an Anthropic key', ['sk', '-ant-', 'api03-'], 95),
  vendorKey('a Stripe key', ['sk', '_live_'], 24),
  vendorKey('a Stripe webhook secret', ['wh', 'sec_'], 32),
  vendorKey('a Slack token', ['xo', 'xb-', '2048163264-', '4096128256512-'], 24),
  vendorKey('a Google key', ['AI', 'za'], 35),
  vendorKey('an npm token', ['np', 'm_'], 36),
  vendorKey('a Hugging Face token', ['h', 'f_'], 34),
  vendorKey('a SendGrid key', ['S', 'G.', noise('sendgrid', 22), '.'], 43),
  planted('a password in a URL', 14, (secret) => `https://shop:${secret}@files.example/a`),
  planted('a password in a database URL', 14, (secret) => `postgres://shop:${secret}@db.example:5432/shop`),
  planted('a password with no user', 14, (secret) => `redis://:${secret}@cache.example`),
  planted('a password in a connection string', 14, (secret) => `Server=db;User Id=sa;Password=${secret};`),
  planted('a password in prose', 14, (secret) => `could not sign in with password=${secret} today`),
  planted('a password in a command line', 14, (secret) => `mysqldump --password=${secret} shop`),
  planted('a password after a flag', 14, (secret) => `deploy --password ${secret} --verbose`),
  planted('a variable in a command line', 14, (secret) => `PGPASSWORD=${secret} psql shop`),
  planted('a token in a query', 24, (secret) => `https://api.example/a?page=2&access_token=${secret}`),
  planted('a percent-encoded key', 14, (secret) => `user%5Bpassword%5D=${secret}&page=2`),
  planted('a key in JSON text', 14, (secret) => JSON.stringify({ user: { apiKey: secret } })),
  planted('a cookie in a header line', 24, (secret) => `Cookie: theme=dark; visit=${secret}`),
  exact('an S3 signature', hex('s3', 64), (secret) => `https://s3.example/a?X-Amz-Signature=${secret}`),
  exact('a GCS signature', hex('gcs', 64), (secret) => `https://gcs.example/a?X-Goog-Signature=${secret}`),
  planted('an Azure signature', 43, (secret) => `https://blob.example/a?sv=2022-11-02&sig=${secret}%3D`),
  exact('a Visa number', ['4539', '1488', '0343', '6467'].join('')),
  exact('a Mastercard number with spaces', ['5555', '5555', '5555', '4444'].join(' ')),
  exact('an Amex number with dashes', ['3782', '822463', '10005'].join('-')),
  exact('a declared secret', DECLARED_SECRET),
  planted('a declared pattern', 14, (secret) => `ACME-${secret}`),
  exact("an environment variable's value", ENVIRONMENT_SECRET),
];

/** Keys that make a secret of whatever they hold. */
export const SECRET_KEYS: readonly string[] = [
  ...['apiKey', 'API_KEY', 'x-api-key', 'user[password]', 'user%5Bpassword%5D', 'password', 'passwd'],
  ...['db.password', 'Authorization', 'proxy-authorization', 'client_secret', 'refreshToken', 'token'],
  ...['privateKey', 'credentials', 'aws_secret_access_key', 'cookie', 'Set-Cookie', 'TAX_ID'],
];

/** Attributes that resemble secrets, and must come through whole. */
export const HARMLESS_ATTRIBUTES: Readonly<Record<string, string | number>> = {
  'gen_ai.usage.input_tokens': 1200,
  tokenCount: 77,
  total_tokens: 1277,
  max_tokens: 4096,
  tokenizer: 'cl100k_base',
  author: 'the editors',
  keyboard: 'dvorak-left',
  'session.id': 'b7e23ec29af22b0b4e41da31e868d572',
  'idempotency-key': '0d3f6c1e-5b7a-4c29-9e84-6a1f2b3c4d5e',
  idempotencyKey: 'checkout-8841-retry-2',
  'cache.key': 'products:page:2',
  cacheKey: 'prices:eur:v7',
  createdAt: 1766300963123,
  orderNumber: '4539148803436468',
};

/** Texts that resemble secrets, and must come through whole. */
export const HARMLESS_TEXTS: readonly string[] = [
  '3f2b8c1e-9d4a-4f6b-8a57-0c1d2e3f4a5b',
  '41111111-1111-4111-8111-111111111111',
  hex('commit', 40),
  '2026-03-14T09:26:53.589Z',
  '1766300963123456',
  // One fails the Luhn sum, and the other has no issuer's prefix.
  'order 4539148803436468',
  'order 9000000000000001',
  'order 112-4839201-5573018',
  'max_tokens=4096&author=editors&keyboard=dvorak',
  'used 512 tokens',
  'the bearer of this ticket',
  'Basic subscription renewed',
  'password reset requested',
  'task-scheduler-with-a-rather-long-name',
  'https://shop.example:8443/a?page=2&sort=price',
  ...Object.values(PLANTED_ENVIRONMENT).slice(1),
];

/** Ways in which one text is held inside another. */
export const WRAPPINGS: Readonly<Record<string, (text: string) => string>> = {
  prose: (text) => `before ${text} after`,
  JSON: (text) => JSON.stringify({ note: text }),
  'JSON in JSON': (text) => JSON.stringify({ payload: JSON.stringify({ notes: [text] }) }),
  'form text': (text) => new URLSearchParams({ page: '2', note: text }).toString(),
  'a percent-encoded URL': (text) => `https://shop.example/go?next=${encodeURIComponent(text)}`,
  'a URL in JSON': (text) => JSON.stringify({ url: `/go?next=${encodeURIComponent(text)}` }),
};

const PIECE_LENGTH = 11;

/** Whether `output` holds the secret, or its start or end, plainly or with its spaces encoded. */
export function leaks(output: string, secret: string): boolean {
  return [secret.slice(0, PIECE_LENGTH), secret.slice(-PIECE_LENGTH)].some((piece) =>
    [' ', '+', '%20'].some((space) => output.includes(piece.replaceAll(' ', space))),
  );
}
