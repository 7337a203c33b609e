// Opens HTML reports from the disk. Any request, script error or breach of the policy fails the test.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { inFolder } from '../node/fixtures.js';
import { empty, lacks, price, recipe, render, result, runWith, typo } from '../report/runs.js';
import { launchChromium } from './chromium.js';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function open(outcomes, options = {}) {
  inFolder({ 'report.html': await render('html', outcomes) });
  const url = pathToFileURL(resolve('report.html')).href;
  const page = await browser.newPage(options);
  const troubles = [];
  page.on('request', (request) => request.url().startsWith(url) || troubles.push(request.url()));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('pageerror', (error) => troubles.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(url);
  const texts = (selector) => page.locator(selector).allTextContents();
  return {
    page,
    texts,
    follow: (name, within = 'main') => page.locator(within).getByRole('link', { name }).first().click(),
    shows: (selector, expected) => expect.poll(() => texts(selector), { timeout: 10_000 }).toEqual(expected),
  };
}

const at = (path) => `https://shop.example/${path}`;
const misspelled = { ...typo(), excerpt: { before: '{ ', marked: '"autor"', after: ': "A"' } };
const SITE = [
  { ...result(at('book'), misspelled, price('$5')), finalUrl: at('books/1') },
  { ...result(at('lamp'), price('$6'), price('$7', 1)), types: ['Product'] },
  { ...result(at('soup'), lacks('video')), types: ['Recipe'], features: [recipe] },
  { ...result(at('cake')), types: ['Recipe'], features: [{ ...recipe, eligible: true, missingRequired: [] }] },
  empty(at('about')),
  { source: at('gone'), failure: 'The server answered 404.' },
];

test('it says how the site stands, and then the faults, errors first', async () => {
  const { page, texts, shows } = await open(SITE);
  expect(await page.title()).toBe('Structured data report: https://shop.example/');
  expect(await texts('.verdict h2, .figure')).toEqual(['1 of 6 pages has errors', '4 of 6 with structured data']);
  expect(await texts('.legend b')).toEqual(['1', '2', '1', '1', '1']);
  expect(await texts('.bars .row')).toEqual(['Recipe1 of 2', 'Recipe2', 'Book1', 'Product1']);
  expect(await texts('.entry :is(h3, .reach, .source, .fix)')).toEqual([
    ...['"autor" is unknown.', '1 page', '3{ "autor": "A"', 'Change to author'],
    ...['"$5" has a sign.', '2 pages'],
  ]);
  await page.getByText('All 2 pages, 3 times').click();
  await shows('.places a', ['/book', '/lamp']);
});

test('searches and filters narrow the lists, and the back button undoes them', async () => {
  const { page, follow, shows } = await open(SITE);
  await page.getByRole('searchbox').fill('LAMP');
  await shows('.entry :is(h3, .reach)', ['"$6" has a sign.', '1 page']);
  await page.getByRole('searchbox').fill('(');
  await shows('.nothing', ['No page matches.']);
  await page.getByRole('searchbox').fill('');
  await shows('.nothing', []);
  await follow('Errors 1', '.filters');
  await shows('.entry h3', ['"autor" is unknown.']);
  await follow('Recommendations');
  await shows('.lacks :is(h3, code)', ['Recipe lacks', 'video']);
  await follow('Recipe 1 of 2');
  await shows('.entry :is(h3, .blocked)', ['/soup', 'Not eligible: Recipe', '/cake']);
  await shows('.cause', ['Missing (required): image']);
  await follow('Not checked', '.legend');
  await shows('.entry :is(h3, .facts)', ['/gone', 'The server answered 404.']);
  await page.goBack();
  await shows('.entry h3', ['/soup', '/cake']);
});

test('each page has a view, from which the report returns as it was left', async () => {
  const { page, follow, shows } = await open(SITE);
  await page.getByText('All 2 pages').click();
  await follow('/book', '.places');
  await shows('.page :is(h2, p:not(.pills)), .entry h3', [
    at('book'),
    `It leads to ${at('books/1')}`,
    '"autor" is unknown.',
    '"$5" has a sign.',
  ]);
  expect(await page.getByRole('link', { name: 'Open the page' }).getAttribute('href')).toBe(at('book'));
  await follow('Back to the report');
  await shows('.places a', ['/book', '/lamp']);
});

test('it says where to start, and what that would bring', async () => {
  const terms = ['a', 'a', 'a', 'b', 'b', 'c', 'c', 'd'];
  const { texts, follow, shows } = await open([...terms.map((term, n) => result(`${n}`, typo(term))), SITE[1]]);
  expect((await texts('.verdict p')).join()).toMatch(
    /Start with the 4 different errors\. Fixing the 3 most widespread would leave 7 more pages free of errors\.$/,
  );
  await follow('4 different errors');
  await shows('.entry .reach', ['3 pages', '2 pages', '2 pages', '1 page']);
});

test.each([
  ['has no data', [empty('a')], 'No structured data was found'],
  ['could not be read', [{ source: 'a', failure: 'It is gone.' }], '1 page could not be checked'],
  ['is valid in part', [result('a'), empty('b')], '1 of 2 pages has valid structured data'],
])('a site that %s is not called valid', async (_, outcomes, headline) => {
  const { texts } = await open(outcomes);
  expect(await texts('.verdict h2, .tabs [aria-current=true]')).toEqual([headline, `Pages ${outcomes.length}`]);
});

test.each([
  'a</script><img src=x onerror=alert(1)></pre><!--<script>&amp;',
  'javascript:alert(1)//https://example.com/',
  '__proto__',
  'x'.repeat(500),
])('the text %# stays text, and within a narrow window', async (text) => {
  const { page, texts, follow, shows } = await open(runWith(text), { viewport: { width: 360, height: 700 } });
  async function check() {
    for (const summary of await page.locator('main summary').all()) await summary.click();
    expect((await texts('main')).join()).toContain(text);
    expect(await page.locator('body :is(script, pre, a:not([href^="#"])), main img').count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
  await check();
  await follow('Recommendations');
  await shows('.lacks h3', [`${text} lacks`]);
  await check();
  await page.evaluate(() => (location.hash = 'page=1'));
  await shows('.page h2', [text]);
  await check();
});

test('without scripts it shows the summary', async () => {
  const run = [...SITE, ...runWith('</pre><b>')];
  const { texts } = await open(run, { javaScriptEnabled: false });
  expect(await texts('pre')).toEqual([await render('summary', run)]);
});

test('it follows the colour scheme, and prints the faults that the screen holds back', async () => {
  const run = Array.from({ length: 70 }, (_, index) => result(`${index}.html`, typo(`term${index}`)));
  const { page } = await open(run, { colorScheme: 'dark' });
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(15, 19, 19)');
  expect(await page.locator('.entry').count()).toBe(30);
  await page.pdf();
  expect(await page.locator('.entry').count()).toBe(70);
});

test('50,000 pages are all there, and few are drawn', async () => {
  const run = Array.from({ length: 50_000 }, (_, index) =>
    result(at(`p/${index}/`), price(`$${index}`), price(`€${index}`, 1)),
  );
  const { page, follow, shows } = await open(run);
  await page.getByText('All 50,000 pages').click();
  await follow('Pages 50,000');
  await shows('.lead', ['50,000 pages']);
  expect(await page.locator('body *').count()).toBeLessThan(1000);
  await page.getByRole('searchbox').fill('/49999/');
  await shows('.entry h3', ['/49999/']);
  await follow('/49999/');
  await shows('.entry h3', ['"$49999" has a sign.']);
});

const PHONE = { viewport: { width: 375, height: 667 } };
const LONG = Array.from({ length: 40 }, (_, index) => result(at(`p/${index}`), typo(`term${index}`)));
const topOf = (page, selector) =>
  page.locator(selector).evaluate((each) => Math.abs(Math.round(each.getBoundingClientRect().top)));
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

test('a search finds a page without faults, and all its words; the counts follow', async () => {
  const { page, follow, shows } = await open(SITE);
  await page.getByRole('searchbox').fill('cake');
  await shows('.entry h3, .tabs span', ['0', '0', '1', '/cake']);
  await follow('Faults', '.tabs');
  await shows('.nothing, .entry h3', ['No fault matches.', '/cake']);
  await page.getByRole('searchbox').fill('sign  Lamp');
  await shows('.entry h3, .tabs span, .filter', ['1', '0', '1', 'Warnings 1', '"$6" has a sign.']);
});

test('on a phone, going back from the errors leads to the overview', async () => {
  const { page, follow } = await open(LONG, PHONE);
  await follow('40 different errors');
  await expect.poll(() => topOf(page, '.browser')).toBe(0);
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
});

test("a type on a page's view leads to the top of its list", async () => {
  const { page, follow, shows } = await open(LONG);
  await follow('/25');
  await follow('Book', '.page');
  await shows('.lead', ['40 pages']);
  expect(await topOf(page, '.browser')).toBe(0);
});

test('after going back, Tab leads to the next item', async () => {
  const { page, follow, shows } = await open(LONG);
  await follow('Pages 40');
  await page.getByRole('link', { name: '/25' }).press('Enter');
  await shows('.page h2', [at('p/25')]);
  await page.goBack();
  await expect.poll(() => focused(page)).toBe('/25');
  await page.keyboard.press('Tab');
  expect(await focused(page)).toBe('/26');
});

test("a page's view shows its data, or says how to get it", async () => {
  const data = [{ '@type': ['Book'], name: ['Tides'], author: [{ '@type': ['Person'], name: ['Ann'] }] }];
  const kept = await open([{ ...SITE[0], data }]);
  await kept.follow('/book');
  await kept.shows('.tree dt, .totals', ['name', 'author', 'name']);
  const plain = await open([SITE[0]]);
  await plain.follow('/book');
  await plain.shows('.tree, .totals code', ['--keep-data']);
});

test('on a phone, every target is large enough to touch', async () => {
  const { page, follow } = await open(SITE, PHONE);
  const small = () =>
    page
      .locator('a:visible, summary:visible, button:visible, input')
      .evaluateAll((all) =>
        all.filter((each) => each.getBoundingClientRect().height < 44).map((each) => each.textContent),
      );
  await page.getByText('All 2 pages').click();
  await page.locator('.places').waitFor();
  expect(await small()).toEqual([]);
  for (const [name, drawn] of [
    ['Recommendations', '.lacks'],
    ['Pages 6', '.pages'],
    ['/soup', '.page'],
  ]) {
    await follow(name);
    await page.locator(drawn).waitFor();
    expect(await small()).toEqual([]);
  }
});

test('a note is folded until it is opened', async () => {
  const { page, texts, shows } = await open([result('a', { ...misspelled, severity: 'info' })]);
  expect(await texts('.source, .fix')).toEqual([]);
  await page.getByText('Details').click();
  await shows('.source, .fix', ['3{ "autor": "A"', 'Change to author']);
});

test('a count of pages that are not indexable leaves room for the bars', async () => {
  const { page, texts } = await open([{ ...SITE[3], indexable: false }], PHONE);
  expect(await texts('.bars small')).toEqual(['1 on pages that are not indexable']);
  expect((await page.locator('.bars .bar').first().boundingBox()).width).toBeGreaterThan(100);
});
