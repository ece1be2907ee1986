import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkOptions } from '../config/check.ts';
import type { Attributes, AttributeValue, SpanRecord } from '../model/record.ts';
import { createGate } from './gate.ts';
import { redactionChecks } from './options.ts';

const R = '[REDACTED]';
const unlimited = { attributeValueLength: Infinity, spanAttributeValueLength: Infinity };
const gate = createGate({}, unlimited);
const vendorKey = ['ghp', 'aB3dE6gH9jK2mN5pQ8sT1vW4yZ7bC0eF3hJ6'].join('_');

function spanWith(text: string, attributes: Attributes = { [text]: [{ [text]: text }] }): SpanRecord {
  const context = {
    traceId: '1'.repeat(32),
    spanId: '2'.repeat(16),
    traceFlags: 1,
    traceState: `a=1,b=${text}`,
  };
  return {
    ...context,
    parentSpanId: undefined,
    parentIsRemote: false,
    isLocalRoot: true,
    name: text,
    kind: 'server',
    startTime: 1,
    endTime: 2,
    status: { code: 'error', message: text },
    attributes,
    events: [{ name: text, time: 1, attributes, droppedAttributesCount: 0 }],
    links: [{ context, attributes, droppedAttributesCount: 0 }],
    droppedAttributesCount: 0,
    droppedEventsCount: 0,
    droppedLinksCount: 0,
    scope: { name: text, version: text },
    resource: {},
  };
}

test.each(
  `password apiKey API_KEY x-api-key APIKey apikey user[password] user%5Bpassword%5D db.password PGPASSWORD
  password_confirmation passwordHash client_secret clientsecret accessToken token GITHUB_TOKEN credentials.user
  AWS_SECRET_ACCESS_KEY privateKey authorization auth pwd DB_PASS cvv cardNumber password2 refresh_tokens`.split(
    /\s+/,
  ),
)('hides everything under %s', (key) => {
  expect(gate.value({ a: { [key]: { b: ['c'] } }, [key]: 1 })).toEqual({ a: { [key]: R }, [key]: R });
});

test.each(
  `gen_ai.usage.input_tokens llm.token_count.prompt gen_ai.token.type max_tokens tokens tokenizer author keyboard
  session.id idempotency_key cache.key key secretary passenger nextPageToken time_to_first_token api_key_id
  password.length secret_name auth.method public_key code signature http.request.header.idempotency-key
  http.response.header.www-authenticate http.response.header.access-control-allow-credentials
  http.response.header.x-ratelimit-remaining-tokens http.request.header.sec-websocket-key`.split(/\s+/),
)('keeps the value of %s', (key) => {
  const attributes = { [key]: 'abc' };
  expect(gate.value(attributes)).toBe(attributes);
});

test.each<[string, AttributeValue, AttributeValue]>([
  ['http.request.header.authorization', ['a', 'b'], [R, R]],
  ['http.request.header.x-hub-signature-256', ['a'], [R]],
  ['http.request.header.x-functions-key', ['a'], [R]],
  ['http.request.header.cookie', ['a=1; theme=dark; bare; dG9rZW4='], [`a=${R}; theme=${R}; ${R}; ${R}`]],
  ['http.request.header.cookie', ['a=1; path=2'], [`a=${R}; path=${R}`]],
  [
    'http.response.header.set-cookie',
    ['a=1; Path=/; Expires=Wed, 21 Oct 2026 07:28:00 GMT; HttpOnly', 'b=2; Path=/, c=3'],
    [`a=${R}; Path=/; Expires=Wed, 21 Oct 2026 07:28:00 GMT; HttpOnly`, `b=${R}; Path=${R}`],
  ],
  ['http.request.header.referer', ['http://a.test/?token=a&b=1'], [`http://a.test/?token=${R}&b=1`]],
  ['url.query', 'sig=a"b&page=2&access_token=c', `sig=${R}&page=2&access_token=${R}`],
  ['url.full', 'http://a:b@c.test/?key=d&page=2', `http://a:${R}@c.test/?key=${R}&page=2`],
  ['cookies', { theme: 'dark' }, { theme: R }],
  ['process.command_args', ['--token', 'a', '--port', '1'], ['--token', R, '--port', '1']],
  [
    'env',
    [
      { name: 'API_KEY', value: 'a' },
      { name: 'PORT', value: '1' },
    ],
    [
      { name: 'API_KEY', value: R },
      { name: 'PORT', value: '1' },
    ],
  ],
  ['hasPassword', true, true],
])('keeps the shape of %s', (key, raw, expected) => {
  expect(gate.resource({ [key]: raw })).toEqual({ [key]: expected });
});

