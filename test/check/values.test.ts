import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matches } from '../../src/values/lexical.js';
import { VALUE_RULES } from '../../src/rules/value/index.js';
import { termIri } from '../../src/vocabulary/vocabulary.js';
import { bundledVocabulary } from '../../src/vocabulary/bundled.js';
import { block, codes, findings } from '../findings.js';

const PAGE = { baseIRI: 'https://example.com/page' };
const [GARBLED, PLACEHOLDER, IMPLAUSIBLE, NONSTANDARD] = [
  'garbled-text',
  'placeholder-value',
  'implausible-value',
  'nonstandard-value',
];
const described = (key, value) => {
  const [property, type] = key.split('.').reverse();
  return block({ ...(type && { '@type': type }), [property]: value });
};

const NEAR_MISSES = {
  'Thing.name': [
    'R&D; Q&A;',
    'AT&T',
    'a < b > c',
    'I <3 tea',
    'The <div> element',
    'Use <br> for a break',
    'List<T>',
    'SÃO TOMÉ',
    '“AMANHÃ”',
    'MAÇÃ®',
    'Âncora',
    'Ärger',
    'été\xa0»',
    'ĐẤT',
    'Null',
    'Nan',
    'Array of hope',
    'The undefined country',
    'menu2019',
    'edu2018 fair',
    'SKU0026',
    '100% wool',
    '{curly}',
    '[Untitled]',
    '[sic]',
    '["Heroes"] and other songs',
    '100%s of us',
    '$uicideboy$',
    'System.String',
    'Lemon Drop',
    'None',
    '$5 {off}',
    'Example.com',
    '/r/tea',
    'salt&pepper; oil',
    '<a> vs <button>',
    'Ann <ann@example.com>',
    'IRMÃ…',
    '«está»—dijo',
    'hâlâ…”',
    'Peru2026',
  ],
  'Article.description': [
    String.raw`For $\mathrm{{CO}}_{{2}}$ and ${'$'}{n}$ or ${'$'}{xy}^2$`,
    { '@type': 'rdf:HTML', '@value': '<p>A</p>' },
  ],
  'JobPosting.description': ['<p>Nights &amp; days</p>'],
  'Answer.text': ['<p>Write <code>{{ name }}</code> or &lt;b&gt;</p>', 'It prints [object Object].'],
  'SoftwareSourceCode.text': [String.raw`print("\u00e9")`],
  'Article.articleBody': ['<p>A&nbsp;B</p>'],
  'PropertyValue.name': ['https://example.com/terms#depth'],
  mainContentOfPage: ['Close it with </div>.'],
  sku: ['sku00e9'],
  'Book.datePublished': ['1970-01-01'],
  cookTime: ['P1M'],
  polygon: ['0 0 0 1 1 1 0 0'],
  interactivityType: ['Mixed'],
  healthPlanCoinsuranceRate: [0.2, 1],
  url: [
    'https://example.company/',
    'https://example.com.au/',
    'https://example.com/?a=1&copy=2',
    'https://example.com/nullable',
    'https://example.com/undefined-behaviour',
    'https://example.com/docs/js/undefined',
    'https://example.com/go?to=https://example.org/',
    'https://web.archive.org/web/2020/https://example.com/',
    'https://example.com/a%20b%25ab%',
    'https://ann@example.com:8080/',
    'https://bücher.example/',
    'https://my_shop.example.com/',
    'https://[2001:db8::1]/',
    'https://localhost.example.com/',
    'https://10.example.com/',
    'https://example.com/u00e9',
    'team/ann',
  ],
  image: [
    'https://img.example.com/https://example.org/a.jpg',
    'https://example.com/unsafe/https://example.org/a.jpg',
    'https://example.com/300x200/https://example.org/a.jpg',
    'https://example.com/1x1.png',
    'https://example.com/point-blank.gif',
    'data:image/svg+xml,%3Csvg%3E%3Cpath/%3E%3C/svg%3E',
    `data:image/png;base64,${'A'.repeat(400)}`,
  ],
  sameAs: [
    'https://example.social/@ann',
    '/about',
    'ann.html',
    'urn:isni:1',
    'https://web.archive.org/web/2020/https://example.com/',
  ],
  birthDate: ['1970-01-01'],
  temporalCoverage: ['1970-01-01T00:00:00Z'],
  datePublished: ['1970-01-01', '1970-01-01T10:00:00Z', '1970'],
  ratingCount: [0, '-0'],
  value: [-3],
  upvoteCount: [-6],
  fatContent: ['2.5g', '< 1 g', '½ oz', '5 Gramm', '٥ غ'],
  calories: ['95 kcal'],
  width: [1200, '1200'],
  unitCode: ['KGM', 'C62', '4H', 'EA', 'XBX', 'px', 'pixels', 'USD', 'qudt:M', 'https://example.com/unit'],
  email: ['mailto:ann+news@example.co.uk?subject=Hi', "o'neil@example.com", 'änn@bücher.example'],
  urlTemplate: [
    'https://example.com/{+path}{?q,page.no,all*}{&a:3}',
    'https://{lang}.example.com/?q={search_term_string}',
  ],
  inLanguage: ['gsw', 'EN-us', 'es-419', 'zh-yue-HK', 'de-CH-1996', 'en-x-pirate', 'iw', 'en-EU', 'sr-Latn-RS'],
  availableLanguage: ['English', 'fr'],
  addressCountry: ['GB', 'de', 'XK', 'SGP', 'Singapore', '中国'],
  eligibleRegion: ['US-CA', 'EU'],
  priceCurrency: ['ETH', 'SHIB', 'HRK', 'XAU'],
  currenciesAccepted: ['USD, EUR', 'Ithaca HOUR'],
  encodingFormat: ['MP3', 'text/csv; charset=utf-8', 'image/svg+xml'],
  scheduleTimezone: ['America/New_York', 'UTC', 'Etc/GMT+5', 'CET', 'EST'],
  byDay: ['MO', '-1FR', 'Monday', 'https://schema.org/Monday'],
  box: ['51.2 -0.5 51.7 0.3', '51.2,-0.5 51.7,0.3'],
  accessibilityFeature: ['mathml', 'captions', 'displayTransformability/font-size'],
  accessModeSufficient: ['textual,visual'],
  duns: ['15-048-3782'],
  iswcCode: ['T-034.524.680-1'],
  isrcCode: ['GB-AYE-30-00123'],
  sha256: ['main', 'a'.repeat(64)],
  byMonthDay: [31, -1],
};

