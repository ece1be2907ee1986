import { inspect } from 'node:util';
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { checkOptions } from '../config/check.ts';
import type { Attributes, AttributeValue, SpanRecord } from '../model/record.ts';
import { sensitive } from '../model/sensitive.ts';
import { snapshot } from '../model/snapshot.ts';
import { createGate } from './gate.ts';
import { type RedactionOptions, redactionChecks } from './options.ts';
import type { SecretHolder } from './trace-secrets.ts';

const R = '[REDACTED]';
const S = 'q7Zp4mXw91';
const gateWith = (options: RedactionOptions = {}) =>
  createGate(options, { attributeValueLength: Infinity, spanAttributeValueLength: Infinity });
const gate = gateWith();
const newHolder = (): SecretHolder => ({ secrets: undefined });

function spanWith(attributes: Attributes, rest: Partial<SpanRecord> = {}): SpanRecord {
  return {
    traceId: '1'.repeat(32),
    spanId: '2'.repeat(16),
    traceFlags: 1,
    traceState: undefined,
    parentSpanId: undefined,
    parentIsRemote: false,
    isLocalRoot: true,
    name: 'a',
    kind: 'server',
    startTime: 1,
    endTime: 2,
    status: { code: 'unset' },
    attributes,
    events: [],
    links: [],
    droppedAttributesCount: 0,
    droppedEventsCount: 0,
    droppedLinksCount: 0,
    scope: { name: 'a' },
    resource: {},
    ...rest,
  };
}

function secretsOf(headers: Record<string, string>, target = '/', holder = newHolder()) {
  gate.learnRequest(holder, { get: (name) => headers[name], names: () => Object.keys(headers) }, target);
  return holder.secrets;
}

afterEach(() => vi.unstubAllEnvs());

test.each<[Record<string, string>, string?]>([
  [{ authorization: `Bearer ${S}` }],
  [{ authorization: `Custom ${S}` }],
  [{ authorization: `Basic ${btoa(`ann:${S}`)}` }],
  [{ authorization: `Basic ${btoa(`${S}:`)}` }],
  [{ 'x-api-key': `other-one, ${S}` }],
  [{ cookie: `a=1; b="${S}"` }],
  [{ cookie: `connect.sid=s%3A${S}.c2lnbmF0dXJl` }],
  [{}, `/a?page=2&key=${S}`],
])('learns from the request %j %s', (headers, target) => {
  expect(gate.text(`no row for ${S}.`, secretsOf(headers, target))).toBe(`no row for ${R}.`);
});

test('learns nothing from short, common and harmless values', () => {
  const cookie = 'lang=english; consent=accepted; tz=Europe%2FLondon; token=undefined';
  expect(
    secretsOf({ cookie, 'x-request-id': S, 'x-real-ip': '10.1.2.3' }, `/?q=${S}&token=1`),
  ).toBeUndefined();
});

test('a flood of cookies is bounded and crowds out no secret', () => {
  const flood = Array.from({ length: 500 }, (_, index) => `c${index}=x9Y8z7W6-${index}`).join('; ');
  const holder = newHolder();
  const secrets = secretsOf({ cookie: `${flood}; sid=1${S}`, authorization: `Bearer 2${S}` }, '/', holder);
  gate.learn(holder, 'password', `3${S}`);
  expect(gate.text(`1${S} 2${S} 3${S}`, secrets)).toBe(`${R} ${R} ${R}`);
  expect(secrets?.known).toHaveLength(67);
  expect(inspect(holder, { depth: 9 })).not.toContain(S);
});

test.each<[string, unknown]>([
  ['password', S],
  ['a', { b: [{ credentials: { c: S } }] }],
  ['a', `{"b":{"apiKey":"${S}"}}`],
  ['url.query', `sig=${S}`],
  ['http.response.header.set-cookie', [`id=${S}; Path=/`]],
  ['user', { note: S }],
  ['user', `{"note":"${S}"}`],
  ['form', { ssn: S }],
  ['a', { b: sensitive({ c: [S] }) }],
  ['a', sensitive(S)],
  ['a', [['authorization', `Bearer ${S}`]]],
  ['a', [{ name: 'token', value: S }]],
])('hides and learns %s = %j', (key, value) => {
  const own = gateWith({
    paths: ['user.note'],
    schemas: { form: { properties: { ssn: { writeOnly: true } } } },
  });
  const holder = newHolder();
  const recorded = snapshot(value) as AttributeValue;
  own.learn(holder, key, recorded);
  expect(inspect(own.value({ [key]: recorded }), { depth: 9 })).not.toContain(S);
  expect(own.value({ b: `is ${S}`, [S]: 1 }, holder.secrets)).toEqual({ b: `is ${R}`, [R]: 1 });
});