test('covers every string of a span', () => {
  const expected = JSON.stringify(spanWith(R)).replaceAll(`,b=${R}`, '');
  expect(JSON.stringify(gate.span(spanWith(vendorKey)))).toBe(expected);
});

test('copies only what changes', () => {
  const clean = spanWith('fine');
  expect(gate.span(clean)).toBe(clean);
  const raw = { ...clean, attributes: { token: 'a', cart: { n: Number.NaN } } };
  const redacted = gate.span(raw);
  expect(redacted.attributes.cart).toBe(raw.attributes.cart);
  expect(redacted.events).toBe(raw.events);
});

test('keeps both values when two keys redact alike, and __proto__ as a key', () => {
  expect(Object.values(gate.resource({ [vendorKey]: 1, [`${vendorKey}x`]: 2 }))).toEqual([1, 2]);
  const redacted = gate.value(JSON.parse('{"__proto__":{"token":"a"}}'));
  expect(JSON.stringify(redacted)).toBe(`{"__proto__":{"token":"${R}"}}`);
});

test('hides declared keys in any spelling, in text too', () => {
  const { value } = createGate({ keys: ['taxId'] }, unlimited);
  expect(value({ TAX_ID: 1, 'a.taxid': true, syntaxId: 1, url: '/?tax-id=1' })).toEqual({
    TAX_ID: R,
    'a.taxid': R,
    syntaxId: 1,
    url: `/?tax-id=${R}`,
  });
});

test.each<[string, Attributes, Attributes]>([
  ['a.b', { a: { b: { c: 1 }, c: 1 }, 'a.b.c': 1, b: 1 }, { a: { b: R, c: 1 }, 'a.b.c': R, b: 1 }],
  ['a.*.c', { a: [{ c: 1, d: 1 }] }, { a: [{ c: R, d: 1 }] }],
  ['a.c', { a: [{ c: 1 }] }, { a: [{ c: R }] }],
  ['a.*.c', { a: { 'b.test': { c: 1 } } }, { a: { 'b.test': { c: R } } }],
  ['a.0', { a: ['b'] }, { a: [R] }],
  ['**.c', { c: 1, a: { b: { c: 1, d: 1 } } }, { c: R, a: { b: { c: R, d: 1 } } }],
])('hides the path %s', (path, raw, expected) => {
  expect(createGate({ paths: [path] }, unlimited).value(raw)).toEqual(expected);
});

test('applies length limits after redaction, and not to the resource', () => {
  const limited = createGate({}, { attributeValueLength: 4, spanAttributeValueLength: 14 });
  const attributes = { a: `is ${vendorKey} ok?` };
  const span = limited.span(spanWith('a', attributes));
  expect([span.attributes.a, span.events[0]?.attributes.a]).toEqual([`is ${R} `, 'is ']);
  expect(limited.resource(attributes).a).toBe(`is ${R} ok?`);
});

test('withholds what it cannot read, and only that', () => {
  const get = () => {
    throw new Error('no');
  };
  expect(gate.value(Object.defineProperty({ a: 1 }, 'b', { get, enumerable: true }))).toEqual({ a: 1, b: R });
  expect(gate.value(new Proxy({}, { ownKeys: get }))).toBe(R);
  const cycle: AttributeValue[] = [];
  cycle.push(cycle);
  expect(JSON.stringify(gate.value(cycle))).toContain(R);
});

test('refuses options that could not work', () => {
  expect(() => checkOptions('init', { keys: ['*'] }, redactionChecks)).toThrow('keys[0] must be a name');
  expect(() => checkOptions('init', { paths: ['a[0]'] }, redactionChecks)).toThrow(
    'paths[0] must be a dotted',
  );
  expect(() => checkOptions('init', { patterns: ['a'] }, redactionChecks)).toThrow('must be a RegExp');
});

test('never throws, leaves its input alone, and changes nothing on a second pass', async () => {
  const words = [
    'password',
    'cookie',
    'set-cookie',
    'url.query',
    'name',
    'value',
    '--token',
    'a=1; b',
    'sig=1',
    'pwd=1',
    vendorKey,
  ];
  const text = fc.oneof(fc.constantFrom(...words), fc.string());
  await fc.assert(
    fc.property(
      fc.object({ key: text, values: [text, fc.double(), fc.boolean(), fc.constant(null)] }),
      (value) => {
        const raw = spanWith('a', value as Attributes);
        const before = structuredClone(raw);
        const once = gate.span(raw);
        expect(raw).toEqual(before);
        expect(JSON.stringify(once)).not.toContain(vendorKey);
        expect(gate.span(once)).toBe(once);
      },
    ),
    { numRuns: 300 },
  );
});