const FAULTS = [
  ['name', 'Rope &amp;amp; Tackle&#39;s &#x2013; caf&eacute;&#146;', GARBLED, "Rope & Tackle's – café’"],
  ['name', 'A&#27;[31m', GARBLED, undefined],
  ['url', 'https://example.com/?a=1&#038;b=2', GARBLED, 'https://example.com/?a=1&b=2'],
  ['name', '&lt;b&gt;Tin&lt;/b&gt; whistle', GARBLED, 'Tin whistle'],
  ['Product.description', '<article><p>One.</p>\n<P>Two<br>three.</p>', GARBLED, 'One. Two three.'],
  ['Product.description', '<style>p {}</style><p>One.</p>', GARBLED, undefined],
  ['HowToStep.text', 'Stir&nbsp;well', GARBLED, 'Stir\xa0well'],
  ['name', '<img src="a.png">', GARBLED, undefined],
  ['name', 'MÃ¼nchen â€“ ðŸ˜Š', GARBLED, 'München – 😊'],
  ['name', 'ÐœÐ¸Ñ€', GARBLED, 'Мир'],
  ['name', 'CafÃƒÂ©', GARBLED, 'Café'],
  ['Article.articleBody', 'Itâ€™s', GARBLED, 'It’s'],
  ['name', '&alpha;&thinsp;1', GARBLED, 'α\u20091'],
  ['name', '<STRONG>Tin</STRONG><BR>whistle', GARBLED, 'Tin whistle'],
  ['name', '<![CDATA[Tea]]>', GARBLED, 'Tea'],
  ['name', '<div>Cut off', GARBLED, 'Cut off'],
  ['name', '<del>5</del> 4', GARBLED, undefined],
  ['name', 'MÃœNCHEN â˜…', GARBLED, 'MÜNCHEN ★'],
  ['name', 'Viá»‡t', GARBLED, 'Việt'],
  ['name', 'voilÃ tout', GARBLED, undefined],
  ['name', 'u041cu0438u0440 ud83dude00', GARBLED, 'Мир 😀'],
  ['name', 'Itu2019s', GARBLED, 'It’s'],
  ['name', 'Caf\ufffd', GARBLED, undefined],
  ['name', 'Cafu00e9 u2013 itu2019s open', GARBLED, 'Café – it’s open'],
  ['name', String.raw`Caf\u00e9`, GARBLED, 'Café'],
  ...['undefined', 'null null', 'NaN', 'Array', 'By [object Object]', '[object Promise]', 'undefined | Shop'].map(
    (text) => ['author', text, PLACEHOLDER],
  ),
  ...[
    '{{ title }}',
    'Buy {{{product.name}}}',
    '{% if a %}',
    '${post.title}',
    '<%= title %>',
    '<?php echo $a ?>',
    '{!! $title !!}',
    '{$product.name}',
    '#{title}',
    '%%title%%',
    '%title% - Shop',
  ].map((text) => ['headline', text, PLACEHOLDER]),
  ...[
    'https://example.com/a/null?w=3',
    'undefined/blog',
    'https://example.com/undefined/shoes',
    'images/undefined.jpg',
    '//localhost:3000/a',
    'https://example.comundefined',
    'https://example.com/{{ slug }}',
    'http://127.0.0.1:4000/',
    'http://192.168.1.4/a',
    'https://shop.local/',
  ].map((text) => ['url', text, PLACEHOLDER]),
  ['priceCurrency', 'undefined', PLACEHOLDER],
  ['email', '{{ email }}', PLACEHOLDER],
  ['price', '$NaN', PLACEHOLDER],
  ['JobPosting.description', '{{ job.description }}', PLACEHOLDER],
  ['Answer.text', '<p>undefined</p>', PLACEHOLDER],
  ['articleBody', '[object Object]', PLACEHOLDER],
  ['BlogPosting.datePublished', '1970-01-01', PLACEHOLDER],
  ['startDate', '1970-01-01T00:00:00+02:00', PLACEHOLDER],
  ['image', "data:image/svg+xml,%3Csvg viewBox='0 0 4 3'%3E%3C/svg%3E", PLACEHOLDER],
  ['cookTime', 'P30M', IMPLAUSIBLE, 'PT30M'],
  ['calories', '200-300', NONSTANDARD],
  ['unitCode', 'kgm', NONSTANDARD, 'KGM'],
  ['unitCode', '%', NONSTANDARD, 'P1'],
  ['sameAs', 'ann.lee.5', NONSTANDARD],
  ['sameAs', 'https://cloud.example.org/https://cloud.example.org/ann', NONSTANDARD, 'https://cloud.example.org/ann'],
  ['sameAs', 'https://example.org/ann,https://example.net/ann', NONSTANDARD],
  ['url', 'https://example.comimages/a.png', NONSTANDARD],
  ['url', 'htps://example.com/', NONSTANDARD, 'https://example.com/'],
  ['addressCountry', 'ZZ', NONSTANDARD],
  ['line', '51.2 -0.5', NONSTANDARD],
  ['polygon', '0 0 0 1 1 1', NONSTANDARD],
  ['interactivityType', 'passive', NONSTANDARD],
  ['healthPlanCoinsuranceRate', 20, NONSTANDARD],
  ...['1970-01-01T00:00:00.000Z', '1970-01-01T01:00:00+01:00', '1969-12-31T19:00:00-0500', '0001-01-01T00:00:00'].map(
    (text) => ['datePublished', text, PLACEHOLDER],
  ),
  ['uploadDate', '1970-01-20T16:40:00Z', PLACEHOLDER],
  ['image', 'data:image/gif;base64,R0lGODlhAQABAAAAACw=', PLACEHOLDER],
  ['image', 'https://example.com/img/blank.gif', PLACEHOLDER],
  ['numberOfPages', -1, IMPLAUSIBLE],
  ['prepTime', '-PT5M', IMPLAUSIBLE],
  ['Person.name', 'https://example.com/ann', IMPLAUSIBLE],
  ['fatContent', 6.5, NONSTANDARD],
  ['fatContent', 'g fat', NONSTANDARD],
  ['calories', 240, NONSTANDARD, '240 calories'],
  ['unitCode', 'KG', NONSTANDARD, 'KGM'],
  ['unitCode', 'MONTH', NONSTANDARD, 'MON'],
  ['unitCode', 'QQQ', NONSTANDARD],
  ['email', 'ann [at] example [dot] com', NONSTANDARD, 'ann@example.com'],
  ['email', 'Ann <ann@example.com>', NONSTANDARD, 'ann@example.com'],
  ['email', 'a@example.com, b@example.com', NONSTANDARD],
  ['sameAs', 'tidepools', NONSTANDARD],
  ['sameAs', 'https://example.org/in/https://example.org/in/ann', NONSTANDARD, 'https://example.org/in/ann'],
  ['image', 'https://example.comhttps://cdn.example.com/a.png', NONSTANDARD, 'https://cdn.example.com/a.png'],
  ['url', 'https://www.example,com/a', NONSTANDARD, 'https://www.example.com/a'],
  ['url', 'https:///about', NONSTANDARD],
  ['url', 'http://tidepools/', NONSTANDARD],
  ['target', 'https://example.com/?q={search term}', NONSTANDARD],
  ['urlTemplate', 'https://example.com/?q={q', NONSTANDARD],
  ['inLanguage', 'en-UK', NONSTANDARD, 'en-GB'],
  ['knowsLanguage', 'jp', NONSTANDARD, 'ja'],
  ['availableLanguage', 'pt_BR', NONSTANDARD, 'pt-BR'],
  ['addressCountry', 'UK', NONSTANDARD, 'GB'],
  ['addressCountry', 'TX', NONSTANDARD],
  ['discountCurrency', 'NIS', NONSTANDARD, 'ILS'],
  ['encodingFormat', 'image/jpg', NONSTANDARD, 'image/jpeg'],
  ['scheduleTimezone', 'America/New York', NONSTANDARD, 'America/New_York'],
  ['byDay', 'Tue', NONSTANDARD, 'TU'],
  ['box', '51.2 -0.5', NONSTANDARD],
  ['accessibilityFeature', 'closedCaptioning', NONSTANDARD, 'closedCaptions'],
  ['accessibilityHazard', 'No flashing hazard', NONSTANDARD, 'noFlashingHazard'],
  ['iataCode', 'lhr', NONSTANDARD, 'LHR'],
  ['httpMethod', 'get', NONSTANDARD, 'GET'],
  ['vehicleIdentificationNumber', 'Black', NONSTANDARD],
  ['byMonth', 13, NONSTANDARD],
  ['sha256', 'a'.repeat(32), NONSTANDARD],
  ['recipeIngredient', { '@list': ['salt', 'undefined'] }, PLACEHOLDER],
  ['author', '#<Author:0x000055d0>', PLACEHOLDER],
  ['name', '<shop.models.Brand object at 0x7f3a>', PLACEHOLDER],
  ['name', '<no value>', PLACEHOLDER],
  ['keywords', 'System.Collections.Generic.List`1[System.String]', PLACEHOLDER],
  ['brand', 'com.shop.Brand@1b6d3586', PLACEHOLDER],
  ['name', 'ARRAY(0x55d0c8)', PLACEHOLDER],
  ['name', 'ProductDrop', PLACEHOLDER],
  ['name', '%!s(<nil>)', PLACEHOLDER],
  ['sku', 'None', PLACEHOLDER],
  ['logo', 'https:null', PLACEHOLDER],
  ['url', 'https://undefined/a', PLACEHOLDER],
  ['url', 'https://example.com/media/None', PLACEHOLDER],
  ['Product.name', 'Liquid error (line 4): divided by 0', PLACEHOLDER],
  ['Product.name', 'Translation missing: en.title', PLACEHOLDER],
  ['Product.name', 'Notice: Undefined index: a in /www/a.php on line 3', PLACEHOLDER],
  ['ratingValue', '[shop_stars]', PLACEHOLDER],
  ['Product.description', '[vc_row][vc_column]Oak.', PLACEHOLDER],
  ['name', 'Oak [price id="4"]', PLACEHOLDER],
  ['headline', '[node:title] | Quay', PLACEHOLDER],
  ['name', '{product_name}', PLACEHOLDER],
  ['name', '%s', PLACEHOLDER],
  ['name', '$product.name', PLACEHOLDER],
  ['name', '@Model.Title', PLACEHOLDER],
  ['name', '__TITLE__', PLACEHOLDER],
  ['name', '*|FNAME|*', PLACEHOLDER],
  ['name', '#post_title', PLACEHOLDER],
  ['description', 'Just another WordPress site', PLACEHOLDER],
  ['name', 'Auto Draft', PLACEHOLDER],
  ['keywords', "['a', 'b']", GARBLED],
  ['keywords', '[]', GARBLED],
  ['name', '{"en": "Oak"}', GARBLED],
  ['keywords', 'a:1:{i:0;s:3:"oak";}', GARBLED],
  ['keywords', 'Array ( [0] => oak )', GARBLED],
  ['Answer.text', 'u003cpu003eYes.u003c/pu003e', GARBLED, '<p>Yes.</p>'],
  ['Answer.text', 'Itu2019s so.', GARBLED, 'It’s so.'],
  ['contentUrl', 'https://example.com/&ldquo;a&rdquo;.mp4', GARBLED],
  ['name', '2 leeks<br>1 onion', GARBLED, '2 leeks\n1 onion'],
  ['name', '<ul><li>Oak</li><li>Ash</li></ul>', GARBLED, 'Oak\nAsh'],
  ['url', 'https:///www.example.org/a', NONSTANDARD, 'https://www.example.org/a'],
  ['sameAs', 'ann@example.org', NONSTANDARD],
  ['sameAs', 'https://www.facebook.com/Tide Works', NONSTANDARD],
  ['polygon', 'POLYGON ((0 0, 0 1, 1 1, 0 0))', NONSTANDARD],
  ['polygon', '0 0 0 1 1 1 1 0', NONSTANDARD],
  ['line', '0 0 0 1 1', NONSTANDARD],
  ['box', '-165.1,39.3 120.1,40.4', NONSTANDARD],
  ['startDate', '2031-05-25T18:00-20:00', NONSTANDARD],
  ['startDate', '2031-05-25T18:00:00+05:50', NONSTANDARD],
  ['opens', '09:00-17:00', NONSTANDARD],
  ['opens', '10:00-11:30', NONSTANDARD],
  ['image', 'https:False', PLACEHOLDER],
  ['image', 'https://example.com/null.jpg', PLACEHOLDER],
  ['url', 'https://example.com/p?id=undefined', PLACEHOLDER],
  ['price', '[price]', PLACEHOLDER],
  ['name', '[product-title]', PLACEHOLDER],
  ['name', '[Your Company Name]', PLACEHOLDER],
  ['sameAs', 'https://twitter.com/', PLACEHOLDER],
  ['name', "b'Lamp'", GARBLED],
  ['name', "('Lamp',)", GARBLED],
  ['name', "Ann\\'s lamp", GARBLED],
  ['name', 'One.\\nTwo.', GARBLED],
  ['name', 'One.rnrnTwo.', GARBLED],
  ['box', '52 1 50 2', NONSTANDARD],
  ['keywords', "{'a', 'b'}", GARBLED],
  ['keywords', 'c("a", "b")', GARBLED],
];

