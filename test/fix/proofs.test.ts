import { describe, expect, test } from 'vitest';
import { fix, validate } from '../../src/index.js';
import { edited, offer, script } from './rows.js';

const thing = (type, members) => JSON.stringify({ '@context': 'https://schema.org', '@type': type, ...members });
const kindOf = ({ fix }) => (!fix ? 'no fix' : fix.safe ? 'safe' : 'unsafe');
const messagesOf = async (text, options = {}) => (await validate(text, { fixes: true, ...options })).messages;

/** Each row is a value, its one finding's suggestion, and what kind of fix that has. */
function values(place, rows) {
  const [type, property] = place.split('.');
  test.each(rows)(`${property} %j`, async (written, ...[suggestion, kind]) => {
    const messages = await messagesOf(thing(type, { [property]: written }));
    expect(messages.map((each) => [each.suggestion, kindOf(each)])).toEqual([[suggestion, kind]]);
  });
}
const none = (...written) => written.map((each) => [each, undefined, 'no fix']);

describe('values', () => {
  values('Event.startDate', [
    ['Sun, 25 May 2031 19:30:00 -0500', '2031-05-25T19:30:00-05:00', 'safe'],
    ['2031-05-25 19:30:00-05:00', '2031-05-25T19:30:00-05:00', 'safe'],
    ['2031-05-25 19:30:00 UTC', '2031-05-25T19:30:00Z', 'safe'],
    ['2031-5-5T9:30', '2031-05-05T09:30', 'safe'],
    ['2031-05-25T19:30:00ZZ', '2031-05-25T19:30:00Z', 'safe'],
    ['May 2031', '2031-05', 'safe'],
    ['Monday, May 25, 2031', '2031-05-25', 'unsafe'],
    ['May 25, 2031 7:30', '2031-05-25T07:30', 'unsafe'],
    ['May 25, 2031 22:00-02:00', '2031-05-25T22:00-02:00', 'unsafe'],
    ['Sun May 25 2031 19:30:00 GMT+0200 (CEST)', '2031-05-25T19:30:00+02:00', 'unsafe'],
    ...none('May 25, 2031 10:00-11:30', '2031-05-25 10:00-11:00', '25.05.2031 18:00-20:00', 'May 25, 2031 7pm-9:00'),
    ...none('May 25, 2031 7:30 PM (EST)', 'May 25, 2031 7:30 (PM)'),
  ]);
  values('Person.birthDate', [['2008-12-31T23:00:00Z', '2008-12-31', 'no fix']]);
  values('OpeningHoursSpecification.opens', [['9:00', '09:00', 'safe']]);
  values('OpeningHoursSpecification.closes', [
    ['5 p.m.', '17:00', 'safe'],
    ['5:00', '05:00', 'unsafe'],
  ]);
  values('Store.openingHours', [
    ['Monday to Friday: 9:00 - 17:00, Sat 10am-2pm', 'Mo-Fr 09:00-17:00, Sa 10:00-14:00', 'safe'],
    ['Tue-Sat 6:00-9:30pm', 'Tu-Sa 18:00-21:30', 'unsafe'],
    ['Mon 9-5pm', 'Mo 09:00-17:00', 'unsafe'],
    ['Mon 9am-5:30', 'Mo 09:00-17:30', 'unsafe'],
    ['Mon 6:00-9:30', 'Mo 06:00-09:30', 'unsafe'],
    ['Mon 09:00-23:59:59', 'Mo 09:00-23:59', 'unsafe'],
    ...none('Mon-Fri 9:00 to 5:00', 'Mon 9am-5pm EST'),
  ]);
  values('Recipe.cookTime', [
    ['1 hour and 30 mins', 'PT1H30M', 'safe'],
    ['1:30:00', 'PT1H30M', 'safe'],
    ['1.500 hours', 'PT1.5H', 'unsafe'],
    ['PTH30M', 'PT30M', 'unsafe'],
  ]);
  values('Book.copyrightYear', none('2019,2020'));
  values('QuantitativeValue.unitCode', [
    ['kgm', 'KGM', 'safe'],
    ['MWh', 'MWH', 'unsafe'],
    ['mAh', 'E09', 'unsafe'],
    ...none('mWh', 'mPa'),
  ]);
  values('Book.name', [
    ['Viel Spaß… Ihr CafÃ©', 'Viel Spaß… Ihr Café', 'safe'],
    ['«\u00a0Le cafÃ© est fermé\u00a0»', '«\u00a0Le café est fermé\u00a0»', 'safe'],
    ['KÃ–LNER CAFÃ‰', 'KÖLNER CAFÉ', 'safe'],
    ['ÐœÐ¸Ñ€ Ð² Ð´Ð¾Ð¼Ðµ', 'Мир в доме', 'safe'],
    ['»PÅ» CafÃ©', '»PŻ Café', 'unsafe'],
  ]);
  values('Book.url', [
    ['https://example.com/my old lamp.jpg', 'https://example.com/my%20old%20lamp.jpg', 'safe'],
    ['https://example.com/lamp see also', 'https://example.com/lamp%20see%20also', 'unsafe'],
  ]);
  values('Product.gtin13', [['4006381 333931', '4006381333931', 'safe']]);
});

