import { traceAgent } from '@spanloom/agent';
import { createTracer } from '@spanloom/core';
import { otlp } from '@spanloom/core/otlp';
import type { Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchBrowser, type StudioBrowser, type StudioTab } from './browser.ts';
import { sendSample } from './sample.ts';
import { idOf, send, spanOf, TRACE_ID } from './spans.ts';

let browser: StudioBrowser;
let tab: StudioTab;
let page: Page;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());
beforeEach(async () => {
  tab = await browser.open();
  page = tab.page;
});
afterEach(async () => {
  await tab.close();
  // Chromium logs every 404, such as that of a trace which is still to come.
  expect(tab.problems.filter((problem) => !problem.includes('status of 404'))).toEqual([]);
});

const soon = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: 20_000 });
const textOf = (locator: Locator) => soon(() => locator.textContent());
const names = () => soon(() => page.locator('.t-name').allTextContents());
const selectedName = () => textOf(page.locator('[aria-selected=true] .t-name'));
const row = (name: string) =>
  page.getByRole('treeitem').filter({ has: page.getByText(name, { exact: true }) });
const button = (name: string) => page.getByRole('button', { name, exact: true });
const panel = () => page.getByRole('complementary', { name: 'Span details' });
const sample = () => sendSample(tab.url, { requests: 0 });

async function open(path: string) {
  await page.goto(`/traces/${path}`);
  await page.locator('.t-page').waitFor();
}

async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function boxOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error('The element is not shown.');
  return box;
}

describe('the waterfall', () => {
  const family = () => [
    spanOf(1),
    spanOf(2, 1),
    spanOf(3, 1),
    spanOf(4, 2, { attributes: { item: 'Teapot' } }),
  ];

  test('nests spans, places their bars by time, and zooms', async () => {
    const { startTime } = spanOf(1);
    await send(tab.url, [
      spanOf(1, undefined, { endTime: startTime + 100 }),
      spanOf(2, 1, { startTime: startTime + 25, endTime: startTime + 75 }),
    ]);
    await open(TRACE_ID);
    expect(await row('span 2').getAttribute('aria-level')).toBe('2');
    const bar = (name: string) => boxOf(row(name).locator('.t-bar'));
    const [whole, part] = [await bar('span 1'), await bar('span 2')];
    expect((part.x - whole.x) / whole.width).toBeCloseTo(0.25);
    expect(part.width / whole.width).toBeCloseTo(0.5);
    await textOf(row('span 2')).toContain('50 ms');

    await row('span 2').click();
    await press('z');
    await soon(async () => (await bar('span 2')).width / (await bar('span 1')).width).toBeCloseTo(1);
  });

  test('works by keyboard, and keeps the selection in the address', async () => {
    await send(tab.url, family());
    await open(TRACE_ID);
    await names().toEqual(['span 1', 'span 2', 'span 4', 'span 3']);
    await press('ArrowDown', 'ArrowDown', 'ArrowLeft');
    await names().toEqual(['span 1', 'span 2', 'span 3']);
    await press('ArrowRight', 'ArrowRight');
    await selectedName().toBe('span 4');
    await page.waitForURL(`**?span=${idOf(4)}`);
    await page.reload();
    await textOf(panel()).toContain('Teapot');
    await press('Escape');
    await soon(() => panel().count()).toBe(0);
  });

  test('finds a span that is folded away', async () => {
    await send(tab.url, family());
    await open(`${TRACE_ID}?span=${idOf(4)}`);
    await button('Collapse all').click();
    await names().toEqual(['span 1', 'span 2', 'span 3']);
    await selectedName().toBe('span 2');
    await press('/');
    await page.keyboard.type('item=tea');
    await press('Enter');
    await selectedName().toBe('span 4');
    await textOf(page.locator('.t-find output')).toBe('1 of 1');
  });

  test('shows orphans and cycles of parents', async () => {
    await send(tab.url, [spanOf(1), spanOf(2, 99), spanOf(3, 4), spanOf(4, 3)]);
    await open(TRACE_ID);
    await names().toEqual(['span 1', 'span 2', 'span 3', 'span 4']);
    await textOf(row('span 2')).toContain('no parent');
    await textOf(row('span 3')).toContain('parent cycle');
  });

  test('waits for a trace, and adds its spans as they arrive', async () => {
    await page.goto(`/traces/${TRACE_ID}`);
    await page.getByText("This trace can't be shown").waitFor();
    await send(tab.url, [spanOf(2, 1)]);
    await row('span 2').click();
    await send(tab.url, [spanOf(1)]);
    await names().toEqual(['span 1', 'span 2']);
    await selectedName().toBe('span 2');
    await textOf(row('span 2')).not.toContain('no parent');
  });

  test.each([
    ['wide', () => 1],
    ['deep', (number: number) => number - 1],
  ])('draws only what is in view of 10,000 spans, %s', async (_, parentOf) => {
    const numbers = Array.from({ length: 9999 }, (_, index) => index + 2);
    await send(tab.url, [spanOf(1), ...numbers.map((number) => spanOf(number, parentOf(number)))]);
    await open(TRACE_ID);
    const elements = () => page.locator('.t-page *').count();
    expect(await elements()).toBeLessThan(1000);

    await page.getByRole('tree').hover();
    await page.mouse.wheel(0, 28 * 5000);
    await names().toContain('span 5010');
    expect(await elements()).toBeLessThan(1000);

    await press('End');
    await selectedName().toBe('span 10000');
    const [list, last] = [await boxOf(page.getByRole('tree')), await boxOf(page.getByTitle('span 10000'))];
    expect(last.y + last.height).toBeLessThanOrEqual(list.y + list.height);
    expect(last.width).toBeGreaterThan(50);

    await page.getByLabel('Find spans').fill('span 7777');
    await press('Enter');
    await selectedName().toBe('span 7777');
    await button('Collapse all').click();
    await soon(() => page.getByRole('treeitem').count()).toBeLessThan(3);
    await names().toContain('span 1');
  });
});