test.each([
  '[self-titled]',
  'How to use the [gallery ids="1,2"] shortcode',
  'Fix "Warning: Cannot modify header information in wp-config.php on line 3"',
])('the title %s is no debris', async (title) => {
  expect(await findings(described('headline', title), PAGE)).toEqual([]);
});

describe('a near miss gets no message', () => {
  const cases = Object.entries(NEAR_MISSES).flatMap(([key, values]) => values.map((value) => [key, value]));
  test.each(cases)('%s %j', async (key, value) => expect(await findings(described(key, value), PAGE)).toEqual([]));
});

describe('a fault gets one message, and a suggestion that gets none', () => {
  test.each(FAULTS.map(([key, value, code, suggestion]) => [key, value, code, suggestion]))(
    '%s %j',
    async (key, value, code, suggestion) => {
      const found = await findings(described(key, value), PAGE);
      expect(found.map((message) => [message.code, message.suggestion])).toEqual([[code, suggestion]]);
      if (suggestion) expect(await findings(described(key, suggestion), PAGE)).toEqual([]);
    },
  );
});

describe('every syntax', () => {
  const microdata = (inner) => `<div itemscope itemtype="https://schema.org/Product">${inner}</div>`;
  test.each([
    [microdata('<b itemprop="name">A &amp; B</b>'), []],
    [microdata('<b itemprop="name">A &amp;amp; B</b>'), [[GARBLED, 'A & B']]],
    [microdata('<a itemprop="url" href="p?a&amp;amp;b"></a>'), [[GARBLED, 'p?a&b']]],
    [microdata('<a itemprop="name" href="p/7">Oar</a>'), [[IMPLAUSIBLE, undefined]]],
    [microdata('<a itemprop="sameAs" href="@oars"></a>'), [[NONSTANDARD, undefined]]],
    [microdata('<a itemprop="sameAs" href="/@oars"></a>'), []],
    [microdata('<img itemprop="image" src="/blank.gif" data-src="/oar.png">'), [[PLACEHOLDER, '/oar.png']]],
    [microdata('<img itemprop="image" src="/loading.gif" data-src="/oar.png">'), [[PLACEHOLDER, '/oar.png']]],
    [microdata('<img itemprop="image" src="/grey-oar.png">'), []],
    [microdata('<img itemprop="image" src="/oar-small.png" data-src="/oar.png">'), []],
    ['<p vocab="https://schema.org/" typeof="Book"><b property="name">{{ title }}</b>', [[PLACEHOLDER, undefined]]],
    ['[] <https://schema.org/name> "CafÃ©" .', [[GARBLED, 'Café']]],
  ])('%s', async (text, expected) => {
    for (const options of [PAGE, {}])
      expect((await findings(text, options)).map(({ code, suggestion }) => [code, suggestion])).toEqual(expected);
  });
});

