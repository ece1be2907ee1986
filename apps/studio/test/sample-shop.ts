// The sample's web requests.
import {
  type AttributesInput,
  type Span,
  type SpanContext,
  type SpanKind,
  type Tracer,
  withSpan,
} from '@spanloom/core';
import { configureLogs, getLogger, type LogProcessor } from '@spanloom/logs';

export type Shop = Readonly<Record<'storefront' | 'inventory' | 'payments' | 'mailer', Tracer>>;

/** One trace's scripted time. Work moves it on. */
export class Clock {
  now: number;
  readonly #pace: number;

  constructor(start: number, pace = 1) {
    this.now = start;
    this.#pace = pace;
  }

  pass(ms: number): number {
    this.now += ms * this.#pace;
    return this.now;
  }

  /** A span that does `work`, then takes `ms` more. */
  span(tracer: Tracer, name: string, ms: number, options: Options = {}, work?: (span: Span) => void) {
    const span = tracer.startSpan(name, { ...options, startTime: this.pass(0.3) });
    withSpan(span, () => work?.(span));
    span.end(this.pass(ms));
    return span.spanContext();
  }

  /** A server span. `work` may return its status. */
  serve(
    tracer: Tracer,
    name: string,
    path: string,
    work: (span: Span) => number | undefined,
    parent?: Parent,
  ) {
    const [method, route] = name.split(' ');
    const attributes = {
      'http.request.method': method,
      'http.route': route,
      'url.path': path,
      'url.scheme': 'http',
    };
    return this.span(tracer, name, 0.8, { kind: 'server', attributes, parent: parent ?? null }, (span) =>
      setStatus(span, work(span) ?? 200),
    );
  }

  /** A call from one service to another, with the context carried in headers. */
  call(from: Tracer, to: Tracer, name: string, path: string, work: (span: Span) => number | undefined) {
    const [method = ''] = name.split(' ');
    const attributes = { 'http.request.method': method, 'url.full': `http://shop.internal${path}` };
    let status = 200;
    this.span(from, method, 1.1, { kind: 'client', attributes }, (client) => {
      const headers = {};
      from.inject(headers);
      this.pass(0.9);
      this.serve(to, name, path, (span) => (status = work(span) ?? 200), to.extract(headers));
      setStatus(client, status);
    });
    return status;
  }

  query(tracer: Tracer, name: string, text: string, ms: number): undefined {
    const attributes = { 'db.system.name': 'postgresql', 'db.namespace': 'shop', 'db.query.text': text };
    this.span(tracer, name, ms, { kind: 'client', attributes });
  }
}

type Parent = ReturnType<Tracer['extract']> | null;

interface Options {
  kind?: SpanKind;
  attributes?: AttributesInput;
  parent?: Parent;
  links?: { context: SpanContext; attributes: AttributesInput }[];
}

function setStatus(span: Span, status: number): void {
  span.setAttribute('http.response.status_code', status);
  if (status >= 500) span.setStatus({ code: 'error' });
}

const ITEMS = ['teapot', 'kettle', 'strainer', 'sencha', 'oolong'];

export function browse({ storefront, inventory }: Shop, time: number, pace: number, index: number): void {
  const clock = new Clock(time, pace);
  const item = ITEMS[index % ITEMS.length];
  if (index % 6 === 0) {
    clock.serve(storefront, 'GET /search', '/search', (span) => {
      span.setAttribute('url.query', `q=${item}`);
      clock.query(storefront, 'SELECT products', 'SELECT * FROM products WHERE name ILIKE $1', 46);
      clock.span(storefront, 'rank results', 9);
    });
  } else if (index % 6 === 2) {
    clock.serve(storefront, 'GET /cart', '/cart', () =>
      clock.query(storefront, 'SELECT carts', 'SELECT * FROM carts WHERE user_id = $1', 4),
    );
  } else {
    clock.serve(storefront, 'GET /products/:item', `/products/${item}`, () => {
      clock.query(storefront, 'SELECT products', 'SELECT * FROM products WHERE slug = $1', 5);
      if (index % 22 === 7) return 404;
      clock.call(storefront, inventory, 'GET /stock/:item', `/stock/${item}`, () =>
        clock.query(inventory, 'SELECT stock', 'SELECT count FROM stock WHERE item = $1', 7),
      );
      clock.span(storefront, 'render product', 6);
    });
  }
}

