import { describe, expect, test } from 'vitest';
import { block, codes, findings } from '../findings.js';

const PAGE = { baseIRI: 'https://example.com/page' };
const graph = (...nodes) => block({ '@graph': nodes });
const script = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;

describe('implausible values', () => {
  const entries = (...positions) => positions.map((position) => ({ '@type': 'ListItem', position }));
  test.each([
    [{ datePublished: '2031-08-10T09:00:30Z', dateModified: '2031-08-10T09:00:01Z' }, false],
    [{ datePublished: '2031-08-10T09:00:00Z', dateModified: '2031-08-10T00:00:00Z' }, false],
    [{ datePublished: '2031-08-10T09:00:00Z', dateModified: '2031-08-10T04:00:00' }, false],
    [{ datePublished: '2031-08-10T01:00:00+02:00', dateModified: '2031-08-09' }, false],
    [{ datePublished: '2031-08-10T09:00:00Z', dateModified: '2031-08-10T08:00:00Z' }, true],
    [{ dateCreated: '2031-08-10', dateModified: '2031-08-09' }, true],
    [{ datePublished: ['2031', '2031-08-10', '2031-08-10T23:00:00-05:00'] }, false],
    [{ datePublished: ['2031-08-10', '2030-01-01', '2029-01-01'] }, true],
    [{ prepTime: 'PT1H', cookTime: 'PT0S', totalTime: 'PT60M' }, false],
    [{ cookTime: 'PT3H', totalTime: 'P1M' }, false],
    [{ prepTime: 'P1D', totalTime: 'PT23H' }, true],
    [{ totalTime: 'P0Y0M0DT0H0M0.000S' }, true],
    [{ datePublished: ['2031-08-10', '2031-08-10T09:00:00Z'], dateModified: '2030-01-01' }, true],
    [{ cookTime: 'PT1H', totalTime: 'PT0,5H' }, true],
    [{ recipeInstructions: [1, '01'].map((position) => ({ '@type': 'HowToStep', position })) }, true],
    [{ ratingValue: 4 }, false],
    [{ ratingCount: 0 }, false],
    [{ ratingValue: 4, ratingCount: 0, reviewCount: 2 }, false],
    [{ ratingValue: 0, ratingCount: '0', reviewCount: 0 }, true],
    [{ itemListElement: entries(1, 2, 3) }, false],
    [{ itemListOrder: 'Descending', itemListElement: entries(1, 2, 2) }, false],
    [{ itemListElement: entries(1, '1', 1) }, true],
    [{ itemListElement: { '@list': entries(1, 1) } }, true],
  ])('%j: %s', async (members, isFault) =>
    expect(await codes(block(members))).toEqual(isFault ? ['implausible-value'] : []),
  );

  test('a rating of no votes that is off its scale gets one message', async () => {
    expect(await codes(block({ ratingValue: 0, worstRating: 1, ratingCount: 0 }))).toEqual(['contradiction']);
  });

  test('a placeholder is not also too early', async () => {
    expect(await codes(block({ datePublished: '2031-08-10', dateModified: '1970-01-01' }))).toEqual([
      'placeholder-value',
    ]);
  });
});