describe('the details', () => {
  test('mark what was redacted, and show stacks, logs and links', async () => {
    const { checkout, failure, job } = await sample();
    await open(job);
    await row('process receipts').click();
    await panel().getByRole('link').click();
    await page.waitForURL(`**/traces/${checkout}?span=*`);
    await textOf(panel()).toContain('3 redacted');
    expect(await panel().locator('mark').allTextContents()).toEqual(Array(3).fill('[REDACTED]'));
    await textOf(panel()).toContain('order placed');
    await page.getByRole('link', { name: 'Logs' }).click();
    await textOf(page.locator('.t-logs')).toContain('stock is low');

    await open(failure);
    await press('E');
    await selectedName().toBe('charge card');
    await textOf(panel().locator('.t-stack').first()).toMatch(
      /timed out.*at .*Caused by: Error: socket hang up/,
    );
  });

  test('show markup as text, in every view', async () => {
    const markup = '</span><img src=x onerror=alert(1)><script>alert(2)</script><h6>&amp;</h6>';
    const attributes = { [markup]: markup, nested: { markup } };
    const { startTime: time } = spanOf(1);
    const event = (name: string, keys: string[]) => ({
      name,
      time,
      attributes: Object.fromEntries(keys.map((key) => [key, markup])),
      droppedAttributesCount: 0,
    });
    const common = { name: markup, resource: { 'service.name': markup }, scope: { name: markup } };
    const run = spanOf(1, undefined, {
      ...common,
      status: { code: 'error', message: markup },
      attributes: { ...attributes, 'openinference.span.kind': 'AGENT', 'session.id': markup },
      events: [
        event(markup, [markup]),
        event('exception', ['exception.stacktrace']),
        event('spanloom.agent.finding', ['rule', 'severity', 'message']),
      ],
      links: [{ traceId: TRACE_ID, spanId: idOf(2), attributes }],
    });
    const call = spanOf(2, 1, { attributes: { 'llm.model_name': markup, 'output.value': markup } });
    const log = { ...run, time, severityNumber: 9, severityText: markup, body: markup };
    await send(tab.url, [run, call], [log]);

    for (const [view, parts] of Object.entries({
      waterfall: ['.t-name', '.t-service', '.t-stack', '.t-panel h2', '.t-panel .t-notice', '.t-title h1'],
      agent: ['.t-said', '.t-finding strong', '.t-step strong', '.t-run h2'],
      logs: ['.t-logs .t-entry-text', '.t-logs .t-level'],
    })) {
      await open(`${TRACE_ID}?view=${view}&span=${idOf(1)}`);
      for (const part of parts) await textOf(page.locator(part).first()).toBe(markup);
      expect(await page.locator('main :is(img, script, h6)').count()).toBe(0);
    }
  });
});

describe('the agent view', () => {
  const fact = (label: string) => textOf(page.locator(`.t-run-summary dt:text-is("${label}") + dd`));

  test('shows the conversation once, with tools, tokens, cost and the first token', async () => {
    await open((await sample()).agent);
    await page.getByRole('link', { name: 'Agent' }).click();
    await soon(() => page.locator('.t-role').allTextContents()).toEqual(
      'system user model tool model tool model'.split(' '),
    );
    await textOf(page.locator('[data-role=user]')).toMatch(/Where is my teapot.*\[REDACTED\]/);
    await textOf(page.locator('[data-kind=tool]').first()).toMatch(/find_order.*u_1042.*PX-20931/);
    await textOf(page.locator('[data-kind=model]').last()).toContain('held up by snow');
    await fact('Tokens in').toBe('4,278');
    await fact('Tokens out').toBe('113');
    await fact('Cost').toBe('$0.0118');
    await fact('First token').toBe('280 ms');
    await page.getByRole('button', { name: 'track_parcel' }).click();
    await textOf(panel().getByRole('heading')).toBe('execute_tool track_parcel');
  });

  test("shows the diagnostics' findings and failed tools", async () => {
    await open(`${(await sample()).findings}?view=agent`);
    expect(await page.locator('.t-finding strong').allTextContents()).toEqual([
      'repeated_tool_call',
      'truncated_answer',
    ]);
    expect(await page.getByText('The order is locked', { exact: true }).count()).toBe(3);
  });

  test.each([
    ['content', 'gen_ai', ['Hello', 'Hi']],
    ['content', 'openinference', ['Hello', 'Hi']],
    ['metadata', 'both', []],
  ] as const)('with %s in %s keys, shows the text or how to get it', async (capture, conventions, said) => {
    const tracer = createTracer({ emitters: [otlp({ url: tab.url })] });
    traceAgent('greeter', { tracer, capture, conventions }, (run) =>
      run.llm({ model: 'local', messages: [{ role: 'user', content: 'Hello' }] }, (call) => {
        call.report({ usage: { inputTokens: 7, outputTokens: 2 } });
        return 'Hi';
      }),
    );
    await tracer.shutdown();
    await open(`${tab.store.list({}).traces[0]?.traceId}?view=agent`);
    await fact('Tokens in').toBe('7');
    expect(await page.locator('.t-said').allTextContents()).toEqual(said);
    expect(await page.getByText('SPANLOOM_CAPTURE=content').isVisible()).toBe(said.length === 0);
  });
});
