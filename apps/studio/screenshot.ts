// Makes the README's picture from the real page: `npm run screenshot`.
import { writeFileSync } from 'node:fs';
import { launchBrowser } from './test/browser.ts';
import { sendSample } from './test/sample.ts';

const MAX_BYTES = 250_000;

const browser = await launchBrowser();
const tab = await browser.open({ viewport: { width: 1280, height: 750 }, deviceScaleFactor: 1.5 });
try {
  const { page } = tab;
  const { checkout } = await sendSample(tab.url);
  await page.goto(`/traces/${checkout}`);
  await page.getByRole('treeitem').first().click();
  await page.getByRole('complementary').waitFor();
  const picture = await page.screenshot();
  if (tab.problems.length > 0) throw new Error(`The page had problems: ${tab.problems.join('; ')}`);
  if (picture.length > MAX_BYTES)
    throw new Error(`The picture has ${picture.length} bytes, over ${MAX_BYTES}.`);
  writeFileSync(new URL('../../docs/studio.png', import.meta.url), picture);
  console.log(`Wrote docs/studio.png (${picture.length} bytes).`);
} finally {
  await tab.close();
  await browser.close();
}
