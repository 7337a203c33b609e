import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../../src/model/options.js';
import { LazyPage } from '../../../src/read/html/page/index.js';
import { read } from '../../../src/read/read.js';
import { pageOutline, referencePageOutline } from './page-reference.js';
import { pageOf } from './source.js';

const lazyPage = (html, size?) => new LazyPage(...pageOf(html, size), false, undefined, undefined);
const pageIn = async (text, settings = {}) => (await read(text, { limits: DEFAULT_LIMITS, ...settings })).page;

describe('which documents have a page', () => {
  test.each([
    ['{}', 'jsonld'],
    ['<a:a> <a:b> <a:c> .', 'turtle'],
    ['# A\n\n```html\n<title>A</title><p itemscope>\n```\n', 'markdown'],
  ])('not %s', async (text, format) => expect(await pageIn(text, { format })).toBeUndefined());

  test('MHTML has that of its part', async () => {
    const mhtml = `MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\nContent-Type: text/html; charset=utf-8\nContent-Transfer-Encoding: quoted-printable\n\n<h1>Caf=C3=A9</h1>\n--b--\n`;
    expect((await pageIn(mhtml, { format: 'mhtml' })).text.content).toBe('Café');
  });
});

test.each(['', '<p itemscope>'])('the head gives its values with their tags, before %j', async (body) => {
  const html = `<!doctype html><html lang="de-CH"><base href="/shop/"><title> A &amp;\n B </title>
    <META Name="Robots" content="noindex"><meta property="og:price:amount" name="og:price:amount" content=" 5 ">
    <template><meta name="robots" content="all"></template><!-- <meta name="robots" content="none"> -->
    <link rel="canonical" href="a"><link rel="Alternate" hreflang="fr" href="fr?a&amp;b"><link rel=next hreflang=it href=it>${body}`;
  const page = await pageIn(html, { baseIRI: 'https://example.org/' });
  const shown = ({ value, start, end }) => [value, html.slice(start, end)];
  expect([page.lang, page.title, page.canonical, ...page.alternates].map(shown)).toEqual([
    ['de-CH', '<html lang="de-CH">'],
    ['A & B', '<title>'],
    ['https://example.org/shop/a', '<link rel="canonical" href="a">'],
    ['https://example.org/shop/fr?a&b', '<link rel="Alternate" hreflang="fr" href="fr?a&amp;b">'],
  ]);
  expect(page.alternates[0].language).toBe('fr');
  expect([...page.meta].map(([name, values]) => [name, ...values.map(({ value }) => value)])).toEqual([
    ['robots', 'noindex'],
    ['og:price:amount', '5'],
  ]);
});

test.each([
  ['<!DOCTYPE html><p>A', true],
  ['<body>A', true],
  ['<title>A</title><div>B</div>', false],
  ['<script>"<html>"</script>', false],
])('%s is a whole page: %s', (html, expected) => expect(lazyPage(html).isWhole).toBe(expected));

test.each([
  ['<p>€ <b>19</b>.<sup>99</sup> <i> each</i></p><p>2<br>3', '€ 19.99 each\n2\n3'],
  ['<table><tr><td>1<td>2</table>3', '1\n2\n3'],
  [' A&nbsp;&euro;\r\n &#32;B<!-- C -->D ', 'A\u00a0€ BD'],
  ['<title>A</title><style>B</style><script>C</script><template><template></template>D</template>E', 'E'],
  ['<svg><title/><title>A</title><text><![CDATA[B&amp;]]></text></svg>', 'B&amp;'],
  ['<p hidden>A</p><iframe>B</iframe>1 < 2', 'A\n1 < 2'],
])('the text of %j', (html, expected) => expect(lazyPage(html).text.content).toBe(expected));

test('in XHTML a script may close itself', async () => {
  expect((await pageIn('<?xml version="1.0"?><html><script/>A</html>', { format: 'html' })).text.content).toBe('A');
});

test('a place in the text leads to the source, and to the elements around it', () => {
  const html = '<div class="a&amp;b"><p>Was <a href=x><del>$5</del></a><p>Now <b>$</b>4</div>Other';
  const page = lazyPage(html);
  const run = page.text.runAt(page.text.content.indexOf('5'));
  expect(html.slice(run.start, run.end)).toBe('$5');
  const link = page.elementAt(run.start).parent;
  expect([page.elementAt(run.start).name, link.name, link.parent.name]).toEqual(['del', 'a', 'p']);
  const outer = page.elementAt(0);
  expect(outer.attributes.get('class')).toBe('a&b');
  expect(page.text.between(outer.end, outer.contentEnd)).toBe('Was $5\nNow $4');
  expect(page.text.between(0, outer.end)).toBe('');
});

test('a heading ends with its end tag, the next heading, or the block around it', () => {
  const { headings, text } = lazyPage('0<h1>A<br><b>B</b><div>C</div>D</h1>E<div><h2>F</div>G<h3>H<h4></h4>');
  expect(headings.map(({ level, value }) => `${level} ${value}`)).toEqual(['1 A B C D', '2 F', '3 H', '4 ']);
  expect(text.content[headings[1].index]).toBe('F');
});

test('the head, the text and the elements around it are those of parse5, however the source is cut', () => {
  const leaf = fc.constantFrom(
    ...['a', ' b c\r\n', '&amp;', '&eacute ', '&#x20ac;', '1 < 2', '<br>', '<img alt=">">', '<!-- <p>d -->'],
    ...['<script>"<p>e"</script>', '<style>f</style>', '<textarea>&lt;<b></textarea>', '<title>g&gt;</title>'],
    ...['<meta name=A content="h&quot;">', '<svg><title>i</title><path/></svg>', '<h2>j <i>k</i></h2>'],
    ...['<ul><li>l<li>m</ul>', '<table><tbody><tr><td>n<td>o</table>', '<section><p>p<p>q</section>'],
  );
  const { content } = fc.letrec((tie) => ({
    content: fc.array(fc.oneof({ maxDepth: 4 }, leaf, tie('element')), { maxLength: 5 }).map((parts) => parts.join('')),
    element: fc
      .tuple(fc.constantFrom('div', 'SPAN', 'del', 'template', 'noscript'), tie('content'))
      .map(([name, inside]) => `<${name} class='x'>${inside}</${name}>`),
  }));
  fc.assert(
    fc.property(content, fc.integer({ min: 1, max: 80 }), (body, size) => {
      const html = `<!doctype html><html lang=en><body>${body}`;
      expect(pageOutline(lazyPage(html, size))).toEqual(referencePageOutline(html));
    }),
    { seed: 1, numRuns: 300 },
  );
});