test('what a caller sends blanks no route, method, key or error type', () => {
  const secrets = secretsOf({ cookie: 'sid=/orders/:id; token=PROPFIND; auth=http.route; jwt=TypeError' });
  const attributes = {
    'http.route': '/orders/:id',
    'http.request.method': 'PROPFIND',
    'error.type': 'TypeError',
  };
  const raw = spanWith(attributes, { name: 'PROPFIND /orders/:id' });
  expect(gate.span(raw, secrets)).toBe(raw);
  const walked = gate.span(spanWith({ ...attributes, a: ['PROPFIND'] }), secrets);
  expect(walked.attributes).toEqual({ ...attributes, a: [R] });
});

test('a sensitive value shows nowhere, and may be part of a cycle', () => {
  const value = sensitive(S);
  expect([`${value}`, inspect(value), JSON.stringify(value), gate.value(value as never)]).toEqual([
    R,
    R,
    `"${R}"`,
    R,
  ]);
  const cycle: Record<string, unknown> = {};
  cycle.self = sensitive(cycle);
  expect(gate.value(snapshot(cycle) as AttributeValue)).toEqual({ self: R });
});

test('a sensitive span keeps only its outline', () => {
  const kept = {
    'spanloom.sensitive': true,
    'http.route': '/a',
    'gen_ai.usage.input_tokens': 3,
    'exception.type': 'E',
  };
  const withValue = (value: string) => {
    const attributes = { ...kept, 'url.path': value, sql: value, 'exception.message': value };
    const members = { attributes, droppedAttributesCount: 0 };
    return spanWith(attributes, {
      status: { code: 'error', message: value },
      events: [{ name: 'exception', time: 1, ...members }],
      links: [{ context: { traceId: '1', spanId: '2', traceFlags: 1 }, ...members }],
    });
  };
  expect(gate.span(withValue('plain'))).toEqual(withValue(R));
});

test('allow lifts the built-in key rules, and nothing else', () => {
  const { value } = gateWith({
    allow: ['token', 'theme', 'x-app-key', 'page.*.secret', 'taxId', 'cookie'],
    keys: ['taxId'],
  });
  const kept = {
    token: 'a',
    'http.request.header.x-app-key': ['a'],
    page: [{ secret: 'a' }],
    'url.query': 'token=a',
  };
  expect(value(kept)).toBe(kept);
  expect(
    value({ cookie: 'theme=dark; b=1', access_token: 'a', taxId: 1, token: 'http://a:b@c.test' }),
  ).toEqual({
    cookie: `theme=dark; b=${R}`,
    access_token: R,
    taxId: R,
    token: `http://a:${R}@c.test`,
  });
});

const hidden = z.string().meta({ sensitive: true });
const tree: z.ZodType = z.lazy(() => z.object({ s: hidden, kids: z.array(tree) }));
const endless = (): z.ZodType => z.object({ s: hidden, kids: z.array(z.lazy(endless)) });
const nested = (s: string) => ({ n: 1, kids: [{ n: 1, kids: [{ n: 1, s }] }] });

test.each<[string, object, (secret: string) => AttributeValue]>([
  ['optional', z.object({ s: hidden.min(1).optional().nullable() }), (s) => ({ s, n: 1 })],
  ['record', z.record(z.string(), z.object({ s: hidden })), (s) => ({ 'a.b': { s, n: 1 } })],
  ['union', z.union([z.number(), z.object({ s: hidden })]), (s) => ({ s, n: 1 })],
  ['pipe', z.object({ s: hidden.transform(Number) }).transform(String), (s) => ({ s, n: 1 })],
  ['tuple', z.tuple([z.number(), hidden]), (s) => [1, s]],
  ['lazy', tree, nested],
  ['endless', endless(), nested],
  ['JSON text', tree, (s) => JSON.stringify(nested(s))],
  [
    'Zod Mini',
    mini.object({ s: mini.string().register(mini.globalRegistry, { sensitive: true }) }),
    (s) => ({ s, n: 1 }),
  ],
  [
    'Zod 3',
    z3.array(z3.object({ s: z3.string().describe('@sensitive').optional() }).refine(Boolean)),
    (s) => [{ s, n: 1 }],
  ],
  ['$ref', z.toJSONSchema(tree), nested],
  ['format', { anyOf: [{ items: { format: 'password' } }] }, (s) => [s]],
  ['both marks', { properties: { s: { 'x-sensitive': true, 'x-large': true } } }, (s) => ({ s, n: 1 })],
])('follows a schema: %s', (_, body, make) => {
  checkOptions('init', { schemas: { body } }, redactionChecks);
  expect(gateWith({ schemas: { body } }).value({ body: make('a') })).toEqual({ body: make(R) });
});

test('a large field becomes its type and size', () => {
  const large = z.unknown().meta({ large: true });
  const { value } = gateWith({ schemas: { a: z.object({ b: large, c: large, token: large }) } });
  expect(value({ a: { b: 'é', c: [1], token: 'a' } })).toEqual({
    a: { b: '[string: 2 bytes]', c: '[array: 3 bytes]', token: R },
  });
});

