import dns from 'node:dns';
import { createServer } from 'node:https';
import { listen, selfSigned, startProxy } from '@spanloom/testkit/loopback';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { otlp } from '../otlp/otlp.ts';
import { captureLog, receive, setEnv, start } from '../test-support.ts';
import { sharedLookup } from './exit-guard.ts';
import { proxyFor } from './proxy.ts';

const pem = selfSigned();

/** Flushes one span, with no retry unless the options ask for it. */
async function send(options) {
  const log = captureLog();
  const { add, flush, counts } = start(otlp({ retryForMs: 0, ...options }));
  add();
  await flush();
  return { counts, log };
}

const redirectTo = (location, status = 307) => ({ status, headers: { location } });
const withCredentials = (url, credentials) => url.replace('//', `//${credentials}@`);

describe('proxies', () => {
  test.each([
    ['', false],
    ['*', true],
    ['example.test', true],
    ['other, .EXAMPLE.test', true],
    ['*.example.test other', true],
    ['ample.test', false],
    ['otlp.example.test:443', true],
    ['otlp.example.test:4318', false],
    ['10.0.0.0/8', true, '10.1.2.3'],
    ['10.0.0.0/16', false, '10.1.2.3'],
    ['0.0.0.0/0', false],
    ['::1', true, '[::1]'],
    ['[::1]:443', true, '[::1]'],
  ])('NO_PROXY=%s exempts: %s', (NO_PROXY, isExempt, host = 'otlp.example.test') => {
    setEnv({ HTTPS_PROXY: 'proxy:3128', NO_PROXY });
    expect(proxyFor(new URL(`https://${host}`))?.url.href).toBe(isExempt ? undefined : 'http://proxy:3128/');
  });

  test('no NO_PROXY value throws, or hides an entry that follows it', async () => {
    const url = new URL('https://otlp.example.test');
    await fc.assert(
      fc.property(fc.string(), (text) => {
        setEnv({ HTTPS_PROXY: 'proxy:3128', NO_PROXY: `${text},example.test` });
        expect(proxyFor(url)).toBeUndefined();
      }),
    );
  });

  test('the option wins, then lowercase, and each scheme has its variable', () => {
    setEnv({ https_proxy: 'lower', HTTPS_PROXY: 'upper', HTTP_PROXY: 'plain', no_proxy: 'exempt' });
    const host = (url, option?) => proxyFor(new URL(url), option)?.url.host;
    expect([host('https://a'), host('http://a'), host('http://exempt')]).toEqual([
      'lower',
      'plain',
      undefined,
    ]);
    expect([host('http://exempt', 'given'), host('http://a', false)]).toEqual(['given', undefined]);
  });

  test('a bad variable warns without being quoted', () => {
    const log = captureLog();
    setEnv({ HTTP_PROXY: 'socks5://me:hunter2@proxy' });
    expect(proxyFor(new URL('http://a'))).toBeUndefined();
    expect(log).toEqual([expect.stringContaining('Ignoring HTTP_PROXY: expected')]);
  });

  test('https goes through one tunnel, and each side sees only its own credentials', async () => {
    const receiver = await receive({ tls: { ...pem, requestCert: true } });
    const proxy = await startProxy({ credentials: 'me:p@ss' });
    setEnv({ HTTPS_PROXY: withCredentials(proxy.url, 'me:p%40ss') });
    const { add, flush, counts } = start(otlp({ url: receiver.url, tls: pem, headers: { 'x-key': 'k' } }));
    for (let round = 0; round < 2; round++) {
      add();
      await flush();
      await new Promise(setImmediate);
    }
    expect(counts).toEqual({ delivered: 2 });
    expect(proxy.requests.map(({ line }) => line)).toEqual([`CONNECT ${new URL(receiver.url).host}`]);
    expect(proxy.requests[0].headers).not.toHaveProperty('x-key');
    expect(receiver.requests[0].headers).not.toHaveProperty('proxy-authorization');
  });

  test("the backend's certificate is checked inside a tunnel", async () => {
    const [receiver, proxy] = [await receive({ tls: pem }), await startProxy()];
    expect((await send({ url: receiver.url, proxy: proxy.url })).log[0]).toContain('not trusted');
    expect(receiver.requests).toEqual([]);
  });

  describe.each([
    ['http', undefined],
    ['https', pem],
  ])('for an %s backend', (_scheme, tls) => {
    test.each([
      [{ credentials: 'me:other' }, 'the proxy answered HTTP 407. Check the user name'],
      [{ hang: true }, 'no answer in 300 ms'],
      [{ tls: pem }, 'not trusted'],
    ])('failure %# is reported, and the proxy is not bypassed', async (behaviour, words) => {
      const [receiver, proxy] = [await receive({ tls }), await startProxy(behaviour)];
      const timeoutMs = behaviour.hang ? 300 : 10_000;
      const options = { url: receiver.url, tls, timeoutMs, proxy: withCredentials(proxy.url, 'me:hunter2') };
      const { counts, log } = await send(options);
      expect([counts, receiver.requests]).toEqual([{ retries_exhausted: 1 }, []]);
      expect(log[0]).toContain(`through the proxy ${proxy.url}`);
      expect(log[0]).toContain(words);
      expect(log[0]).not.toContain('hunter2');
    });
  });
});

