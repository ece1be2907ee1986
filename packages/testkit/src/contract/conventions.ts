import { currentSpan, inject, span } from '@spanloom/core';
import { expect } from 'vitest';
import type { Behaviours } from './harness.ts';

const TRACE_ID = '0af7651916cd43dd8448eb211c80319c';
const PARENT_ID = 'b7ad6b7169203331';
const traceparent = `00-${TRACE_ID}-${PARENT_ID}-01`;

export const conventions = {
  async 'records the stable HTTP attributes'({ start }) {
    const app = await start();
    const { span } = await app.trace('/users/7?page=2', { headers: { 'user-agent': 'contract/1' } });
    expect(span).toMatchObject({ kind: 'server', status: { code: 'unset' }, events: [], isLocalRoot: true });
    expect(span.attributes).toMatchObject({
      'http.request.method': 'GET',
      'http.response.status_code': 200,
      'http.route': '/users/:id',
      'url.path': '/users/7',
      'url.query': 'page=2',
      'url.scheme': 'http',
      'server.address': '127.0.0.1',
      'server.port': app.port,
      'network.protocol.version': '1.1',
      'user_agent.original': 'contract/1',
    });
    expect(Object.keys(span.attributes).filter((key) => /\.header\.|^error\./.test(key))).toEqual([]);
    expect((await app.trace('/teams/1/members/2')).span.attributes['url.path']).toBe('/teams/1/members/2');
  },

  async "leaves the client's address out"({ start }) {
    const { span } = await (await start()).trace('/users/7');
    expect(Object.keys(span.attributes).filter((key) => /^(client|network\.peer)\./.test(key))).toEqual([]);
  },

  async 'fails a span for a 5xx only'({ start }) {
    const app = await start();
    for (const code of [201, 302, 404, 429, 500, 503]) {
      const { span, route } = await app.trace(`/codes/${code}`);
      expect([route, span.attributes['http.response.status_code']]).toEqual(['/codes/:code', code]);
      expect([span.status.code, span.attributes['error.type']]).toEqual(
        code < 500 ? ['unset', undefined] : ['error', String(code)],
      );
    }
  },

  async 'files an unknown method under _OTHER'({ start }) {
    const { span } = await (await start()).trace('/users/7', { method: 'PURGE' });
    expect(span.name).toBe('HTTP /users/:id');
    expect(span.attributes).toMatchObject({
      'http.request.method': '_OTHER',
      'http.request.method_original': 'PURGE',
    });
  },

  async 'keeps secrets in the query out of the span'({ start }) {
    const { span } = await (await start()).trace('/users/7?access_token=hunter2&sig=hunter3&page=2');
    expect(JSON.stringify(span)).not.toMatch(/hunter/);
    expect(span.attributes['url.query']).toContain('page=2');
  },

  async "continues the caller's trace, state and baggage"({ start, scene }) {
    const app = await start();
    scene.act = () => JSON.stringify(inject());
    const carried = { tracestate: 'vendor=1', baggage: 'tenant=acme' };
    const { span, body } = await app.trace('/users/7', { headers: { traceparent, ...carried } });
    expect(span).toMatchObject({ traceId: TRACE_ID, parentSpanId: PARENT_ID, parentIsRemote: true });
    expect(JSON.parse(body)).toEqual({ traceparent: `00-${TRACE_ID}-${span.spanId}-01`, ...carried });
  },

  async 'starts a new trace for a malformed or repeated traceparent, and counts it'({ start }) {
    const app = await start();
    for (const value of [`00-${TRACE_ID}-nonsense-01`, [traceparent, traceparent]]) {
      const { span } = await app.trace('/users/7', { headers: { traceparent: value } });
      expect(span.traceId).not.toBe(TRACE_ID);
      expect(span.parentSpanId).toBeUndefined();
    }
    expect(app.tracer.stats().invalidHeaders).toBe(2);
  },

  async 'records nothing of an unsampled request, but propagates its context'({ start, scene }) {
    scene.act = () => span('child', () => `${currentSpan().isRecording()} ${inject().traceparent}`);
    const byParent = await start();
    const { body } = await byParent.send('/users/7', {
      headers: { traceparent: `00-${TRACE_ID}-${PARENT_ID}-00` },
    });
    expect(body).toMatch(new RegExp(`^false 00-${TRACE_ID}-[0-9a-f]{16}-00$`));
    await byParent.spans(0);

    const byRatio = await start({}, { sampling: { ratio: 0 } });
    expect((await byRatio.send('/users/7')).body).toMatch(
      /^false 00-(?!0{32})[0-9a-f]{32}-[0-9a-f]{16}-0[02]$/,
    );
    await byRatio.spans(0);
  },

  async 'tells a request listener the route, status and error, sampled or not'({ start, scene }) {
    scene.act = () => {
      throw new RangeError('no such invoice');
    };
    for (const ratio of [0, 1]) {
      const app = await start({ ignore: '/' }, { sampling: { ratio } });
      const summaries: unknown[] = [];
      app.tracer.addRequestListener((summary) => summaries.push(summary));
      await app.send('/');
      await app.send('/api/invoices/7?page=2');
      await app.spans(ratio);
      expect(summaries).toMatchObject([
        {
          method: 'GET',
          route: '/api/invoices/:id',
          path: '/api/invoices/7',
          status: 500,
          aborted: false,
          durationMs: expect.any(Number),
          error: { type: 'RangeError', message: 'no such invoice' },
          sampled: ratio === 1,
        },
      ]);
    }
  },

  async "links an untrusted caller's trace and drops its baggage"({ start, scene, adapter }) {
    scene.act = () => inject().baggage ?? 'dropped';
    const headers = { traceparent, baggage: 'tenant=acme' };
    const isInternal = (request: unknown) => adapter.headerOf(request as never, 'x-internal') === 'yes';
    for (const trustIncoming of [false, isInternal]) {
      const app = await start({ trustIncoming });
      const { span, body } = await app.trace('/users/7', { headers });
      expect([body, span.parentSpanId]).toEqual(['dropped', undefined]);
      expect(span.traceId).not.toBe(TRACE_ID);
      expect(span.links).toMatchObject([{ context: { traceId: TRACE_ID, spanId: PARENT_ID } }]);
      const internal = await app.trace('/users/7', { headers: { ...headers, 'x-internal': 'yes' } });
      expect(internal.span.traceId === TRACE_ID).toBe(trustIncoming !== false);
    }
  },
} satisfies Behaviours;
