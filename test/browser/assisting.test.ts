import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../playground/examples.js';
import { explain, PROFILES } from '../../src/index.js';
import { open, usePlayground } from './playground.js';

usePlayground();

const START = '{"@context": "https://schema.org", "@type": "Offer", ';

test('a property and its member are completed as one types, with no network', async () => {
  const { page, editor, paste, text } = await open();
  await page.context().setOffline(true);
  await paste(START);
  for (const [typed, label] of [
    ['"availabilit', 'availability'],
    ['"InStoc', 'InStock'],
  ]) {
    await editor.pressSequentially(typed);
    await page.getByRole('option', { name: new RegExp(`^${label}\\s*ItemAvailability`) }).click();
  }
  expect(await text()).toBe(`${START}"availability": "https://schema.org/InStock"`);
});

test('hover says what a property takes, and links to it', async () => {
  const { page, editor } = await open();
  await editor.getByText('"priceCurrency"').hover();
  const link = page.getByRole('link', { name: 'priceCurrency' });
  expect(await link.getAttribute('href')).toBe('https://schema.org/priceCurrency');
  expect(await page.locator('.term').textContent()).toContain('Takes Text.');
});

test('fix-all guesses only when asked, and can be undone', async () => {
  const { press, codes, text, notice } = await open();
  await press(/^Fix \d safely/);
  await expect.poll(codes).not.toContain('unexpected-value');
  expect(await text()).toContain('"descripton"');
  await press('Undo');
  expect(await text()).toBe(EXAMPLES[0].text);
  await press('Fix 3 with guesses');
  expect(await notice()).toBe('Fixed 3 findings.');
  expect(await codes()).toEqual(['invalid-checksum']);
});

test('the repeats of a finding are fixed together', async () => {
  const { paste, press, text, codes } = await open();
  const list = (key) => `${START}"seller": [{"@type": "Person", "${key}": "A"}, {"@type": "Person", "${key}": "B"}]}`;
  await paste(list('naem'));
  expect(await codes()).toEqual(['unknown-term']);
  await press('Fix these 2');
  expect(await text()).toBe(list('name'));
});

test('a long page opens at its first finding, with its entities folded', async () => {
  const { page, editor, paste, show } = await open();
  const prose = '<p>Words</p>\n'.repeat(500);
  const recipe = readFileSync('examples/recipe.html', 'utf8');
  await paste(prose + recipe.repeat(3).replace('totalTime', 'totalTme') + prose);
  const top = (locator) =>
    locator
      .first()
      .boundingBox()
      .then(({ y }) => y);
  await expect.poll(() => top(editor.locator('.cm-lintRange-error'))).toSatisfy((y) => y > 100 && y < 600);
  await show('Entities');
  expect([await page.locator('.entity').count(), await page.locator('.entity[open]').count()]).toEqual([6, 0]);
});

test('every built-in profile is offered, and they load together', async () => {
  const { page, verdict } = await open();
  const boxes = await page.getByRole('group', { name: 'Profiles' }).getByRole('checkbox').all();
  expect(boxes).toHaveLength(PROFILES.length);
  for (const box of boxes) await box.check();
  expect(await verdict()).toMatch(/^Not valid/);
});

test('features that need work come first, and a retired one last, with its reason', async () => {
  const { page, paste, show } = await open();
  await page.getByLabel('Google rich results').check();
  const graph = [
    { '@type': 'FAQPage' },
    { '@type': 'Recipe', name: 'A', image: 'https://example.com/a.jpg' },
    { '@type': 'Recipe' },
  ];
  await paste(JSON.stringify({ '@context': 'https://schema.org', '@graph': graph }));
  await show('Rich results');
  expect(await page.locator('.feature h3').allTextContents()).toEqual([
    'Recipe Not eligible',
    'Recipe Eligible',
    'FAQ Retired',
  ]);
  expect(await page.locator('.feature').last().textContent()).toContain('Google stopped showing');
});

test('a pasted URL gets the command that checks it', async () => {
  const { page, paste, press, verdict } = await open();
  await page.getByLabel('Google rich results').check();
  await paste('https://example.com/soup?page=2');
  expect(await verdict()).toMatch(/^Not checked/);
  await press('Copy command');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "sdo-validate --profile google 'https://example.com/soup?page=2'",
  );
});

test('what a term means is loaded when it is first asked for', async () => {
  const { page, editor, paste } = await open();
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await editor.getByText('"priceCurrency"').hover();
  const { description } = await explain('priceCurrency');
  expect(await page.locator('.term .meaning p').allTextContents()).toEqual(description.split('\n'));
  expect(requests).toEqual([expect.stringMatching(/descriptions-\w+\.js$/)]);
  await paste(START);
  await editor.pressSequentially('"availabilit');
  const info = () => page.locator('.cm-completionInfo').textContent();
  await expect.poll(info).toBe((await explain('availability')).description);
});

test('Tab takes the item of an open list, and otherwise leaves the editor', async () => {
  const { page, editor, paste, text } = await open();
  await page.clock.install();
  await paste(START);
  await editor.pressSequentially('"itemCondit');
  await page.getByRole('option', { name: /^itemCondition/ }).waitFor();
  await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)').waitFor();
  // A list ignores keys in its first moments.
  await page.clock.runFor(500);
  await page.keyboard.press('Tab');
  expect(await text()).toBe(`${START}"itemCondition": `);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  expect(await editor.evaluate((element) => element.matches(':focus'))).toBe(false);
});

test('rich results say that broken text cannot be read', async () => {
  const { page, paste, show, press, editor } = await open();
  await page.getByRole('checkbox', { name: /Google/ }).check();
  await paste('{"@context": "https://schema.org", "@type": "Recipe", "name": "Soup,\n"image": "a.jpg"}');
  await show(/Rich results/);
  expect(await page.locator('#features').textContent()).toMatch(/^The text cannot be read/);
  await press('Go to the error');
  expect(await editor.evaluate((element) => element.matches(':focus'))).toBe(true);
});

test('own text and profiles come back after several examples', async () => {
  const { page, paste, press, text } = await open();
  const box = page.getByRole('checkbox', { name: /CodeMeta/i });
  await box.check();
  await paste(START);
  await page.locator('#examples').press('ArrowDown');
  await page.locator('#examples').press('ArrowDown');
  expect([await page.locator('#examples').inputValue(), await box.isChecked()]).toEqual([EXAMPLES[1].title, false]);
  await press('Undo');
  expect([await text(), await box.isChecked()]).toEqual([START, true]);
});

test('an empty editor has no graph to copy or download', async () => {
  const { press, show, notice } = await open();
  await press('Clear');
  await show('Normalized');
  await press(/^Copy$/);
  expect(await notice()).toBe('Nothing to copy.');
  await press('Download');
  expect(await notice()).toBe('Nothing to download.');
});