describe('headers from a function', () => {
  test('are fresh for each attempt, and masked in the log', async () => {
    const refusal = { status: 401, headers: { 'content-type': 'text/plain' }, body: 'token-1 expired' };
    const receiver = await receive({ reply: (_request, index) => (index === 0 ? refusal : undefined) });
    let calls = 0;
    const { counts, log } = await send({
      url: receiver.url,
      headers: async () => ({ Authorization: `Bearer token-${++calls}`, 'content-type': 'text/plain' }),
      retryCodes: { 401: true },
      retryForMs: Infinity,
    });
    expect(receiver.requests.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer token-1',
      'Bearer token-2',
    ]);
    expect(counts).toEqual({ delivered: 1 });
    expect(log[0]).toContain('[REDACTED] expired');
  });

  test.each([
    ['threw (SyntaxError)', () => JSON.parse('hunter2')],
    ['threw (Error)', () => Promise.reject(new Error('hunter2'))],
    ['gave no answer in 300 ms', () => new Promise(() => {})],
    ['did not return a plain object', () => ({ key: 'hunter2\r\nother: 1' })],
  ])('one that %s costs an attempt, not the batch', async (words, broken) => {
    const receiver = await receive();
    const headers = vi.fn(() => ({ key: 'k' })).mockImplementationOnce(broken);
    const { counts, log } = await send({ url: receiver.url, headers, timeoutMs: 300, retryForMs: Infinity });
    expect([counts, receiver.requests[0].headers.key]).toEqual([{ delivered: 1 }, 'k']);
    expect(log[0]).toContain(`the headers function ${words}`);
    expect(log[0]).not.toContain('hunter2');
  });
});

describe('redirects', () => {
  test.each([307, 308])(
    '%i keeps credentials within an origin, and loses them for good outside',
    async (status) => {
      const other = await receive({ reply: () => redirectTo(`${home.url}/back`, status) });
      const replies = [redirectTo('/moved', status), redirectTo(withCredentials(other.url, 'a:b'), status)];
      const home = await receive({ reply: (_request, index) => replies[index] });
      const url = withCredentials(home.url, 'me:secret');
      const { counts } = await send({ url, headers: () => ({ 'x-key': 'k' }), compression: 'gzip' });
      const seen = ({ path, headers }) => [path, 'x-key' in headers, 'authorization' in headers];
      expect([...home.requests, ...other.requests].map(seen)).toEqual([
        ['/v1/traces', true, true],
        ['/moved', true, true],
        ['/back', false, false],
        ['/', false, false],
      ]);
      expect([counts, home.spans.length]).toEqual([{ delivered: 1 }, 1]);
    },
  );

  test('another origin is not shown the client certificate', async () => {
    const shown = [];
    const other = createServer(
      { ...pem, requestCert: true, rejectUnauthorized: false },
      (request, response) => {
        shown.push(request.socket.getPeerCertificate());
        response.end();
      },
    );
    const location = `https://127.0.0.1:${await listen(other)}`;
    const home = await receive({ tls: { ...pem, requestCert: true }, reply: () => redirectTo(location) });
    expect([(await send({ url: home.url, tls: pem })).counts, shown]).toEqual([{ delivered: 1 }, [{}]]);
  });

  test('https is never left for http', async () => {
    const plain = await receive();
    const home = await receive({ tls: pem, reply: () => redirectTo(plain.url) });
    const { counts, log } = await send({ url: home.url, tls: pem });
    expect([counts, plain.requests]).toEqual([{ rejected: 1 }, []]);
    expect(log[0]).toContain('from https to http');
  });

  test.each([
    ['/again', 6, 'more than 5 redirects'],
    ['ftp://127.0.0.1', 1, 'names no http or https URL'],
    ['', 1, 'names no http or https URL'],
  ])('a redirect to %j ends after %i requests', async (location, requests, words) => {
    const home = await receive({ reply: () => redirectTo(location) });
    const { counts, log } = await send({ url: home.url });
    expect([counts, home.requests.length]).toEqual([{ rejected: 1 }, requests]);
    expect(log[0]).toContain(words);
  });
});

test.each([
  [503, { 503: false }, { rejected: 1 }],
  [500, { 500: true }, { delivered: 1 }],
  [413, { 413: true }, { delivered: 1 }],
  [413, {}, { too_large: 1 }],
])('%i with retryCodes %o ends as %o', async (status, retryCodes, expected) => {
  const receiver = await receive({ reply: (_request, index) => (index === 0 ? { status } : undefined) });
  expect((await send({ url: receiver.url, retryCodes, retryForMs: Infinity })).counts).toEqual(expected);
});

test('attempts share the DNS lookup that is under way', () => {
  const system = vi.spyOn(dns, 'lookup').mockImplementation(() => {});
  onTestFinished(() => system.mockRestore());
  const [lookup, answered] = [sharedLookup(), vi.fn()];
  lookup('collector', {}, answered);
  lookup('collector', {}, answered);
  expect(system).toHaveBeenCalledTimes(1);
  system.mock.calls[0][2](null, '127.0.0.1', 4);
  expect(answered).toHaveBeenCalledTimes(2);
  lookup('collector', {}, answered);
  expect(system).toHaveBeenCalledTimes(2);
});
