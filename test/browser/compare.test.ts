// Opens a comparison, and a report with kept data, at the width of a phone.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { sdoValidate } from '../cli/scenario.js';
import { shop } from '../compare/shop.js';
import { inFolder } from '../node/fixtures.js';
import { launchChromium } from './chromium.js';

async function opened(command: string, hash = '') {
  const name = `<b>Lamp</b> ${'x'.repeat(200)}`;
  inFolder({ ...shop('old'), ...shop('new', () => ({ product: { name } })) });
  await sdoValidate(`${command} --output report.html`);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  await page.goto(pathToFileURL(resolve('report.html')).href + hash);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  return { page, name };
}

test('a comparison shows its example, and its pages on request', async () => {
  const { page, name } = await opened('compare old new --rule new-warning=off');
  expect(await page.locator('.versions dd').allInnerTexts()).toEqual(['Lamp 0', `${name.slice(0, 200)}…`]);
  await page.getByText('All 20 pages').click();
  expect(await page.locator('.places li:visible').count()).toBe(20);
});

test("the view of a page shows the page's things", async () => {
  const { page, name } = await opened('new --keep-data', '#page=1');
  expect(await page.locator('.thing b').allInnerTexts()).toEqual(['Organization', 'Product', 'Offer']);
  expect(await page.getByText(name, { exact: true }).isVisible()).toBe(true);
});
