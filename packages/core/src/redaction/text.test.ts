import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createKeyClassifier } from './keys.ts';
import { createTextRedactor, spellingsOf, type TextOptions } from './text.ts';

const create = (
  options: Partial<TextOptions> = {},
  kindOf: (key: string) => string = createKeyClassifier(),
) =>
  createTextRedactor(
    { emails: true, maxValueBytes: 16_384, isAllowedCookie: () => false, ...options },
    kindOf,
  );
const text = create().redact;

const R = '[REDACTED]';
const body = 'aB3dE6gH9jK2mN5pQ8sT1vW4yZ7bC0eF3hJ6';
const base64url = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

const SHAPED = [
  ...[
    'sk-',
    'sk-proj-',
    'sk-ant-api03-',
    'sk_live_',
    'whsec_',
    'ghp_',
    'github_pat_',
    'glpat-',
    'AIza',
    'ya29.',
    'xoxb-1',
    'npm_',
    'hf_',
  ].map((prefix) => prefix + body),
  ['AKIA', 'ABCDEFGH23456789'].join(''),
  ['SG', body.slice(0, 22), body].join('.'),
  [base64url({ alg: 'HS256' }), base64url({ sub: '1' }), body].join('.'),
  ['-----BEGIN RSA PRIVATE', `KEY-----\n${body}\n-----END RSA PRIVATE`, 'KEY-----'].join(' '),
  '4111111111111111',
  '5555 5555 5555 4444',
  '3782-822463-10005',
  '4222222222222',
  '6205500000000000004',
  '6205 5000 0000 0000 004',
  '30569309025904',
];

/** The secret stands between « and ». */
const MARKED = [
  'a=sent+Bearer+«abc123»&b=psql+--password+«abc»+-v&c=paid+«5555+5555+5555+4444»',
  'paid in 2024 «4111 1111 1111 1111» 123',
  '["psql","--password","«abc»","--token","--verbose"]',
  '[{"name":"DB_PASSWORD","value":"«abc»"},{"name":"PORT","value":"80"}]',
  'redis-cli -h cache -a «abc» ping; sshpass -p «abc» ssh a; docker login -u ann -p «abc»',
  'jdbc:oracle:thin:ann/«abc»@db:1521/shop',
  "mail <«ann.o'neil+a@shop.co.uk»>, '«bé@a.test»'.",
  '["a\\n«ann@a.test»","\\u003c«ann@a.test»"]',
  '/users/«ann%40a.test»?q=a%20«ann@a.test»',
  `sent Bearer «${body}» twice`,
  `sent Basic «${btoa('ann:hunter2')}».`,
  'postgres://ann:«hunter2»@db:5432/shop',
  'redis://:«p@ss»@cache/0',
  'amqp://ann:«a/b+c»@queue',
  `https://«${body}»@git.test/repo`,
  `https://hooks.slack${'.com'}/services/T1/B2/«${body}»`,
  'Server=db;User Id=ann;Password=«hun;ter2»;Initial Catalog=shop',
  'login failed (password=«hunter2»), retrying',
  'password: «swordfish»',
  'password = "«two words»" ok',
  "{ user: 'ann', apiKey: '«abc»' }",
  "Map(1) { 'password' => '«abc»' }",
  'PGPASSWORD=«abc» psql --password «abc» --token=«def» --verbose',
  'curl -u ann:«abc» -H "X-Api-Key: «abc»" -H \'Authorization: SSWS «abc»\' http://a.test',
  'mysql -u root -p«abc» shop',
  'Authorization: Digest «username="a", response="b"»\nHost: a',
  'Cookie: a=«1»; b=«2»\r\nHost: a',
  '/orders/Cookie: a=«1»; b=«2»',
  '/orders/Authorization: Bearer «abc»',
  '{"cookie":"a=«1»; b=«2»","n":1}',
  '{"user":"ann","password":"«a\\"b\\\\»","n":"1"}',
  '{"API Key" : "«abc»"}',
  '{"body":"{\\"token\\":\\"«abc»\\",\\"n\\":1}"}',
  '{"log":"password=«abc»\\nnext","n":1}',
  '{"password":"«never closed»',
  'user%5Bpassword%5D=«a%26b»&user[name]=ann&user[password]=«c»',
  'see https://a.test/?page=2&access_token=«abc»#top.',
  'https://a.test/#id_token=«abc»&state=1',
  'https://a.test/f?X-Amz-Credential=«a%2Fb»&X-Amz-Expires=60&X-Amz-Signature=«abc»',
  'https://a.test/f?sv=1&sig=«abc%3D»&key=«abc»&AWSAccessKeyId=«abc»',
  `/callback?code=«${body}»&state=1`,
  '/login?next=%2Fa%3Ftoken%3D«abc»%26page%3D2&lang=en',
  '/login?next=%252Fa%253Ftoken%253D«abc»%2526page%253D2',
];

