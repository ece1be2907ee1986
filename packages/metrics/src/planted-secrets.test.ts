import { traceAgent } from '@spanloom/agent';
import { requestSpan } from '@spanloom/core';
import {
  leaks,
  noise,
  PLANTED_ENVIRONMENT,
  PLANTED_REDACTION,
  SECRET_KEYS,
  SECRETS,
} from '@spanloom/testkit/planted';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { OPENMETRICS, rig } from '../test/rig.ts';

afterEach(() => vi.unstubAllEnvs());

describe.each([0, 1])('at a sampling ratio of %s', (ratio) => {
  function planted() {
    for (const [name, value] of Object.entries(PLANTED_ENVIRONMENT)) vi.stubEnv(name, value);
    const made = rig({ redaction: PLANTED_REDACTION, sampling: { ratio } });
    const { metrics, scrape } = made;
    metrics.recent.start();
    const output = async () =>
      JSON.stringify([metrics.collect(), metrics.operations(), metrics.recent.list()]) +
      (await scrape()) +
      (await scrape(OPENMETRICS));
    return { ...made, output };
  }

  it('shows no planted secret in a label or a description', async () => {
    const { tracer, metrics, serve, output, histogram } = planted();
    const get = await serve((req, res) => {
      requestSpan().setAttribute('http.route', `/to ${SECRETS[Number(req.url?.slice(1))]?.text}`);
      res.end();
    });
    for (const [index, { text }] of SECRETS.entries()) {
      await get(`/${index}`);
      tracer.span(`call ${text}`, () => metrics.histogram('inside').record(1, { note: text }));
      metrics.counter(`outside${index}`, { description: text }).add(1, { note: text, [text]: 'key' });
      metrics.gauge('long').set(1, { note: `${'pad '.repeat(58)}${text}` });
      traceAgent('support', { tracer }, (run) => run.llm({ model: text, provider: text }, () => 'hi'));
    }
    const keyed = noise('keyed', 20);
    for (const key of SECRET_KEYS) metrics.counter('keyed').add(1, { [key]: keyed });

    const shown = await output();
    expect(SECRETS.filter(({ secret }) => leaks(shown, secret)).map(({ kind }) => kind)).toEqual([]);
    expect(leaks(shown, keyed)).toBe(false);
    for (const label of [
      'span_name="call ',
      'http_route="/to ',
      'gen_ai_request_model="',
      'note="',
      'password="',
    ])
      expect(shown).toContain(`${label}[REDACTED]"`);
    expect(histogram('inside').reduce((sum, { count }) => sum + count, 0)).toBe(SECRETS.length);
  });

  it("shows none of a request's own secrets, and no label of a sensitive span", async () => {
    const { tracer, metrics, serve, output } = planted();
    const [header, later, hidden] = [noise('header', 20), noise('later', 20), noise('hidden', 20)];
    const get = await serve((_, res) => {
      tracer.span(`check ${header}`, () => metrics.counter('checks').add(1, { user: header }));
      tracer.span(`find ${later}`, () => {});
      metrics.counter('logins').add(1, { password: later });
      tracer.span('pay', { sensitive: true }, () => metrics.counter('payments').add(1, { to: hidden }));
      res.end();
    });
    await get('/', { headers: { 'x-api-key': header } });

    const shown = await output();
    expect([header, later, hidden].filter((secret) => leaks(shown, secret))).toEqual([]);
    expect(shown).toContain('span_name="find [REDACTED]"');
    expect(shown).toContain('payments_total{to="[REDACTED]"} 1');
  });

  it("doesn't let one caller's secret blank a name for all", async () => {
    const { tracer, metrics, serve } = planted();
    const name = noise('name', 20);
    const get = await serve((_, res) => tracer.span(name, () => res.end()));
    await get('/', { headers: { 'x-api-key': name } });
    await get('/');
    expect(metrics.operations().map((operation) => operation.name)).toEqual(
      expect.arrayContaining(['[REDACTED]', name]),
    );
  });

  it("applies its own rules inside another tracer's request, and that request's secrets", async () => {
    const { metrics, output } = planted();
    const [header, declared] = [noise('header', 20), String(PLANTED_REDACTION.secrets[0])];
    const get = await rig({ sampling: { ratio } }).serve((_, res) => {
      metrics.counter('checks').add(1, { a: header, b: declared });
      res.end();
    });
    await get('/', { headers: { 'x-api-key': header } });
    expect(await output()).toContain('checks_total{a="[REDACTED]",b="[REDACTED]"} 1');
  });
});