test('examples and snippets may have placeholders', async () => {
  const book = { '@type': 'Book', name: '{{ title }}', url: 'http://localhost/', publisher: { '@id': '#press' } };
  const fence = `\`\`\`json\n${JSON.stringify(block(book))}\n\`\`\``;
  expect(await codes(block(book), PAGE)).toEqual([PLACEHOLDER, PLACEHOLDER, 'dangling-reference']);
  expect(await codes(fence, { ...PAGE, format: 'markdown' })).toEqual([]);
  expect(await codes(book, { ...PAGE, snippet: true })).toEqual([]);
});

test.each([
  [undefined, undefined, []],
  [undefined, 'https://example.com/', [PLACEHOLDER]],
  ['file:///site/a.html', 'https://example.com/', [PLACEHOLDER]],
  ['http://localhost:3000/', 'https://example.com/', []],
  ['https://example.com/', 'http://localhost:3000/', [PLACEHOLDER]],
])('a local address on a page at %s with the canonical link %s', async (baseIRI, canonical, expected) => {
  const link = canonical ? `<link rel="canonical" href="${canonical}">` : '';
  const page = `${link}<script type="application/ld+json">${JSON.stringify(block({ url: 'http://localhost:3000/' }))}</script>`;
  expect(await codes(page, { baseIRI })).toEqual(expected);
});

test('every rule names properties that exist, and has a name of its own', () => {
  const named = VALUE_RULES.flatMap(({ on }) => (Array.isArray(on) ? on : []));
  expect(named.filter((name) => !bundledVocabulary().properties.has(termIri(name)))).toEqual([]);
  expect(new Set(VALUE_RULES.map(({ name }) => name)).size).toBe(VALUE_RULES.length);
});

test('the cue of a rule lets no fault slip', () => {
  const values = FAULTS.map(([, value]) => String(value));
  const pieces = fc.constantFrom(...values, ...values.flatMap((text) => [text.slice(0, 3), text.slice(3)]));
  const texts = [
    ...values,
    ...fc.sample(fc.array(pieces, { maxLength: 3 }), { seed: 1, numRuns: 2000 }).map((each) => each.join('')),
  ];
  for (const { name, wrong, cue } of VALUE_RULES.filter(({ cue }) => cue)) {
    const faulty = texts.filter((text) => matches(wrong, text));
    expect(faulty.length, name).toBeGreaterThan(0);
    expect(
      faulty.filter((text) => !matches(cue, text)),
      name,
    ).toEqual([]);
  }
});
