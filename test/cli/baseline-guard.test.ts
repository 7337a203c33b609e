import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inFolder, page, write } from '../node/fixtures.js';
import { reply, serve } from '../node/server.js';
import { findings, refusal, sdoValidate } from './scenario.js';

const thing = (type, members) => page(JSON.stringify({ '@context': 'https://schema.org', '@type': type, ...members }));
const offers = { '@type': 'Offer', price: 20, priceCurrency: 'EUR' };
const lamp = (members = {}) => thing('Product', { name: 'Lamp', image: 'https://quay.test/a.jpg', offers, ...members });
const firm = thing('Organization', { name: 'Quay' });
const GOOGLE = '--baseline b.json -p google --rule profile-recommended=off';

async function messages(line: string) {
  const { results } = JSON.parse((await sdoValidate(`${line} -f json`)).stdout);
  return results.flatMap((result) => result.messages.map(({ rule, message }) => `${rule}: ${message}`));
}

describe('lost markup', () => {
  async function adopt(before = firm + lamp()) {
    inFolder({ 'site/a.html': before });
    await sdoValidate(`site ${GOOGLE} --update-baseline`);
  }

  test('a type and its features are one regression', async () => {
    await adopt();
    write({ 'site/a.html': firm });
    expect(await messages(`site ${GOOGLE}`)).toEqual([
      'lost-type: Since the baseline, the page has lost Product, and so Merchant listing and Product snippet.',
    ]);
    expect(await findings('site --baseline b.json --rule regression=off')).toEqual([0]);
    write({
      'c.json': JSON.stringify({ version: 1, overrides: [{ files: ['/a.html'], rules: { regression: 'warning' } }] }),
    });
    expect(await findings(`site ${GOOGLE} -c c.json`)).toEqual([0, 'site/a.html warning regression']);
  });

  test('a run says so when the baseline knows none of its sources', async () => {
    await adopt();
    write({ 'out/a.html': firm });
    expect((await sdoValidate(`out ${GOOGLE}`)).stderr).toContain('None of these sources is in the baseline');
    expect((await sdoValidate(`site out ${GOOGLE}`)).stderr).toBe('');
  });

  test('a feature counts only under its profile', async () => {
    await adopt();
    write({ 'site/a.html': firm + lamp({ image: undefined }) });
    expect(await messages(`site ${GOOGLE} --rule profile-required=off`)).toEqual([
      'lost-feature: The page was eligible for Merchant listing in the baseline, and no longer is; see to image.',
    ]);
    expect(await findings('site --baseline b.json')).toEqual([0]);
  });

  test.each([
    ['a narrower type', firm, thing('Corporation', { name: 'Quay' }), [0]],
    ['a thing that moves into another', firm, thing('Book', { publisher: { '@type': 'Organization' } }), [0]],
    ['a part that goes', thing('Book', { publisher: { '@type': 'Organization' } }), thing('Book', {}), [0]],
    [
      'a thing that goes, and leaves a part of its type',
      firm + thing('Book', { publisher: { '@type': 'Organization' } }),
      thing('Book', { publisher: { '@type': 'Organization' } }),
      [1, 'site/a.html error regression'],
    ],
  ])('%s', async (_, before, after, expected) => {
    await adopt(before);
    write({ 'site/a.html': after });
    expect(await findings('site --baseline b.json')).toEqual(expected);
  });

  test('the main entity of a page counts as a type of its own', async () => {
    await adopt(thing('WebPage', { mainEntity: { '@type': 'Book' } }));
    write({ 'site/a.html': thing('WebPage', {}) });
    expect(await messages('site --baseline b.json')).toEqual([
      'lost-type: Since the baseline, the page has lost Book.',
    ]);
  });

  test('a page is guarded in another file that serves it, and one that is gone is named', async () => {
    inFolder({ 'site/a.html': firm + lamp({ colr: 'red' }), 'site/b.html': firm + lamp(), 'site/c.html': firm });
    await sdoValidate('site --baseline b.json --update-baseline');
    for (const name of 'abc') rmSync(`site/${name}.html`);
    write({ 'site/a/index.html': firm + lamp({ colr: 'red' }), 'site/b/index.html': firm });
    expect(await findings('site --baseline b.json')).toEqual([1, 'site/b/index.html error regression']);
    expect((await sdoValidate('site --baseline b.json')).stderr).toBe(
      'sdo-validate: The baseline has 1 file with data that no longer exists: site/c.html.\n',
    );
  });

  test('an update keeps the accepted findings of a page that was not read', async () => {
    await adopt(lamp({ colr: 'red' }));
    write({ 'c.json': JSON.stringify({ version: 1, limits: { documentSize: 10 } }) });
    await sdoValidate(`site ${GOOGLE} -c c.json --update-baseline`);
    expect(await findings(`site ${GOOGLE}`)).toEqual([0]);
  });

  test('a page that was not read has lost nothing, and keeps its record', async () => {
    await adopt();
    write({ 'c.json': JSON.stringify({ version: 1, limits: { documentSize: 10 } }) });
    expect((await findings(`site ${GOOGLE} -c c.json`)).slice(1)).toEqual(['site/a.html error limit-exceeded']);
    await sdoValidate(`site ${GOOGLE} -c c.json --update-baseline`);
    expect(JSON.parse(readFileSync('b.json', 'utf8')).pages['site/a.html'].types).toEqual({
      Organization: 1,
      Product: 1,
    });
  });

  test('results hold data only if it was asked for', async () => {
    await adopt();
    const hasData = async (flag) => 'data' in JSON.parse((await sdoValidate(`site ${GOOGLE} -f jsonl ${flag}`)).stdout);
    expect([await hasData(''), await hasData('--keep-data')]).toEqual([false, true]);
  });
});

