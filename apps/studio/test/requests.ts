// Small traces whose every figure a test can state, and what the tests of the list and the overview share.
import { type Attributes, createTracer } from '@spanloom/core';
import { otlp } from '@spanloom/core/otlp';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchBrowser, type StudioBrowser, type StudioTab } from './browser.ts';

export interface Request {
  /** The trace is named `GET ${path}`. */
  readonly path: string;
  readonly agoMs?: number;
  readonly ms?: number;
  readonly fails?: boolean;
  readonly attributes?: Attributes;
  /** Adds a call to it, of 1,000 tokens in and 200 out, which costs a quarter of a dollar. */
  readonly model?: string;
}

export async function sendRequests(
  url: string,
  requests: readonly Request[],
  service = 'shop',
): Promise<void> {
  const tracer = createTracer({ service, emitters: [otlp({ url })] });
  const now = Date.now();
  for (const { path, agoMs = 0, ms = 10, fails, attributes, model } of requests) {
    const startTime = now - agoMs;
    const root = tracer.startSpan(`GET ${path}`, {
      kind: 'server',
      startTime,
      attributes: {
        'http.request.method': 'GET',
        'http.route': path,
        'http.response.status_code': fails ? 500 : 200,
        ...attributes,
      },
    });
    if (model) {
      const usage = {
        'gen_ai.operation.name': 'chat',
        'gen_ai.request.model': model,
        'gen_ai.usage.input_tokens': 1000,
        'gen_ai.usage.output_tokens': 200,
        'llm.cost.total': 0.25,
      };
      tracer.startSpan('chat', { parent: root, startTime, attributes: usage }).end(startTime + ms);
    }
    if (fails) root.setStatus({ code: 'error', message: 'out of stock' });
    root.end(startTime + ms);
  }
  expect(await tracer.shutdown()).toMatchObject({ dropped: 0, pending: 0 });
}

/** Gives each test of the file an empty Studio and a tab. */
export function eachTestInATab(receive: (tab: StudioTab) => void): void {
  let browser: StudioBrowser;
  let tab: StudioTab;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    tab = await browser.open();
    tab.page.setDefaultTimeout(15_000);
    receive(tab);
  });
  afterEach(() => tab.close());
}

export const soon = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: 15_000 });

/** The names in the rows of a table. */
export const namesIn = (page: Page, table: string) => () =>
  page.getByRole('table', { name: table }).getByRole('link').allTextContents();

export const sidewaysOverflow = (page: Page) =>
  page.evaluate<number>('document.documentElement.scrollWidth - document.documentElement.clientWidth');
