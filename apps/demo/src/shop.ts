import { requestSpan } from '@spanloom/core';
import { tracingMiddleware } from '@spanloom/express';
import { enableMetrics, metricsHandler } from '@spanloom/metrics';
import express, { type ErrorRequestHandler } from 'express';
import { createAssistant } from './assistant.ts';
import { shopTracer } from './tracing.ts';

/** The Express app that customers call. */
export function createShop(inventoryUrl: string, modelUrl: string) {
  // A plain fetch: it becomes a span and carries the trace to the other service.
  async function checkStock(item: string) {
    const response = await fetch(`${inventoryUrl}/stock/${encodeURIComponent(item)}`);
    if (!response.ok) throw new Error(`The inventory answered ${response.status}`);
    return response.json();
  }
  const ask = createAssistant(modelUrl, checkStock);

  // Scraped and not pushed, as the demo's backend may take only traces.
  enableMetrics({ tracer: shopTracer, push: false });

  const app = express();
  // Before the tracing, so that a scrape is neither traced nor counted.
  app.get('/metrics', metricsHandler({ tracer: shopTracer }));
  app.use(tracingMiddleware({ tracer: shopTracer, captureHeaders: ['authorization'] }));
  app.use(express.json());

  app.post('/ask', async (req, res) => {
    res.json({ answer: await ask(String(req.body?.question)) });
  });

  app.get('/products/:item', async (req, res) => {
    res.json(await checkStock(req.params.item));
  });

  app.post('/checkout', (req, res) => {
    requestSpan().setAttribute('order', req.body); // careless on purpose
    res.status(201).json({ ordered: true });
  });

  app.use(((_error, _req, res, _next) => {
    res.status(500).json({ error: 'Something went wrong' });
  }) satisfies ErrorRequestHandler);
  return app;
}