describe('dangling references', () => {
  const article = (members) => ({ '@type': 'Article', ...members });
  const by = (id) => article({ author: { '@id': id } });
  const ann = (id) => ({ '@type': 'Person', '@id': id, name: 'Ann' });
  const elsewhere = 'https://example.org/post';

  test.each([
    ['a node in another block', script(block(by('#ann'))) + script(block(ann('#ann')))],
    [
      'a node in Microdata',
      `${script(block(by('#ann')))}<p itemscope itemtype="https://schema.org/Person" itemid="#ann">`,
    ],
    ['an element of the page', `${script(block(by('#bio')))}<p id="bio">`],
    ['another page', block(by('/about#ann'))],
    ['another query', block(by('?author=2#ann'))],
    ['the home page of a site that the page describes', graph({ '@type': 'WebSite', '@id': '/#site' }, by('/#ann'))],
    ['the page itself', block(article({ mainEntityOfPage: { '@id': '' } }))],
    ['a link', block(article({ url: { '@id': '#top' } }))],
    ['a breadcrumb', block({ '@type': 'ListItem', item: { '@id': '#part' } })],
    ['a dump', '_:a <https://schema.org/author> <https://example.com/page#ann> <https://example.com/page> .'],
  ])('not %s', async (_, input) => expect(await codes(input, PAGE)).toEqual([]));

  test.each([
    ['a bare fragment with no base', block(by('#ann')), {}],
    ['its base', graph(by('#ann'), by('#ann')), PAGE],
    ['its canonical link', `<link rel="canonical" href="${elsewhere}">${script(block(by(`${elsewhere}#ann`)))}`, {}],
    ['the nodes that it defines', block({ ...by(`${elsewhere}#ann`), '@id': `${elsewhere}#article` }), {}],
    [
      'the one address of its nodes',
      block({ '@type': 'Book', '@id': 'https://example.org/#book', author: { '@id': 'https://example.org/#ann' } }),
      {},
    ],
    [
      'its base, whatever its meta tags are named',
      `<meta name="author" content="Ann">${script(block(by('#author')))}`,
      PAGE,
    ],
    ['its base, in Turtle', '@prefix s: <https://schema.org/> . [] s:author <#ann> .', PAGE],
    ['its base, in RDFa', '<p vocab="https://schema.org/" typeof="Book"><link property="author" href="#ann">', PAGE],
  ])('a page is known by %s', async (_, input, options) =>
    expect(await codes(input, options)).toEqual(['dangling-reference']),
  );

  test.each([
    ['#organisation', '#organization', '#organization'],
    ['#ann', 'https://example.com/page/#ann', 'https://example.com/page/#ann'],
    ['/#organisation', '/#organization', '/#organization'],
    ['#person1', '#person2', undefined],
  ])('%s beside %s', async (reference, id, suggestion) => {
    expect((await findings(graph(by(reference), ann(id)), PAGE)).map((each) => [each.code, each.suggestion])).toEqual([
      ['dangling-reference', suggestion],
    ]);
  });

  test('the description may lie in a block that could not be read', async () => {
    const broken =
      '<script type="application/ld+json">{"@context": "https://schema.org", "@id": "#ann", "name": Ann}</script>';
    expect(await codes(script(block(by('#ann'))) + broken, PAGE)).toEqual(['invalid-syntax']);
  });
});

describe('merged nodes', () => {
  const thing = (members) => ({ '@type': 'WebPage', '@id': 'https://example.com/a', ...members });
  const item = (name, property = '') =>
    `<p ${property} itemscope itemtype="https://schema.org/WebPage" itemid="/a"><b itemprop="name">${name}</b></p>`;
  const rdfa = (name) =>
    `<p vocab="https://schema.org/" typeof="WebPage" resource="/a"><b property="name">${name}</b></p>`;
  const flat = (...pairs) => pairs.map(([key, text]) => `<urn:a> <https://schema.org/${key}> "${text}" .\n`).join('');

  test.each([
    ['one description with two names', block(thing({ name: ['Tides', 'Oars'], url: ['/a', '/b'] }))],
    ['the same, in Microdata', item('Tides</b><b itemprop="name">Oars')],
    ['the same, in RDFa', rdfa('Tides</b><b property="name">Oars')],
    ['the same, in Turtle', '@prefix s: <https://schema.org/> . <a> s:name "Tides" ; s:name "Oars" .'],
    ['a longer form of a name', graph(thing({ name: 'Tides' }), thing({ name: 'TIDES | Example' }))],
    [
      'two languages',
      graph(
        thing({ name: { '@value': 'Tides', '@language': 'en' } }),
        thing({ name: { '@value': 'Marées', '@language': 'fr' } }),
      ),
    ],
    ['spellings of one name', graph(...['Café & Bar', 'Cafe and Bar', 'cafebar'].map((name) => thing({ name })))],
    ['spellings of one URL', graph(thing({ url: 'http://www.example.com/a/' }), thing({ url: '/a' }))],
    [
      'the label of a breadcrumb',
      graph(thing({ name: 'Tides' }), { '@type': 'ListItem', item: thing({ name: 'Home' }) }),
    ],
    [
      'the same, in Microdata',
      `${item('Tides')}<div itemscope itemtype="https://schema.org/ListItem">${item('Home', 'itemprop="item"')}</div>`,
    ],
    ['two names in a dump', flat(['name', 'Tides'], ['name', 'Oars'])],
  ])('not %s', async (_, input) => expect(await codes(input, PAGE)).toEqual([]));

  test.each([
    [
      'names',
      graph(...['Part 1', 'Part 10', 'Part 3'].map((name, index) => thing({ name, datePublished: `203${index}` }))),
    ],
    ['URLs', graph(thing({ url: '/a' }), thing({ url: '/b' }))],
    [
      'entries of one list',
      block({ itemListElement: ['Tides', 'Oars'].map((name) => ({ '@type': 'ListItem', item: thing({ name }) })) }),
    ],
    ['blocks', script(block(thing({ name: 'Tides' }))) + script(block(thing({ name: 'Oars' })))],
    ['nested objects', block(thing({ name: 'Tides', isPartOf: thing({ name: 'Oars' }) }))],
    ['Microdata', item('Tides') + item('Oars')],
    ['RDFa', rdfa('Tides') + rdfa('Oars')],
    ['Turtle', '@prefix s: <https://schema.org/> . <a> a s:Book ; s:name "Tides" . <a> a s:Book ; s:name "Oars" .'],
    ['a dump', flat(['name', 'Tides'], ['url', '/a'], ['name', 'Oars'], ['url', '/b'])],
  ])('one message for %s', async (_, input) => expect(await codes(input, PAGE)).toEqual(['merged-nodes']));
});