test.each([
  ['$12', 'USD', 'formatted-price', 'unsafe'],
  ['12,50 €', 'EUR', 'formatted-price', 'unsafe'],
  ['A$12', 'AUD', 'formatted-price', 'unsafe'],
  ['€5,99', undefined, 'formatted-price', 'no fix'],
  ['50¢', 'USD', 'formatted-price', 'no fix'],
  ['5 LBS', 'USD', 'formatted-price', 'no fix'],
  ['Mex$5', 'MXN', 'formatted-price', 'no fix'],
  ['5 EUR', 'USD', 'conflicting-currency', 'no fix'],
  ['£5', 'EUR', 'conflicting-currency', 'no fix'],
  ['$5', 'AED', 'conflicting-currency', 'no fix'],
  ['US$5', 'CAD', 'conflicting-currency', 'no fix'],
])('the price %s in %s', async (price, priceCurrency, ...expected) => {
  const messages = await messagesOf(thing('Offer', { price, priceCurrency }));
  expect(messages.map((each) => [each.rule, kindOf(each)])).toEqual([expected]);
});

test.each([
  [`"name": 'Tides'\n"sku": "1",\n"mpn": 'A'`, `"name": "Tides",\n"sku": "1",\n"mpn": "A"`],
  [`"name": ['sea' 'moon']`, '"name": ["sea", "moon"]'],
  ['"name": "Tides"\n  sku: "1"', '"name": "Tides",\n  "sku": "1"'],
  ['"name": ["The ""Globe"" hall"]', String.raw`"name": ["The \"\"Globe\"\" hall"]`],
  ['"price": [1 200]', '"price": [1, 200]'],
])('two faults that meet are a guess: %s', async (wrong, right) => {
  expect((await fix(offer(wrong))).text).toBe(offer(wrong));
  expect((await fix(offer(wrong), { unsafeFixes: true })).text).toBe(offer(right));
});

test('no repair buries members in a string', async () => {
  const text = offer(`"name": 'Tides,\n  "sku": "1",\n  "mpn": 'A'`);
  expect((await fix(text, { unsafeFixes: true })).text).toBe(text);
});

test('a block in a comment stays switched off', async () => {
  const [old, live] = [offer('"name":"Old"'), offer('"name":"New"')];
  for (const text of [`<!-- ${old} -->`, `<!-- ${old} -->\n${live}`, `${live}<!-- ${old} -->`].map(script))
    expect((await fix(text)).text).toBe(text);
  expect((await fix(script(`<!-- ${old} -->\n${live}`), { unsafeFixes: true })).text).toBe(script(live));
});

test.each([
  ['<script type="application/ld+json-disabled">@</script>', 'unsafe'],
  ['<script type="application/ld+json-old">@</script>', 'unsafe'],
  ['<script type="text/ld+json">@</script>', 'safe'],
])('the type of %s', async (tag, kind) => {
  expect((await messagesOf(tag.replace('@', offer('"name":"a"')))).map(kindOf)).toEqual([kind]);
});

test.each([
  '<b itemprop="price" th:text="${p.price}">19,99</b>',
  '<b itemprop="price" v-text="price">19,99</b>',
  '<b itemprop="price"><i x-text="price">19,99</i></b>',
  '<b itemprop="price"><!-- ko text: price -->19,99<!-- /ko --></b>',
  '<meta itemprop="price" :content="price" content="19,99">',
])('a value that a template decides has no fix: %s', async (element) => {
  const messages = await messagesOf(`<p itemscope itemtype="https://schema.org/Offer">${element}</p>`);
  expect(messages.map((each) => [each.suggestion, kindOf(each)])).toEqual([['19.99', 'no fix']]);
});

test('code beside an element does not keep its value from being fixed', async () => {
  const page = (added) =>
    `<p itemscope itemtype="https://schema.org/Offer"><b itemprop="price"${added} xml:lang="de" style="a:b">19,99</b>{{ note }}</p>`;
  expect((await fix(page(''))).text).toBe(page(' content="19.99"'));
});

describe('among many fixes', () => {
  const list = (items) => `{"@context":"https://schema.org","@graph":[${items.join()}]}`;
  const item = (key, index) =>
    `{"@type":"Offer","${key}":${index % 3 ? '"2030-01-01"' : '["soon","later"]'},"sku":"${index}"}`;
  const indexes = [...Array(60).keys()];

  test.each([[[]], [['google']]])('only the harmful ones are left out, with the profiles %j', async (profiles) => {
    const given = list(indexes.map((index) => item('ValidFrom', index)));
    const { text, edits, withheld } = await fix(given, { profiles });
    expect(text).toBe(list(indexes.map((index) => item(index % 3 ? 'validFrom' : 'ValidFrom', index))));
    expect([edited(given, edits), withheld]).toEqual([text, 20]);
  });
});

test("a value that cannot be read counts against a fix, even where a profile's finding stands for it", async () => {
  const text = thing('Event', { name: 'Fair', StartDate: ['soon', 'later'] });
  expect(await fix(text, { profiles: ['google'] })).toMatchObject({ text, withheld: 1 });
});