test('withholds broken JSON only if it names a declared field', () => {
  const { value } = gateWith({ paths: ['*.ssn'] });
  expect(value({ a: '{"ssn":"12', b: '{"age":"12' })).toEqual({ a: R, b: '{"age":"12' });
});

test('refuses a schema that it cannot read', () => {
  expect(() => gateWith({ schemas: { a: { $ref: 'user.json' } } })).toThrow('points to nothing');
  expect(() => checkOptions('init', { schemas: { a: { parse() {} } } }, redactionChecks)).toThrow(
    'Zod schema',
  );
});

test.each<[RedactionOptions['pii'], boolean, boolean]>([
  [undefined, true, false],
  [true, true, true],
  [false, false, false],
  [{ clientAddresses: true }, true, true],
])('pii: %j', (pii, keepsEmails, keepsAddresses) => {
  const attributes = (email: string, ip: string) => ({
    a: email,
    'client.address': ip,
    'network.peer.address': ip,
    'server.address': '10.0.0.1',
    'http.request.header.x-forwarded-for': [ip],
    'http.request.header.forwarded': [ip],
    b: { 'cf-connecting-ip': ip },
  });
  expect(gateWith({ pii }).span(spanWith(attributes('a@example.com', '10.1.2.3'))).attributes).toEqual(
    attributes(keepsEmails ? 'a@example.com' : R, keepsAddresses ? '10.1.2.3' : R),
  );
});

test('knows the secrets in the environment', () => {
  const harmless = {
    PWD: 'srv-app-1',
    SSH_AUTH_SOCK: 'agent.1234',
    NEXTAUTH_URL: 'http://a.test',
    DB_PASSWORD: 'postgres',
  };
  const secret = {
    MAPS_KEY: `1${S}`,
    DATABASE_URL: `pg://a:2${S}@b`,
    OTEL_EXPORTER_OTLP_HEADERS: `a=Bearer%203${S}`,
  };
  for (const [name, value] of Object.entries({ ...harmless, ...secret })) vi.stubEnv(name, value);
  const kept = Object.values(harmless).join(' ');
  const text = `1${S} 2${S} 3${S} ${kept}`;
  expect(gateWith().text(text)).toBe(`${R} ${R} ${R} ${kept}`);
  expect(gateWith({ environment: false }).text(text)).toBe(text);
});

test('masks statements, and card numbers held as numbers', () => {
  const attributes = {
    'db.system.name': 'redis',
    'db.query.text': 'AUTH b',
    a: { sql: "select 'b'" },
    n: 4242424242424242,
    t: 1766300000000000,
  };
  expect(gate.value(attributes)).toEqual({
    ...attributes,
    'db.query.text': 'AUTH ?',
    a: { sql: 'select ?' },
    n: R,
  });
});

test('bounds a structured value as a whole', () => {
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id, note: 'fine' }));
  const cut = gate.resource({ rows }).rows as AttributeValue[];
  expect(Buffer.byteLength(JSON.stringify(cut))).toBeLessThanOrEqual(16_384);
  expect([cut[500], cut.at(-1)]).toEqual([
    rows[500],
    `…[truncated from ${JSON.stringify(rows).length} bytes]`,
  ]);
  expect(gateWith({ maxValueBytes: Infinity }).resource({ rows }).rows).toBe(rows);
});

test('with every option, it leaves its input alone, bounds it, and changes nothing on a second pass', async () => {
  const own = gateWith({
    allow: ['token', 'a.*'],
    paths: ['**.b'],
    pii: false,
    maxValueBytes: 200,
    schemas: { '*': z.object({ s: hidden, big: z.string().meta({ large: true }) }) },
  });
  const words = [
    'a',
    'b',
    's',
    'big',
    'token',
    'password',
    'cookie',
    'sql',
    'client.address',
    'name',
    'value',
  ];
  const text = fc.oneof(
    fc.constantFrom(...words, '{"b":1}', '{"s":"', 'a@example.com', `x ${S}`, 'é '.repeat(150)),
    fc.string(),
  );
  const secrets = secretsOf({ 'x-api-key': S });
  await fc.assert(
    fc.property(
      fc.object({ key: text, values: [text, fc.double(), fc.boolean(), fc.constant(null)] }),
      (value) => {
        const raw = spanWith(value as Attributes);
        const before = structuredClone(raw);
        for (const [key, member] of Object.entries(raw.attributes)) own.learn(newHolder(), key, member);
        const once = own.span(raw, secrets);
        expect(raw).toEqual(before);
        expect(JSON.stringify(once)).not.toContain(S);
        for (const member of Object.values(once.attributes)) {
          expect(
            Buffer.byteLength(typeof member === 'string' ? member : JSON.stringify(member)),
          ).toBeLessThanOrEqual(200);
        }
        expect(own.span(once, secrets)).toEqual(once);
      },
    ),
    { numRuns: 500, examples: [[{ cookie: { big: false } }]] },
  );
});