test.each([
  ['site/2025/b/index.html', { nmae: 'B', offers: { ...offers, price: '$6' } }, []],
  ['site/2024/b.html', { colr: 'red' }, ['error unknown-term']],
  ['site/other/b.html', { nmae: 'B' }, ['error unknown-term']],
  ['site/2024/clean.html', { nmae: 'B' }, ['error unknown-term']],
])('with --accept-repeats, %s may not have more than its neighbours', async (name, members, expected) => {
  inFolder({
    'site/2024/a.html': lamp({ nmae: 'A', offers: { ...offers, price: '$5' } }),
    'site/2024/clean.html': lamp(),
  });
  await sdoValidate('site --baseline b.json --update-baseline');
  write({ [name]: lamp(members) });
  const found = await findings('site --baseline b.json --accept-repeats');
  expect(found.slice(1)).toEqual(expected.map((each) => `${name} ${each}`));
});

test('findings that no longer occur are counted, but not those of sources that were left out', async () => {
  const faulty = lamp({ nmae: 'A' });
  inFolder({ 'a.html': faulty, 'b.html': faulty, 'c.html': faulty });
  await sdoValidate('. --baseline b.json --update-baseline');
  write({ 'a.html': lamp() });
  rmSync('b.html');
  expect(await sdoValidate('a.html --baseline b.json')).toMatchObject({
    status: 0,
    stderr:
      'sdo-validate: The baseline has 2 findings that this run did not find. --update-baseline drops what is fixed.\n' +
      'sdo-validate: The baseline has 1 file with data that no longer exists: b.html.\n',
  });
  expect(await sdoValidate('a.html --accept-repeats')).toEqual(refusal('--accept-repeats needs --baseline FILE.'));
});

test('an override that matches nothing in a folder is named', async () => {
  const overrides = ['site/lamp/**', 'a.html'].map((pattern) => ({ files: [pattern], expectType: 'Product' }));
  inFolder({ 'site/a.html': lamp(), 'c.json': JSON.stringify({ version: 1, overrides }) });
  expect((await sdoValidate('site -c c.json')).stderr).toBe(
    'sdo-validate: overrides: The one for "site/lamp/**" matched no source of this run.\n',
  );
  expect((await sdoValidate('site/a.html -c c.json')).stderr).toBe('');
});

describe('on another host', () => {
  async function site(pageAt: (origin: string) => string, path = '/a') {
    const routes = {};
    const { origin } = await serve(routes);
    routes[path] = reply('text/html', pageAt(origin));
    return origin + path;
  }
  const codes = async (line) =>
    (await findings(`${line} --baseline b.json`)).slice(1).map((each) => each.split(' ').at(-1));
  const badUrl = (origin: string) => lamp({ url: `${origin}/a b` });

  test('values may hold the host, and losses are still seen', async () => {
    inFolder();
    const live = await site((origin) => firm + badUrl(origin));
    expect((await sdoValidate(`${live} --baseline b.json --update-baseline`)).stderr).toContain('Wrote 1 finding');
    expect(await codes(await site((origin) => firm + badUrl(origin), '/a/'))).toEqual([]);
    expect(await codes(await site(badUrl))).toEqual(['regression']);
  });

  test('two sites of one run are kept apart', async () => {
    inFolder();
    const [shop, about] = [() => lamp({ nmae: 'A' }), () => firm];
    const [liveShop, liveAbout] = [await site(shop), await site(about)];
    await sdoValidate(`${liveShop} ${liveAbout} --baseline b.json --update-baseline`);
    expect(await codes(`${await site(about)} ${await site(shop)}`)).toEqual([]);
    expect(await codes(`${await site(shop)} ${liveShop} ${liveAbout}`)).toEqual(['unknown-term']);
    expect(await codes(`${await site(shop)} ${liveShop}`)).toEqual(['regression', 'unknown-term']);
  });

  test('version 2 holds for its own host only', async () => {
    const entries = [{ code: 'unknown-term', path: 'Product.nmae', count: 1 }];
    inFolder({ 'b.json': JSON.stringify({ version: 2, findings: { 'https://quay.test/a': entries } }) });
    expect(await codes(await site(() => lamp({ nmae: 'A' })))).toEqual(['unknown-term']);
  });

  test('the graphs of a dump may move, if they are of one site', async () => {
    const row = (host) => `_:b <https://schema.org/autor> "A" <https://${host}/a> .\n`;
    inFolder({ 'one.nq': row('a.test'), 'two.nq': row('a.test') + row('b.test') });
    await sdoValidate('one.nq two.nq --baseline b.json --update-baseline');
    write({ 'one.nq': row('c.test'), 'two.nq': row('a.test') + row('c.test') });
    expect(await findings('one.nq two.nq --baseline b.json')).toEqual([1, 'two.nq error unknown-term']);
  });
});
