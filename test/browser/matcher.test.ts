import { afterAll, expect, test } from 'vitest';
import { toBeValidStructuredData } from '../../src/matchers/index.js';
import { BAD, GOOD, page } from '../node/fixtures.js';
import { reply, serve } from '../node/server.js';
import { launchChromium } from './chromium.js';

const browser = await launchChromium();
afterAll(() => browser.close());

const verdictOf = async (received) => (await toBeValidStructuredData(received)).message().split('\n').at(-1);

test('the matcher sees into shadow trees, with each child in its slot', async () => {
  const tab = await browser.newPage();
  const shadow = `<p itemscope itemtype="https://schema.org/Book"><slot></slot></p><script type="application/ld+json">${BAD}</script>`;
  await tab.setContent(
    `<main><div><template shadowrootmode="open">${shadow}</template><b itemprop="name">Tides</b></div></main>`,
  );
  for (const received of [tab, tab.locator('main')])
    expect(await verdictOf(received)).toBe('1 error in 1 source (4 statements checked).');
});

test('the matcher reads a response of Playwright in its charset', async () => {
  const body = Buffer.from(page(GOOD.replace('"name"', '"nam\xe8"')), 'latin1');
  const { origin } = await serve({ '/': reply('text/html; charset=iso-8859-2', body) });
  const tab = await browser.newPage();
  for (const response of [await tab.goto(origin), await tab.request.get(origin)])
    expect((await toBeValidStructuredData(response)).message()).toContain('no property "namč"');
});
