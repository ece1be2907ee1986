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

const ALL = ['GET /cart', 'GET /ask', 'GET /pay', 'GET /stock'];
const listed = () => soon(namesIn(page, 'Traces'));
const focused = () => soon(() => page.locator(':focus').allTextContents());
const field = (name: string) => page.getByLabel(name, { exact: true });

async function openList(path = '/') {
  await sendRequests(tab.url, [
    { path: '/cart', agoMs: 1000, ms: 5, attributes: { tier: 'gold', region: 'eu' } },
    { path: '/ask', agoMs: 2000, ms: 1500, model: 'small', attributes: { 'session.id': 's1', tier: 'gold' } },
    { path: '/pay', agoMs: 3000, ms: 80, fails: true },
  ]);
  await sendRequests(tab.url, [{ path: '/stock', agoMs: 30 * 60_000, ms: 20 }], 'inventory');
  await page.goto(path);
  await page.getByText('Live', { exact: true }).waitFor();
}

test('an empty Studio shows the two lines, and gives way to the first trace', async () => {
  await page.goto('/');
  await soon(() => page.locator('pre').allTextContents()).toEqual([
    'app.use(tracingMiddleware());',
    `OTEL_EXPORTER_OTLP_ENDPOINT=${tab.url} npm start`,
  ]);
  await sendRequests(tab.url, [{ path: '/first' }]);
  await listed().toEqual(['GET /first']);
  expect(tab.problems).toEqual([]);
});

test('traces are listed newest first, and a click anywhere on a row opens one', async () => {
  await openList();
  await listed().toEqual(ALL);
  const row = page.getByRole('row', { name: 'GET /ask' });
  const cells = await row.getByRole('cell').allTextContents();
  expect(cells.slice(1, -1)).toEqual(['GET /asksmall', 'shop', '200', '2', '1,200', '$0.25', '1.5 s']);
  expect(await page.getByRole('row', { name: 'GET /pay' }).textContent()).toContain('5001 error');
  await row.click();
  expect(page.url()).toBe(`${tab.url}/traces/${tab.store.list({ model: 'small' }).traces[0]?.traceId}`);
  expect(tab.problems).toEqual([]);
});

test.each([
  ['Search', 'q', 'OUT OF stock', ['GET /pay']],
  ['Service', 'service', 'inventory', ['GET /stock']],
  ['Route', 'route', 'GET /cart', ['GET /cart']],
  ['Status', 'status', 'error', ['GET /pay']],
  ['Model', 'model', 'small', ['GET /ask']],
  ['Session', 'session', 's1', ['GET /ask']],
  ['Shortest duration in ms', 'minMs', '50', ['GET /ask', 'GET /pay']],
  ['Longest duration in ms', 'maxMs', '50', ['GET /cart', 'GET /stock']],
  ['Time range', 'range', '5m', ['GET /cart', 'GET /ask', 'GET /pay']],
])('the filter "%s" is kept in the address', async (label, name, value, expected) => {
  await openList();
  const isChoice = await field(label).evaluate((element) => element.tagName === 'SELECT');
  await (isChoice ? field(label).selectOption(value) : field(label).fill(value));
  await listed().toEqual(expected);
  expect([...new URL(page.url()).searchParams]).toEqual([[name, value]]);

  await page.reload();
  await listed().toEqual(expected);
  expect(await field(label).inputValue()).toBe(value);

  await page.goBack();
  await listed().toEqual(ALL);
  expect(await field(label).inputValue()).toBe('');
});

test('attribute filters add up, and come off one by one', async () => {
  await openList('/?attribute=tier%3Dgold');
  await listed().toEqual(['GET /cart', 'GET /ask']);
  await field('Attribute').fill('region');
  await page.keyboard.press('Enter');
  await listed().toEqual(['GET /cart']);
  await field('Remove region').click();
  await listed().toEqual(['GET /cart', 'GET /ask']);
  await page.getByRole('link', { name: 'Clear' }).click();
  await listed().toEqual(ALL);
});

test('the live feed adds only what matches the filter', async () => {
  await openList('/?status=error&route=GET+/late');
  await page.getByText('No traces match').waitFor();
  await sendRequests(tab.url, [
    { path: '/late' },
    { path: '/other', fails: true },
    { path: '/late', fails: true },
  ]);
  await listed().toEqual(['GET /late']);
});

