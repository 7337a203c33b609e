import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../../../src/model/options.js';
import { parsePage } from '../../../../src/read/html/parse.js';
import { scanPage } from '../../../../src/read/html/scan.js';
import { outline, referenceOutline } from '../../../read/html/reference.js';
import { pageOf } from '../../../read/html/source.js';

const script = '<script type="application/ld+json">{}</script>';
const soupOf = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

const TOKENS = [
  ...[
    script,
    '<script type=application/ld+json>',
    "<SCRIPT async TYPE = 'application/LD+json;x'>",
    '<script>',
    '</script>',
    '</SCRIPT\n>',
    '</scriptx>',
  ],
  ...[
    '<!--',
    '-->',
    '--!>',
    '<!-->',
    '<!',
    '<?',
    '</',
    '<',
    '>',
    '/',
    '"',
    "'",
    '=',
    ' ',
    '\r\n',
    'x',
    '&amp;',
    '<![CDATA[',
    ']]>',
  ],
  ...['<p', '<p a="', "<p a='", '<p a=', '<p>', '</p', '<base href=a>', '<base href="b&amp;c">', '<base>'],
  ...['style', 'title', 'textarea', 'iframe', 'noscript', 'template', 'xmp'].flatMap((name) => [
    `<${name}>`,
    `</${name}>`,
  ]),
];

describe('a page is read as a browser reads it', () => {
  test.each([
    ['list items', '<ul itemscope><li itemprop=a>1<li itemprop=b>2<ul><li>3</ul>4<li itemprop=c><span>5<li>6</ul>7'],
    ['paragraphs', '<p itemscope><b>1</b><span itemprop=a>2<div itemprop=b>3</div></p><p itemprop=c>4<p>5'],
    ['definitions', '<dl itemscope><dt itemprop=a>1<dd itemprop=b>2<dt>3</dl>'],
    ['cells', '<table><tr itemscope><td itemprop=a>1<th itemprop=b><div>2<tr><td itemprop=c>3</table>4'],
    ['nested tables', '<table><tr><td itemprop=a>1<table><tr><td>2</table>3<td>4</table>'],
    ['options', '<select itemscope><option itemprop=a>1<option itemprop=b>2</select>3'],
    ['headings', '<h1 itemprop=a>1</h2>2<h2 itemprop=b>3<h3>4'],
    ['links in links', '<a itemprop=a>1<a itemprop=b>2</a>3'],
    ['stray end tags', '<span><div itemscope></span></li></td></p></b><i itemprop=a>1</br></i></div>'],
    ['an end tag outside the cell', '<div><table><tr><td itemscope></div><i itemprop=a>1</i></table>'],
    ['a form that ends early', '<form itemscope><div></form><i itemprop=a>1</i></div><i itemprop=b>2</i>'],
    ['content after the body', '<body itemscope></body></html><i itemprop=a>1</i>'],
    ['a second root', '<html lang=en><p itemprop=a>1</p><html itemscope lang=de>'],
    ['a head that is left open', '<head itemscope><meta itemprop=a content=1><div itemprop=b>2</div>'],
    ['a slash on an HTML element', '<div itemscope/><span itemprop=a />1'],
    [
      'SVG',
      `<p itemscope><svg><title/><style/><path itemprop="a"/><text itemprop=b><![CDATA[1>2]]></text></svg>${script}`,
    ],
    ['SVG that is left open', '<div itemscope><svg><g><p itemprop=a />1</div>2'],
    ['templates', `<p itemprop=a>1<template><template></template><i itemscope>2${script}</template>3</p>${script}`],
    ['noscript', `<body><noscript><img itemprop=a src=b>${script}</noscript>`],
    ['textarea', `<textarea itemprop=a><i itemscope>&lt;${script}</textarea>`],
    ['markup in attribute values', `<p title='${script}' data-x="<!--" itemscope>${script}`],
    ['a script that writes a script', `<script><!-- write('<script></script>${script}') --></script>${script}`],
    ['character references', '<a itemprop=a href="?a&copy=1&amp;b">&copy &#x1F600;&nbsp;&notit;\r\n.</a>'],
    ['an escaped script type', '<script type="application/ld&#x2B;json">{"a":"&amp;"}</script>'],
    ['repeated attributes', '<P ITEMPROP=a itemprop=b ItemScope>'],
  ])('%s', (_, html) => {
    const page = `<!doctype html>${html}`;
    const expected = referenceOutline(page);
    expect(expected.elements.length + expected.scripts.length).toBeGreaterThan(0);
    expect(outline(page)).toEqual(expected);
  });

  test('random tokens', () => {
    const property = fc.property(soupOf(TOKENS, 14), (html) => {
      expect(outline(html)).toEqual(referenceOutline(html));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  test('random nesting', () => {
    const names = [
      'div',
      'p',
      'span',
      'ul',
      'li',
      'dl',
      'dd',
      'dt',
      'h1',
      'h2',
      'button',
      'section',
      'object',
      'form',
      'x-y',
    ];
    const tags = names.flatMap((name) => [`<${name}>`, `<${name} itemscope>`, `<${name} itemprop=a>`, `</${name}>`]);
    const property = fc.property(soupOf([...tags, '1', '2', '3', '<hr>', '<br>'], 20), (html) => {
      expect(outline(html)).toEqual(referenceOutline(html));
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});

test('XHTML with an XML declaration may close any element by a slash', () => {
  const { scripts, elements } = outline(
    `<?xml version="1.0"?><html><script src="a"/><p itemscope=""/><i itemprop="a">1</i>${script}`,
  );
  expect(scripts).toEqual(['{}']);
  expect(elements.map(({ item }) => item)).toEqual([-1, -1]);
});

test('the quick scan gives up, or finds what the full pass finds', () => {
  const more = [
    '<svg>',
    '</svg>',
    '<title/>',
    '<script/>',
    '<i itemscope>',
    '<i typeof=A>',
    '<meta property="og:a">',
    '<a rel="schema:url">',
  ];
  let answered = 0;
  const property = fc.property(soupOf([...TOKENS, ...more], 12), (html) => {
    const quick = scanPage(...pageOf(html), DEFAULT_LIMITS.htmlDepth);
    if (!quick) return;
    answered++;
    expect(quick).toEqual(parsePage(...pageOf(html), DEFAULT_LIMITS));
  });
  fc.assert(property, { seed: 3, numRuns: 5000 });
  expect(answered).toBeGreaterThan(1500);
});

test('a page with JSON-LD, Open Graph, roles and link relations needs only the quick scan', () => {
  const html = `<html prefix="og: https://ogp.me/ns#"><meta property="og:title" content="A"><meta property="fb:app_id"><a rel="author" role="link">${script}`;
  expect(scanPage(...pageOf(html), 100)?.scripts).toHaveLength(1);
});

test('a page in small pieces is read as the whole is', () => {
  const more = ['<svg>', '</svg>', '<i itemscope>', '<b itemprop="a">', '</b>', '<i typeof=A>', '😀'];
  const property = fc.property(soupOf([...TOKENS, ...more], 14), fc.integer({ min: 1, max: 24 }), (html, size) => {
    expect(scanPage(...pageOf(html, size), 100)).toEqual(scanPage(...pageOf(html), 100));
    expect(parsePage(...pageOf(html, size), DEFAULT_LIMITS)).toEqual(parsePage(...pageOf(html), DEFAULT_LIMITS));
  });
  fc.assert(property, { seed: 4, numRuns: 5000 });
});
