import { expect, test } from 'vitest';
import { fix } from '../../src/index.js';

const thing = (type, members) => JSON.stringify({ '@context': 'https://schema.org', '@type': type, ...members });

async function fixedValue(path, value, options = {}) {
  const [type, property] = path.split('.');
  return JSON.parse((await fix(thing(type, { [property]: value }), options)).text)[property];
}

test.each([
  ['Recipe.cookTime', '1.30 h'],
  ['Recipe.cookTime', '3.45 min'],
  ['Event.startDate', '2031-05-25 09:00-1100'],
  ['Event.startDate', '2031-05-25 10:00-11'],
  ['Event.startDate', 'May 25, 2031 7pm +1'],
  ['Event.startDate', '1403/05/25'],
  ['Event.startDate', '25/05/2567'],
  ['Book.url', '/a /b'],
])('%s "%s" has a second reading, and no safe fix', async (path, value) => {
  expect(await fixedValue(path, value)).toBe(value);
});

test('no fix turns pence into pounds', async () => {
  expect(await fixedValue('Offer.priceCurrency', 'GBp', { unsafeFixes: true })).toBe('GBp');
});

test.each([
  ['Recipe.cookTime', '1.5 hours', 'PT1.5H'],
  ['Event.startDate', '2031-05-25 10:00+02', '2031-05-25T10:00+02:00'],
  ['Event.startDate', '2031-05-25 10:00:00-05', '2031-05-25T10:00:00-05:00'],
  ['Event.startDate', '2031-05-25 19:30 UTC+2', '2031-05-25T19:30+02:00'],
  ['Place.name', 'KÃ–LN', 'KÖLN'],
  ['Place.name', 'SÃƒO PAULO', 'SÃO PAULO'],
  ['Place.name', 'ESTACIÃ“N', 'ESTACIÓN'],
  ['Place.name', 'æ—¥æœ¬ Nikeéž‹', '日本 Nike鞋'],
])('%s "%s" is safely fixed', async (path, value, meant) => {
  expect(await fixedValue(path, value)).toBe(meant);
});

test.each(['PÍŠE', 'Úžasný', 'též…', 'IRMÃ–IRMÃO', 'AMANHÃ”'])('%s stays beside misread text', async (word) => {
  expect(await fixedValue('Book.name', word)).toBe(word);
  expect(await fixedValue('Book.name', `${word} CafÃ© ÐŸÑ€Ð¸`, { unsafeFixes: true })).toBe(`${word} Café При`);
});

test('a string that goes on in the next line is not split', async () => {
  const text = '{"@context":"https://schema.org","@type":"Book","keywords":["long "\n"text"]}';
  expect((await fix(text)).text).toBe(text);
});

const price = (attributes, text) =>
  `<p itemscope itemtype="https://schema.org/Offer"><b itemprop="price" ${attributes}>${text}</b></p>`;

test.each([
  ...['v-bind="a"', '{...a}', 'rv-text="a"', 'text.bind="a"', 'runat=server', 'data-price'].map((each) => [
    each,
    '19,99',
  ]),
  ['', '<!-- BEGIN a -->19,99<!-- END a -->'],
  ['', '<slot>19,99</slot>'],
  ['', '<i v-if="a">1</i>9,99'],
  ['', '1<del>9</del>,99'],
])('pinning a value is unsafe where a program may change it: %s %s', async (attributes, text) => {
  const page = price(attributes, text);
  expect((await fix(page)).text).toBe(page);
  expect((await fix(page, { unsafeFixes: true })).text).toBe(price(`content="19.99" ${attributes}`, text));
});

test('the value of a plain element is pinned', async () => {
  const { text } = await fix(price('class="a > b" id=c', '19<sup>,99</sup>'));
  expect(text).toBe(price('content="19.99" class="a > b" id=c', '19<sup>,99</sup>'));
});

test('a profile does not hold back a fix that lets it see a thing', async () => {
  const item = (scope) => `<p ${scope}itemtype="https://schema.org/Product"><b itemprop="name">Lamp</b></p>`;
  const { text, report } = await fix(item(''), { profiles: ['google'], unsafeFixes: true });
  expect([text, report.valid]).toEqual([item('itemscope '), false]);
});
