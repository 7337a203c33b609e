import { describe } from 'vitest';
import { fixes, offer, script } from './rows.js';

describe('JSON-LD', () => {
  fixes(offer, [
    ['"naem":"naem"', '"name":"naem"'],
    ['"n\\u0061em":"a"', '"name":"a"'],
    ['"url":"www.example.com\\/a"', '"url":"https://www.example.com\\/a"'],
    ['"price":{"@value":"1,20"}', '"price":{"@value":"1.20"}'],
    ['"availability":{"@id":"schema:instock"}', '"availability":{"@id":"schema:InStock"}'],
    ['"availability":["OutOfStock","soldout"]', '"availability":["OutOfStock","https://schema.org/SoldOut"]'],
    ['"isFamilyFriendly":True', '"isFamilyFriendly":true'],
    ['"isFamilyFriendly":1', '"isFamilyFriendly":true'],
    ['"@id":"#a b"', '"@id":"#a%20b"'],
    ['"validFrom":{"@value":"March 3, 2020","@type":"http://www.w3.org/2001/XMLSchema#dateTime"}'],
  ]);
  fixes(
    (shorthand) => `{"@context":"https://schema.org","@type":"SearchAction","query-input":"${shorthand}"}`,
    [['value=\\"a requird\\" requird', 'value=\\"a requird\\" required']],
  );
});

describe('JSON-LD in a page', () => {
  fixes(
    (shorthand) => script(`{"@context":"https://schema.org","@type":"SearchAction","query-input":"${shorthand}"}`),
    [['requird value=<\\/script>', 'required value=<\\/script>']],
  );
});

describe('whole documents', () => {
  fixes(String, [
    [offer('"name":"a"').replace('https://', 'http://www.'), offer('"name":"a"')],
    [offer('\r\n"sku":"😀",\r\n"naem":"a"'), offer('\r\n"sku":"😀",\r\n"name":"a"')],
    [
      script(offer('"sku":"a"')) + script(offer('"naem":"a"')),
      script(offer('"sku":"a"')) + script(offer('"name":"a"')),
    ],
    [`# A\n\n\`\`\`json\n${offer('"naem":"a"')}\n\`\`\``, `# A\n\n\`\`\`json\n${offer('"name":"a"')}\n\`\`\``],
    ['<p itemscope itemtype="http://www.schema.org/Offer">', '<p itemscope itemtype="https://schema.org/Offer">'],
    ['<p id=Ofer vocab="https://schema.org/" typeof=Ofer>', '<p id=Ofer vocab="https://schema.org/" typeof=Offer>'],
    ['<p vocab="https://www.schema.org/" typeof="Offer">', '<p vocab="https://schema.org/" typeof="Offer">'],
    [
      '@prefix s: <https://www.schema.org/> . [] a s:Offer; s:name "a" .',
      '@prefix s: <https://schema.org/> . [] a s:Offer; s:name "a" .',
    ],
  ]);
});

describe('Microdata', () => {
  fixes(
    (inner) => `<div itemscope itemtype="https://schema.org/Recipe">${inner}</div>`,
    [
      ['<b class="naem" ITEMPROP = \'headline naem\'>a</b>', '<b class="naem" ITEMPROP = \'headline name\'>a</b>'],
      ['<b title=\'itemprop="naem">\' itemprop=naem>a</b>', '<b title=\'itemprop="naem">\' itemprop=name>a</b>'],
      ['<meta itemprop="cookTime" content="5&#32;min"/>', '<meta itemprop="cookTime" content="PT5M"/>'],
      ['<a itemprop=url href="/a b?c&amp;d">a</a>', '<a itemprop=url href="/a%20b?c&amp;d">a</a>'],
      ["<a itemprop=url href='/it&#39;s b'>a</a>", "<a itemprop=url href='/it&#39;s%20b'>a</a>"],
      ['<time itemprop=cookTime>5 min</time>', '<time itemprop=cookTime datetime="PT5M">5 min</time>'],
      ['<p itemprop="cookTime"><b>1</b> hour</p>', '<p itemprop="cookTime" content="PT1H"><b>1</b> hour</p>'],
      ['<p itemprop="recipeIngredient ingredients">salt</p>'],
      ['<p itemprop="name cookTime">1 hour</p>'],
    ],
  );
});

