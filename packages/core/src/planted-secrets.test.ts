import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { traceAgentRun } from '@spanloom/agent';
import { withBaggage } from '@spanloom/core';
import { traceHandler } from '@spanloom/core/http';
import {
  HARMLESS_ATTRIBUTES,
  HARMLESS_TEXTS,
  leaks,
  noise,
  PLANTED_ENVIRONMENT,
  PLANTED_REDACTION,
  SECRET_KEYS,
  SECRETS,
  WRAPPINGS,
} from '@spanloom/testkit/planted';
import { everyOutput } from '@spanloom/testkit/planted-outputs';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';

beforeAll(() => {
  for (const [name, value] of Object.entries(PLANTED_ENVIRONMENT)) vi.stubEnv(name, value);
});
afterAll(() => vi.unstubAllEnvs());

const LINKED = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };
const JSON_TYPE = { 'content-type': 'application/json' };

const numbered = (texts) => Object.fromEntries(texts.map((text, index) => [`note${index}`, text]));
const inSpan = (tracer, work) => tracer.span('work', work);

function throwIn(tracer, error) {
  expect(() =>
    inSpan(tracer, () => {
      throw error;
    }),
  ).toThrow(error);
}

/** Serves one request. If `handle` throws, the answer is a 500. */
async function exchange(tracer, options, { body = '', ...sending }, handle = (_body): unknown => 'ok') {
  const traced = traceHandler(async (req, res) => res.end(handle(await readText(req))), {
    ...options,
    tracer,
  });
  const server = createServer((req, res) => traced(req, res).catch(() => res.writeHead(500).end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const target = { host: '127.0.0.1', port: Object(server.address()).port, method: 'POST', agent: false };
  const [response] = await once(request({ ...target, ...sending }).end(body), 'response');
  await readText(response);
  await new Promise((closed) => server.close(closed));
}

function runAgent(tracer, input, output) {
  traceAgentRun(
    (emit) => {
      emit({ kind: 'run_started', runId: 'run', input });
      for (const stepKind of ['LLM', 'TOOL'] as const) {
        emit({ kind: 'step_started', stepId: stepKind, stepKind, name: 'step', input });
        emit({ kind: 'step_finished', stepId: stepKind, output });
      }
      emit({ kind: 'run_finished', output });
    },
    { tracer, capture: 'content' },
  );
}

/** `plant` puts one item in the place; `options` puts them all in at set-up. */
interface Place {
  plant?(tracer, item): unknown;
  options?(items): object;
}

/** Places that take an object. */
const DATA_PLACES: Record<string, Place> = {
  attributes: { plant: (tracer, attributes) => tracer.span('work', { attributes }, () => {}) },
  'a deep value': {
    plant: (tracer, data) =>
      inSpan(tracer, (span) => span.setAttribute('a', { b: [new Map([['c', new Set([data])]])] })),
  },
  'a lazy value': { plant: (tracer, data) => inSpan(tracer, (span) => span.setAttribute('a', () => data)) },
  "an event's attributes": { plant: (tracer, data) => inSpan(tracer, (span) => span.addEvent('seen', data)) },
  "a link's attributes": {
    plant: (tracer, attributes) => inSpan(tracer, (span) => span.addLink({ context: LINKED, attributes })),
  },
  'the resource': { options: (items) => ({ resource: Object.assign({}, ...items) }) },
  'what beforeSend adds': {
    options: (items) => ({
      beforeSend: (record) => ({ ...record, attributes: Object.assign({}, record.attributes, ...items) }),
    }),
  },
  'JSON in a string': {
    plant: (tracer, data) => inSpan(tracer, (span) => span.setAttribute('a', JSON.stringify(data))),
  },
  'a JSON request body': {
    plant: (tracer, data) =>
      exchange(tracer, { captureBody: true }, { headers: JSON_TYPE, body: JSON.stringify(data) }),
  },
  'a JSON response body': {
    plant: (tracer, data) => exchange(tracer, { captureBody: true }, {}, () => JSON.stringify(data)),
  },
  "an agent's input": { plant: (tracer, data) => runAgent(tracer, data, 'done') },
  "an agent's output": { plant: (tracer, data) => runAgent(tracer, 'go', data) },
};

/** Places that take a text. */
const TEXT_PLACES: Record<string, Place> = {
  "a span's name": { plant: (tracer, text) => tracer.span(text, () => {}) },
  "an event's name": { plant: (tracer, text) => inSpan(tracer, (span) => span.addEvent(text)) },
  'a key': { plant: (tracer, text) => inSpan(tracer, (span) => span.setAttribute(text, true)) },
  'a deep key': {
    plant: (tracer, text) => inSpan(tracer, (span) => span.setAttribute('a', { b: [{ [text]: true }] })),
  },
  'a status message': {
    plant: (tracer, message) => inSpan(tracer, (span) => span.setStatus({ code: 'error', message })),
  },
  "an exception's message": { plant: (tracer, text) => throwIn(tracer, new Error(text)) },
  "an exception's stack": {
    plant: (tracer, text) =>
      throwIn(tracer, Object.assign(new Error('no'), { stack: `Error: no\n at ${text}` })),
  },
  "an exception's cause": {
    plant: (tracer, text) => throwIn(tracer, new Error('no', { cause: new Error(text) })),
  },
  "a request's error": {
    plant: (tracer, text) => exchange(tracer, {}, {}, () => throwAsIs(new Error(text))),
  },
  baggage: {
    options: () => ({ baggageAttributes: ['note'] }),
    plant: (tracer, note) => withBaggage({ note }, () => inSpan(tracer, () => {})),
  },
  'a query': {
    plant: (tracer, text) => exchange(tracer, {}, { path: `/?note=${encodeURIComponent(text)}` }),
  },
  'a header': {
    plant: (tracer, text) =>
      exchange(tracer, { captureHeaders: true }, { headers: { 'x-note': text.replaceAll('\n', ' ') } }),
  },
  'a text body': {
    plant: (tracer, body) => exchange(tracer, { captureBody: true }, { body }, (echo) => echo),
  },
  'a form body': {
    plant(tracer, note) {
      const headers = { 'content-type': 'application/x-www-form-urlencoded' };
      return exchange(tracer, { captureBody: true }, { headers, body: `${new URLSearchParams({ note })}` });
    },
  },
};
for (const [name, wrap] of Object.entries(WRAPPINGS)) {
  TEXT_PLACES[`a value that is ${name}`] = {
    plant: (tracer, text) => inSpan(tracer, (span) => span.setAttribute('note', wrap(text))),
  };
}
for (const [name, { plant, options }] of Object.entries(DATA_PLACES)) {
  TEXT_PLACES[name] = {
    plant: plant && ((tracer, note) => plant(tracer, { note })),
    options: options && ((texts) => options([numbered(texts)])),
  };
}

function throwAsIs(error): never {
  throw error;
}

function plantAll({ plant, options }: Place, items) {
  return everyOutput({ redaction: PLANTED_REDACTION, ...options?.(items) }, async (tracer) => {
    inSpan(tracer, () => {});
    for (const item of items) await plant?.(tracer, item);
  });
}

/** One line for each secret that left, with the outputs that it left by. */
function leaksIn(outputs: Record<string, string>, secrets) {
  return secrets.flatMap(({ kind, secret }) => {
    const names = Object.keys(outputs).filter((name) => leaks(String(outputs[name]), secret));
    return names.length > 0 ? [`${kind}: ${names.join(', ')}`] : [];
  });
}

/** Undoes the encodings that the places apply. */
const plain = (output) =>
  output
    .replace(/%([\dA-F]{2})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replaceAll('+', ' ');

/** The outputs that write every value in full. */
const WHOLE = ['OTLP protobuf', 'OTLP JSON', 'Honeycomb', 'Snowplow', 'file', 'stream', 'memory'];

describe.each(Object.entries(TEXT_PLACES))('in %s', (_name, place) => {
  test('no secret leaves', async () => {
    const { outputs } = await plantAll(
      place,
      SECRETS.map(({ text }) => text),
    );
    expect(leaksIn(outputs, SECRETS)).toEqual([]);
  });

  // This also proves that the place reaches the outputs at all.
  test('look-alikes come through whole', async () => {
    const { outputs } = await plantAll(place, HARMLESS_TEXTS);
    for (const name of WHOLE) {
      const output = plain(outputs[name]);
      expect(
        HARMLESS_TEXTS.filter((text) => !output.includes(text)),
        name,
      ).toEqual([]);
    }
  });
});

describe.each(Object.entries(DATA_PLACES))('in %s', (_name, place) => {
  test.each([
    ['value', (secret) => secret],
    ['subtree', (secret) => ({ list: [{ note: secret }] })],
  ])("no secret key's %s leaves", async (_shape, hold) => {
    const secrets = SECRET_KEYS.map((kind) => ({ kind, secret: noise(kind, 14) }));
    const { outputs } = await plantAll(
      place,
      secrets.map(({ kind, secret }) => ({ [kind]: hold(secret) })),
    );
    expect(leaksIn(outputs, secrets)).toEqual([]);
  });

  test('harmless keys keep their values', async () => {
    const { outputs } = await plantAll(place, [HARMLESS_ATTRIBUTES]);
    const output = outputs.memory.replace(/[\\"]/g, '');
    const pairs = Object.entries(HARMLESS_ATTRIBUTES).map((pair) => pair.join(':'));
    expect(pairs.filter((pair) => !output.includes(pair))).toEqual([]);
  });
});

describe("a request's own secret", () => {
  const secret = noise('own', 14);
  const sources = {
    'an authorization header': [{}, { headers: { authorization: `Bearer ${secret}` } }],
    'an API key header': [{}, { headers: { 'x-api-key': secret } }],
    'a cookie': [{}, { headers: { cookie: `theme=dark; visit=${secret}` } }],
    'a query': [{}, { path: `/?page=2&token=${secret}` }],
    'a hook': [{ onRequest: (span) => span.setAttribute('password', secret) }, {}],
    'a JSON body': [
      { captureBody: true },
      { headers: JSON_TYPE, body: JSON.stringify({ password: secret }) },
    ],
    'a form body': [
      { captureBody: 'request' },
      { headers: { 'content-type': 'application/x-www-form-urlencoded' }, body: `user[password]=${secret}` },
    ],
  };

  describe.each(Object.entries(sources))('from %s', (kind, [options, sending]) => {
    // Hooks don't run for an unsampled request.
    test.each(kind === 'a hook' ? [1] : [1, 0])(
      'does not reappear, at a sampling ratio of %d',
      async (ratio) => {
        const { outputs } = await everyOutput({ sampling: { ratio } }, async (tracer) => {
          // With no span at all, there would be no file to read.
          tracer.span('work', { parent: { ...LINKED, isRemote: true } }, () => {});
          await exchange(tracer, options, sending, () =>
            tracer.span(`look up ${secret}`, { attributes: { note: { text: `is ${secret}` } } }, () =>
              throwAsIs(new Error(`${secret} was refused`)),
            ),
          );
        });
        expect(leaksIn(outputs, [{ kind, secret }])).toEqual([]);
        expect(outputs['request listener']).toContain('[REDACTED] was refused');
        if (ratio === 1) expect(outputs['OTLP protobuf']).toContain('look up [REDACTED]');
      },
    );
  });
});

test('the check finds, in every output, a value that nothing marks as secret', async () => {
  const unmarked = { kind: 'unmarked', secret: noise('unmarked', 14) };
  const { outputs } = await plantAll(TEXT_PLACES["a request's error"] as Place, [unmarked.secret]);
  expect(Object.keys(outputs)).toHaveLength(13);
  expect(leaksIn(outputs, [unmarked])).toEqual([`unmarked: ${Object.keys(outputs).join(', ')}`]);
});

test('the check recognises every secret in every wrapping', () => {
  for (const wrap of Object.values(WRAPPINGS)) {
    expect(SECRETS.filter(({ text, secret }) => !leaks(JSON.stringify(wrap(text)), secret))).toEqual([]);
  }
});