test('pages lead to older traces and back, and a new filter starts again', async () => {
  await openList('/?limit=1');
  const turn = (name: string) => page.getByRole('link', { name, exact: true }).click();
  for (const name of ALL.slice(1)) {
    await turn('Older');
    await listed().toEqual([name]);
  }
  expect(await page.getByRole('link', { name: 'Older' }).count()).toBe(0);
  await turn('Newer');
  await listed().toEqual(['GET /pay']);
  await field('Service').selectOption('shop');
  await listed().toEqual(['GET /cart']);
});

test('keys search, move and open, and the way back keeps the place', async () => {
  await openList();
  await listed().toEqual(ALL);
  for (const key of ['j', 'j', 'ArrowDown', 'k']) await page.keyboard.press(key);
  await focused().toEqual(['GET /ask']);
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/traces\/\w{32}/);
  await page.goBack();
  await focused().toEqual(['GET /ask']);

  await page.keyboard.press('/');
  await page.keyboard.type('/ask');
  await listed().toEqual(['GET /ask']);
  expect(await field('Search').inputValue()).toBe('/ask');
  await page.keyboard.press('ArrowDown');
  await focused().toEqual(['GET /ask']);
});

test('rows hold still while the keys are on them', async () => {
  await openList();
  await listed().toEqual(ALL);
  await page.keyboard.press('j');
  await sendRequests(tab.url, [{ path: '/new' }]);
  await page.getByText('1 new trace').waitFor();
  await listed().toEqual(ALL);
  await page.keyboard.press('Escape');
  await listed().toEqual(['GET /new', ...ALL]);
});

test('nothing is recorded during a pause', async () => {
  await openList();
  await field('Pause recording').click();
  await page.getByText('Recording is paused').waitFor();
  await sendRequests(tab.url, [{ path: '/unseen' }]);
  await page.getByText('(1 so far)').waitFor();
  await field('Resume recording').click();
  await page.getByText('Live', { exact: true }).waitFor();
  await sendRequests(tab.url, [{ path: '/seen' }]);
  await listed().toEqual(['GET /seen', ...ALL]);
});

test('a lost feed is announced, and the list catches up when it is back', async () => {
  await sendRequests(tab.url, [{ path: '/before', agoMs: 1000 }]);
  await page.route('**/api/live', (route) => route.abort());
  await page.goto('/');
  await soon(() => page.getByRole('alert').textContent()).toContain('connection to Studio is lost');
  await listed().toEqual(['GET /before']);
  await sendRequests(tab.url, [{ path: '/meanwhile' }]);
  await page.unrouteAll();
  await listed().toEqual(['GET /meanwhile', 'GET /before']);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test.each(['minMs', 'range'])('a bad %s in the address is named, with a way out', async (name) => {
  await openList(`/?${name}=soon`);
  await soon(() => page.getByRole('alert').textContent()).toContain(name);
  await page.getByRole('link', { name: 'Show all traces' }).click();
  await listed().toEqual(ALL);
});

test('markup stays text, and long names fit a narrow window', async () => {
  const markup = `<img src=x onerror=alert(1)><b>${'wide '.repeat(15)}</b>`;
  await sendRequests(tab.url, [{ path: markup, model: markup }], markup);
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto(`/?${new URLSearchParams({ service: markup, model: markup, q: markup })}`);
  await listed().toEqual([`GET ${markup}`]);
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await sidewaysOverflow(page)).toBe(0);
  expect(tab.problems).toEqual([]);
});

test('the theme follows the system until it is switched, and is then remembered', async () => {
  const background = () => soon(() => page.evaluate('getComputedStyle(document.body).backgroundColor'));
  const [light, dark] = ['rgb(248, 248, 250)', 'rgb(14, 15, 19)'];
  await page.goto('/');
  await background().toBe(light);
  await page.emulateMedia({ colorScheme: 'dark' });
  await background().toBe(dark);
  await field('Switch to the light theme').click();
  await background().toBe(light);
  await page.reload();
  await background().toBe(light);
});

test('the Traces tab leads back to the list as it was filtered', async () => {
  await openList('/?status=error');
  await page.getByRole('link', { name: 'GET /pay' }).click();
  await page.getByRole('navigation', { name: 'Screens' }).getByText('Traces').click();
  await listed().toEqual(['GET /pay']);
  await focused().toEqual(['GET /pay']);
});
