import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { StudioTab } from './browser.ts';
import { eachTestInATab, namesIn, sendRequests, sidewaysOverflow, soon } from './requests.ts';

let tab: StudioTab;
let page: Page;
eachTestInATab((opened) => {
  tab = opened;
  page = opened.page;
});

const routes = () => soon(namesIn(page, 'Routes'));
const traces = () => soon(namesIn(page, 'Traces'));
const row = (table: string, name: string) =>
  page.getByRole('table', { name: table }).getByRole('row', { name });
const figures = (table: string, name: string) => row(table, name).locator('.number').allTextContents();
const chart = (name: string) => page.getByRole('slider', { name, exact: true });

async function openOverview() {
  const pay = { path: '/pay', agoMs: 60_000, ms: 100 };
  const ask = { path: '/ask', agoMs: 60_000, ms: 2000, model: 'small' };
  await sendRequests(tab.url, [pay, pay, pay, { ...pay, fails: true }, ask, ask]);
  await sendRequests(tab.url, [{ path: '/stock', agoMs: 30 * 60_000 }], 'inventory');
  await page.goto('/overview');
  await routes().toEqual(['GET /pay', 'GET /ask', 'GET /stock']);
}

test('routes and models show their figures', async () => {
  await openOverview();
  const [count, , errors, ...percentiles] = await figures('Routes', 'GET /pay');
  expect([count, errors]).toEqual(['4', '25%']);
  expect(percentiles.map((text) => Math.round(Number.parseFloat(text) / 10))).toEqual([10, 10, 10]);
  expect(await figures('Models', 'small')).toEqual(['2', '0%', '2,000', '400', '$0.50']);
  expect(tab.problems).toEqual([]);
});

test('the range and the service narrow it, and rows carry them to the list', async () => {
  await openOverview();
  await page.getByRole('button', { name: '15m' }).click();
  await routes().toEqual(['GET /pay', 'GET /ask']);
  await row('Models', 'small').getByRole('link').click();
  await traces().toEqual(['GET /ask', 'GET /ask']);
  expect(new URL(page.url()).search).toBe('?range=15m&model=small');

  await page.goBack();
  await page.getByLabel('Service').selectOption('inventory');
  await page.getByText('No spans match').waitFor();
  await page.getByRole('button', { name: '1h' }).click();
  await routes().toEqual(['GET /stock']);
  await page.keyboard.press('j');
  await page.keyboard.press('Enter');
  await traces().toEqual(['GET /stock']);
});

test('pointing at a chart shows its values, and a click lists that moment', async () => {
  await openOverview();
  const position = { x: 1, y: 50 };
  await chart('Requests').hover({ position });
  await soon(() => page.getByRole('tooltip').textContent()).toMatch(/Requests 1$/);
  await chart('Requests').click({ position });
  await traces().toEqual(['GET /stock']);
});

test('keys walk along a chart', async () => {
  await openOverview();
  const tokens = chart('Tokens of small');
  await tokens.press('End');
  while ((await tokens.getAttribute('aria-valuetext'))?.includes('Input 0')) {
    expect(await tokens.getAttribute('aria-valuenow')).not.toBe('0');
    await tokens.press('ArrowLeft');
  }
  expect(await page.getByRole('tooltip').textContent()).toMatch(/Input 2,000Output 400$/);
  await tokens.press('Enter');
  await traces().toEqual(['GET /ask', 'GET /ask']);
});

test('it starts empty, fills by itself, and keeps markup as text in a narrow window', async () => {
  const markup = `<img src=x onerror=alert(1)>${'wide '.repeat(15)}.`;
  await page.goto('/overview');
  await page.getByText('Waiting for your first trace').waitFor();
  await sendRequests(tab.url, [{ path: markup, model: markup }], markup);
  await routes().toEqual([`GET ${markup}`]);
  expect(await page.locator('main img').count()).toBe(0);
  for (const width of [360, 800]) {
    await page.setViewportSize({ width, height: 700 });
    expect(await sidewaysOverflow(page)).toBe(0);
  }
  expect(tab.problems).toEqual([]);
});