const HARMLESS = [
  'q=the+bearer+of+this+ticket',
  'call +4222222222222',
  'git@github.com:a/b.git https://ann@git.test/a logo@2x.png koa@3.0.1 /.pnpm/@a+b@1.0.0-rc.one/x',
  "Select one from the list where it's 5 or 'more', then update your set of 3",
  'It follows from equation 2 where x = 5, so select one from the list where n > 3',
  'insert into the slot values like 5',
  'INSERT INTO t (a, b) VALUES ($1, :b) failed after 30 ms',
  'data: 5; base64, data:image/png;base64,',
  '1718000000000000006 9780306406157',
  'GET /reset/:token',
  '/auth/:provider/token:refresh',
  'http://auth:3000/@me?user=a@b',
  'http://[::1]:3000/@me',
  'ssh://git@git.test:22/repo',
  '/items?page=2&code=US&page_token=abc&max_tokens=5&sort_key=name&author=ann&token=',
  '{"max_tokens":100,"input_tokens":5,"hasPassword":true,"token":null,"key":"a"}',
  '{"label":"Enter your password:","url":"/a?token=","n":1}',
  'Unexpected token: identifier',
  'password: required',
  'Bearer authentication needs basic knowledge of Basic HTML',
  'Bearer realm="shop"',
  'if (password === other) return',
  'UPDATE users SET password = $1 WHERE token = ?',
  'Error: no\n    at check (/app/password.js:10:5)\n    at secrets.ts:3:1',
  'arn:aws:secretsmanager:eu-west-1:123456789012:secret:shop',
  'auth:user:42',
  'docker run -u 1000:1000 --password-stdin --rm',
  '41111111-1111-1111-8111-411111111111',
  'e83c5163316f89bfbde7d9ab23ca2e25604af290',
  '1718000000000 1718000000000006 2026-01-02T03:04:05.678Z 0.4111111111111111',
  'ORD-4111111111111111 4111111111111112',
  'task-management-for-the-whole-team sk-learn-is-a-library-for-python',
  base64url({ cursor: 12345 }),
  '-----BEGIN PUBLIC KEY-----',
  'Mozilla/5.0 (X11; Linux x86_64; rv:127.0) Gecko/20100101 Firefox/127.0',
];

const plain = (marked: string) => marked.replace(/[«»]/g, '');

test.each(SHAPED)('finds secret %# by its shape, however it is wrapped', (secret) => {
  expect(text(`got ${secret}, sadly`)).toBe(`got ${R}, sadly`);
  expect(text(JSON.stringify([`a\n${secret}`]))).toBe(JSON.stringify([`a\n${R}`]));
  expect(text(encodeURIComponent(`a ${secret} b`))).toBe(`a%20${R}%20b`);
});

test.each(MARKED)('replaces only the secret in %s', (marked) => {
  expect(text(plain(marked))).toBe(marked.replace(/«.*?»/gs, R));
});

test.each(HARMLESS)('leaves %s', (harmless) => {
  expect(text(harmless)).toBe(harmless);
});

test('keeps JSON valid, also inside JSON', () => {
  const raw = JSON.stringify({ credentials: { a: ['}'] }, otp: 123456, paid: 4111111111111111, n: 1 });
  const expected = JSON.stringify({ credentials: R, otp: R, paid: R, n: 1 });
  expect(text(raw)).toBe(expected);
  expect(text(JSON.stringify({ raw }))).toBe(JSON.stringify({ raw: expected }));
});

test('removes any password from JSON, and nothing else', async () => {
  await fc.assert(
    fc.property(fc.string({ minLength: 1 }), (password) => {
      expect(text(JSON.stringify({ password, n: 'a' }))).toBe(`{"password":"${R}","n":"a"}`);
    }),
  );
});

test('removes any password from a form, and nothing else', async () => {
  await fc.assert(
    fc.property(fc.stringMatching(/^[!-~]{1,20}$/), (password) => {
      expect(text(`/a?${new URLSearchParams({ password, n: 'a' })}`)).toBe(`/a?password=${R}&n=a`);
    }),
  );
});

