import { expect, test } from 'vitest';
import { findings } from '../../findings.js';
import { located, statements } from './statements.js';

const inside = (type, html) => `<div itemscope itemtype="https://schema.org/${type}">${html}</div>`;
const item = (type, attributes = '', content = '') =>
  `<p ${attributes} itemscope itemtype="https://schema.org/${type}">${content}</p>`;

test.each([
  [inside('Movie', '<i itemprop="director" itemid="/ines">Ines</i>'), /drop the itemid "\/ines"/],
  [inside('Book', '<i itemprp="name">A</i>'), /"itemprp"/, 'itemprp', 'itemprop'],
  [inside('Book', '<i iteprop="name">A</i>'), /"iteprop"/, 'iteprop', 'itemprop'],
  ['<p itemscope item-type="https://schema.org/Book"><i itemprop="name">A</i>', /"item-type"/, 'item-type', 'itemtype'],
  ['<p itemscop itemtype="https://schema.org/Book">', /"itemscop"/, 'itemscop', 'itemscope'],
  [inside('Offer', '<link itemprop="availability" itemtype="https://schema.org/InStock">'), /href/, 'itemtype', 'href'],
  [inside('Book', item('Person', 'itemprop="author"', '\n By <b>Ines</b>')), /The text "By Ines"/],
  [inside('Book', item('Organization', 'itemprop="publisher" content="Acme"')), /The text "Acme"/],
  [inside('Product', item('AggregateOffer')), /the Product around it; add itemprop="offers"/],
  [inside('Product', item('Rating')), /move it into the thing/],
  [inside('Question', item('Answer')), /add itemprop="acceptedAnswer"/],
  [inside('FAQPage', item('Question')), /add itemprop="mainEntity"/],
  [inside('Store', item('PostalAddress')), /add itemprop="address"/],
  [inside('Book', '<i itemprop-reverse="hasPart">A</i>'), /needs an item or a link/],
])('%s loses data', async (html, cause, replaces?, suggestion?) => {
  const found = await findings(html);
  expect(found.map((each) => [each.code, each.replaces, each.suggestion])).toEqual([
    ['dropped-data', replaces, suggestion],
  ]);
  expect(found[0].message).toMatch(cause);
});

test.each([
  inside('Book', '<li itemid="7">A</li>'),
  inside('Book', '<link itemprop="url" itemid="/a" href="/a">'),
  inside('Book', '<a-list items="3" item-type="row" item-id="7" item-prop="rowLabel" itemscopes></a-list>'),
  inside('Book', item('Person', 'itemprop="author" itemid="/ines"', 'Ines')),
  inside('Book', item('Person', 'itemprop="author"', '<svg><title>Icon</title></svg>&nbsp;')),
  inside('Book', item('ReadAction', 'itemprop="potentialAction"', 'Read')),
  inside('WebPage', item('WPHeader', 'itemprop="hasPart"', 'Welcome')),
  inside('WebPage', item('Thing', 'itemprop="mainEntity"', 'word '.repeat(50))),
  item('Person', '', 'Ines'),
  inside('WebPage', item('Person')),
  inside('WebPage', item('Question')),
  inside('Book', item('Person', 'itemprop="author"', '...')),
  inside('WebPage', item('PostalAddress')),
  inside('WebPage', item('Offer', '', '<b itemprop="itemOffered">Oar</b>')),
  inside('WebPage', item('Offer', 'itemid="#offer"')),
  item('Offer'),
])('%s loses nothing', async (html) => {
  expect(await findings(html)).toEqual([]);
});

test.each([
  '<p itemscope itemtyp="https://schema.org/Book"><i itemprop="isbn">9780306406158</i>',
  '<p itemscope itemtype="Book"><i itemprop="isbn">9780306406158</i>',
  inside('Book', '<i itemporp="isbn">9780306406158</i>'),
])('what lies under the fault of %s is checked', async (html) => {
  expect((await findings(html)).map(({ code }) => code)).toEqual(['dropped-data', 'invalid-checksum']);
});

test('the link of a breadcrumb that lacks itemscope is read as other readers take it', async () => {
  const link = '<a itemprop="item" itemtype="https://schema.org/Thing" href="https://example.com/">';
  const html = inside('ListItem', `${link}<b itemprop="name">A</b></a>`);
  expect(await statements(html)).toEqual(['_:a type ListItem', '_:a item <https://example.com/>', '_:a name "A"']);
  expect((await findings(html)).map(({ rule }) => rule)).toEqual(['needless-itemtype']);
});

test.each(['schema./org', 'shema.org', 'scheam.org'])('the host %s is taken for a typo', async (host) => {
  const tag = `<p itemscope itemtype="https://${host}/Book">`;
  expect(await located(tag)).toEqual([`misspelled-namespace ${tag}`]);
});