export function checkout(shop: Shop, time: number, { pace, fails }: { pace: number; fails: boolean }) {
  const { storefront, inventory, payments } = shop;
  const clock = new Clock(time, pace);
  const log = getLogger('checkout');
  const stamp: LogProcessor = { onEmit: (record) => Object.assign(record, { time: clock.now }) };
  for (const tracer of Object.values(shop)) configureLogs({ tracer, processors: [stamp] });
  return clock.serve(storefront, 'POST /checkout', '/checkout', (request) => {
    request.setAttributes({
      'user.id': 'u_1042',
      'http.request.header.authorization': 'Bearer made-up-sample-secret',
      order: {
        items: ['teapot', 'sencha'],
        total: 64.5,
        password: 'made-up',
        note: 'Charge 4242 4242 4242 4242',
      },
    });
    clock.span(storefront, 'load cart', 1, {}, (span) => {
      span.addEvent('cache miss', { key: 'cart:u_1042' }, clock.pass(1));
      clock.query(storefront, 'SELECT carts', 'SELECT * FROM carts WHERE user_id = $1', 6);
      clock.query(storefront, 'SELECT products', 'SELECT * FROM products WHERE id = ANY($1)', 9);
    });
    clock.span(storefront, 'price cart', 7, { attributes: { 'cart.items': 2, 'cart.coupon': 'WINTER10' } });
    clock.call(storefront, inventory, 'POST /reservations', '/reservations', () => {
      clock.query(inventory, 'SELECT stock', 'SELECT count FROM stock WHERE item = ANY($1) FOR UPDATE', 14);
      clock.query(inventory, 'UPDATE stock', 'UPDATE stock SET count = count - $2 WHERE item = $1', 11);
      log.warn('stock is low', { item: 'teapot', left: 2 });
      return 201;
    });
    const status = clock.call(storefront, payments, 'POST /charges', '/charges', () => {
      clock.span(payments, 'check fraud', 21, { attributes: { 'fraud.score': 0.03 } });
      clock.span(payments, 'charge card', 0, { kind: 'client', attributes: { amount: 64.5 } }, (span) => {
        clock.pass(fails ? 310 : 84);
        if (!fails) return;
        const error = new Error('The card network timed out', { cause: new Error('socket hang up') });
        span.recordException(error, clock.now);
        span.setStatus({ code: 'error', message: error.message });
        log.error('charge failed', error);
      });
      if (fails) return 504;
      clock.query(payments, 'INSERT charges', 'INSERT INTO charges VALUES ($1, $2, $3)', 8);
      return 201;
    });
    if (status >= 500) return 502;
    clock.query(storefront, 'INSERT orders', 'INSERT INTO orders VALUES ($1, $2, $3)', 10);
    clock.span(storefront, 'send receipts', 3, { kind: 'producer' });
    log.info('order placed', { orderId: 7731, total: 64.5 });
    return 201;
  });
}

export function sendReceipt({ mailer }: Shop, time: number, order: SpanContext): SpanContext {
  const clock = new Clock(time);
  const links = [{ context: order, attributes: { reason: 'enqueued by' } }];
  const attributes = { 'messaging.system': 'bullmq', 'messaging.destination.name': 'receipts' };
  return clock.span(
    mailer,
    'process receipts',
    2,
    { kind: 'consumer', parent: null, links, attributes },
    () => {
      clock.span(mailer, 'render receipt', 18);
      clock.span(mailer, 'send mail', 132, { kind: 'client' });
    },
  );
}