test('applies patterns and known secrets, encoded or not', () => {
  const { redact } = create({ patterns: [/acme-\d+/iy, /x*/, /RED/], secrets: ['p@ss é"', undefined, ''] });
  expect(redact(`ACME-1, acme-22 ${R}`)).toBe(`${R}, ${R} ${R}`);
  expect(redact('p@ss é" p%40ss%20%C3%A9%22 p%40ss+%C3%A9%22 p@ss é\\"')).toBe([R, R, R, R].join(' '));
});

test('keeps emails and cookies that are allowed, and reads the kinds that options give', () => {
  const kinds = new Map([
    ['code', 'allowed'],
    ['token', 'allowed'],
    ['x-forwarded-for', 'address'],
    ['cookie', 'cookie'],
  ]);
  const { redact } = create(
    { emails: false, isAllowedCookie: (name) => name === 'theme' },
    (key) => kinds.get(key) ?? 'new',
  );
  expect(redact(`ann@a.test /?code=${body}&token=a&b=c`)).toBe(`ann@a.test /?code=${body}&token=a&b=c`);
  expect(redact('cookie: theme=dark; sid=1')).toBe(`cookie: theme=dark; sid=${R}`);
  expect(redact('x-forwarded-for: ::1, 10.0.0.1 ok')).toBe(`x-forwarded-for: ${R} ok`);
});

test('removes known values, though the text was lately found clean, and they disarm no rule', () => {
  for (let count = 0; count < 40; count++) expect(text('no swordfish')).toBe('no swordfish');
  expect(text('no swordfish', false, ['swordfish'])).toBe(`no ${R}`);
  expect(text('no %2573wordfish', false, ['swordfish'])).toBe(`no ${R}`);
  expect(text('password=abc', false, ['password'])).toBe(`${R}=${R}`);
  expect(text('"caf\\u00e9s"', false, spellingsOf('cafés'))).toBe(`"${R}"`);
});

test.each([
  ['/a?page=2', []],
  ['/a?token=a%26b+c&page=2', ['a%26b+c', 'a&b+c', 'a&b c']],
  ['/a?next=%2Fb%3Ftoken%3Dabc', ['abc']],
  ['{"password":"a\\"b","credentials":{"pin":"xyz"}}', ['a\\"b', 'a"b', 'xyz']],
  ['db://ann:hunter2@host Bearer abc123 ann@a.test', ['abc123', 'hunter2']],
])('harvests the secrets of %s', (input, expected) => {
  const values: string[] = [];
  create().harvest(input, false, (value) => values.push(value));
  expect(values).toEqual(expected);
});

test.each([
  [
    "insert into `t` (`a`, `b`) values ('it''s', 5) - table isn't there",
    "insert into `t` (`a`, `b`) values (?, ?) - table isn't there",
  ],
  [
    "Failed: UPDATE t SET a = 'x', b = 2 WHERE c IN (1, 2) timed out after 30 ms",
    'Failed: UPDATE t SET a = ?, b = ? WHERE c IN (?, ?) timed out after 30 ms',
  ],
  ['SELECT * FROM "t" u WHERE u."a" LIKE \'x%\' LIMIT 1', 'SELECT * FROM "t" u WHERE u."a" LIKE ? LIMIT 1'],
  [
    "select 1 from a join b on a.id = b.id left join c d on d.x = 'y' where z = 1",
    'select 1 from a join b on a.id = b.id left join c d on d.x = ? where z = ?',
  ],
  ["ALTER USER ann WITH PASSWORD 'x'", 'ALTER USER ann WITH PASSWORD ?'],
  ['{"q":"DELETE FROM t\\nWHERE a = \'cut","n":"it\'s"}', '{"q":"DELETE FROM t\\nWHERE a = ?","n":"it\'s"}'],
])('masks the SQL in %s', (input, expected) => {
  expect(text(input)).toBe(expected);
});

test.each([1, 2, 3, 100_000])('gives the type and size of a data URI of %d bytes', (size) => {
  const uri = `data:image/png;base64,${Buffer.alloc(size, 0xff).toString('base64')}`;
  expect(text(`<img src="${uri}">`)).toBe(`<img src="[image/png: ${size} bytes]">`);
  expect(text(`?a=${encodeURIComponent(uri)}&b`)).toBe(`?a=[image/png: ${size} bytes]&b`);
  expect(text(JSON.stringify({ secret: uri }))).toBe(`{"secret":"${R}"}`);
});