describe('RDFa', () => {
  fixes(
    (inner) => `<div vocab="https://schema.org/" typeof="Offer">${inner}</div>`,
    [
      ['<b property="schema:naem">a</b>', '<b property="schema:name">a</b>'],
      [
        '<b property="validFrom" datatype="schema:date">2020-03-03</b>',
        '<b property="validFrom" datatype="schema:Date">2020-03-03</b>',
      ],
      ['<b property="price">1,200.00</b>', '<b property="price" content="1200.00">1,200.00</b>'],
      [
        '<link property="availability" href="https://schema.org/instock">',
        '<link property="availability" href="https://schema.org/InStock">',
      ],
      [
        '<b property="availability" resource="schema:instock">',
        '<b property="availability" resource="schema:InStock">',
      ],
    ],
  );
});

describe('Turtle', () => {
  fixes(
    (pair) =>
      `@prefix s: <http://schema.org/> . @prefix x: <http://www.w3.org/2001/XMLSchema#> .\n[] a s:Offer; ${pair} .`,
    [
      ['s:naem "a"', 's:name "a"'],
      ['<http://schema.org/naem> "a"', '<http://schema.org/name> "a"'],
      ['s:availability s:instock', 's:availability s:InStock'],
      ["s:price '1,200.00'@en", "s:price '1200.00'@en"],
      ['s:price "1\\u002c20"', 's:price "1.20"'],
      ['s:validFrom """March 3, 2020"""^^x:string', 's:validFrom """2020-03-03"""^^x:string'],
      ['s:url <www.example.com>', 's:url <https://www.example.com>'],
      ['s:validFrom "March 3, 2020"^^x:dateTime'],
    ],
  );
});

describe('new text is escaped for its place', () => {
  const utf8 = (json) => `<meta charset="utf-8"><script type="application/ld+json">${offer(json)}</script>`;
  fixes(utf8, [
    ['"name":"&quot;a&#92;&#10;&#160;&eacute;"', '"name":"\\"a\\\\\\n\\u00a0é"'],
    ['"name":"a &lt;/script b"', '"name":"a \\u003c/script b"'],
    ['"name":"a <&#47;script b"', '"name":"a \\u003c/script b"'],
    ['"name":"a <&#33;-- b"', '"name":"a \\u003c!-- b"'],
    ['"name":"\\u00E9 é \\/ \\ud83d\\ude00 &amp; 1 < 2"', '"name":"\\u00E9 é \\/ \\ud83d\\ude00 & 1 < 2"'],
  ]);
  const accented = ['"name":"&eacute;&#128512;"', '"name":"\\u00e9\\ud83d\\ude00"'];
  fixes((json) => utf8(json).replace('utf-8', 'iso-8859-1'), [accented]);
  fixes((json) => utf8(json).replace('<meta charset="utf-8">', ''), [accented]);
  fixes(
    (json) => `<?xml version="1.0"?><html>${utf8(json)}</html>`,
    [['"name":"a &amp;#38; b"', '"name":"a \\u0026 b"']],
  );
  fixes(
    (inner) => `<meta charset="utf-8"><div itemscope itemtype="https://schema.org/Offer">${inner}</div>`,
    [
      ['<meta itemprop=name content="a &amp;quot;b&amp;quot;">', '<meta itemprop=name content="a &quot;b&quot;">'],
      ['<meta itemprop=name content=a&amp;#32;b>', '<meta itemprop=name content="a b">'],
      ['<a itemprop=url href="/a b?x=1&y=2">', '<a itemprop=url href="/a%20b?x=1&y=2">'],
      ['<a itemprop=url href="/a/b?x=1&amp;amp;y=2">', '<a itemprop=url href="/a/b?x=1&amp;y=2">'],
      ['<b itemprop=name>\n CafÃ© &amp; bar\n</b>', '<b itemprop=name>\n Café &amp; bar\n</b>'],
      ['<b itemprop=name>1 &amp;lt; 2</b>', '<b itemprop=name>1 &lt; 2</b>'],
      ['<b itemprop=name>CafÃ© <i>noir</i></b>'],
    ],
  );
  fixes((pair) => `[] <https://schema.org/name> ${pair} .`, [["'''a\n&quot;&#39;'''", "'''a\n\"\\''''"]]);
});

describe('one fix ends every misspelled namespace of a block', () => {
  const item = (www) => `itemscope itemtype="https://${www}schema.org/Book"`;
  fixes((www) => `<div ${item(www)}>${`<p itemprop=hasPart ${item(www)}></p>`.repeat(3)}</div>`, [['www.', '']]);
  fixes((www) => `<a> a <https://${www}schema.org/Book>; <https://${www}schema.org/name> "a" .`, [['www.', '']]);
});