test('finds an escaped secret anywhere in a long text', () => {
  const { redact } = create({ maxValueBytes: Number.POSITIVE_INFINITY });
  for (const lead of [0, 23_990, 23_995, 23_998, 24_000, 25_995, 25_998, 26_000, 60_000]) {
    const around = (value: string) =>
      `${'a '.repeat(lead)}%22password%22%3A %22${value}%22 ${'b '.repeat(60_000 - lead)}`;
    expect(redact(around('x y')) === around(R)).toBe(true);
  }
});

test('mends lone surrogates', () => {
  expect(text('\ud800')).toBe('\ufffd');
  expect(text('a \udc00 😀 b')).toBe('a \ufffd 😀 b');
});

describe('a long value', () => {
  test('stays JSON wherever it is cut, within the limit and with its true size', async () => {
    const members = fc.array(
      fc.oneof(fc.jsonValue(), fc.constant({ cookie: 'a=1; b=2', password: 'x', s: '\u0001😀"' })),
    );
    await fc.assert(
      fc.property(members, fc.integer({ min: 80, max: 400 }), fc.nat(2), (value, maxValueBytes, indent) => {
        const json = JSON.stringify({ value, rest: 'a'.repeat(400) }, null, indent);
        const { redact } = create({ maxValueBytes });
        const cut = redact(json);
        expect(JSON.stringify(JSON.parse(cut))).toContain(
          `…[truncated from ${Buffer.byteLength(json)} bytes]`,
        );
        expect(Buffer.byteLength(cut)).toBeLessThanOrEqual(maxValueBytes);
        expect(redact(cut)).toBe(cut);
      }),
      { numRuns: 500 },
    );
  });

  test.each([1, 10, 40, 20_000])('fits a limit of %d bytes', (maxValueBytes) => {
    const size = Buffer.byteLength(create({ maxValueBytes }).redact('a'.repeat(maxValueBytes + 1)));
    expect(size).toBeLessThanOrEqual(maxValueBytes);
    expect(size).toBeGreaterThan(maxValueBytes - 10);
  });

  test.each(['sk-', 'Bearer ', 'eyJ', '://', 'Basic '])('of 10 MB after %s is not withheld', (lead) => {
    expect(text(`start ${lead}${'a'.repeat(10_000_000)}`).slice(0, 6)).toBe('start ');
  });

  test('is whole at 16,384 bytes', () => {
    expect(text('é'.repeat(8192))).toBe('é'.repeat(8192));
  });

  test.each(['a', 'é', '😀'])('of %s is cut to fit, and marked with its size', (character) => {
    const cut = text(character.repeat(20_000));
    expect(cut).toMatch(
      new RegExp(`^${character}+…\\[truncated from ${Buffer.byteLength(character) * 20_000} bytes\\]$`, 'u'),
    );
    expect(Buffer.byteLength(cut)).toBeLessThanOrEqual(16_384);
    expect(Buffer.byteLength(cut)).toBeGreaterThan(16_380);
  });

  test('keeps no part of a secret at the cut', () => {
    for (let lead = 16_320; lead < 16_360; lead++) {
      const cut = text(`${' '.repeat(lead)}db://ann:QQQQQQQQQQQQ@host${' '.repeat(100)}`);
      expect(cut).not.toContain('Q');
      expect(text(cut)).toBe(cut);
    }
  });
});

// A scan that backtracks would need minutes for these.
test.each([
  'a',
  'eyJ',
  '://a:',
  'token:',
  'password: is ',
  '?code=',
  'cookie: ',
  '--a',
  '4111 ',
  '%25',
  '\\',
])('gets through a long run of %s', (unit) => {
  expect(text(unit.repeat(200_000 / unit.length))).toMatch(/truncated from|REDACTED/);
});

test('changes nothing on a second pass', async () => {
  const pieces = [...SHAPED, ...MARKED.map(plain), ...HARMLESS];
  const glue = [...'=:"\'\\&?;, \n{}[]@/', R, 'password', 'token', 'cookie', 'Bearer ', '%3D', '--', 'a1'];
  const piece = fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...glue), fc.string({ unit: 'binary' }));
  await fc.assert(
    fc.property(fc.array(piece), (parts) => {
      const once = text(parts.join(''));
      expect(text(once)).toBe(once);
    }),
    { numRuns: 1000 },
  );
});
