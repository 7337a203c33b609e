import { describe, expect, test } from 'vitest';
import { fix, validate } from '../../src/index.js';
import { fixes, offer, script } from './rows.js';

const BOOK = '{"@context":"https://schema.org","@type":"Book"}';

describe('safe repairs of JSON', () => {
  fixes(
    offer,
    [
      ['"sku":["a",]', '"sku":["a"]'],
      ['"sku":"a" ,\n', '"sku":"a" \n'],
      ['"sku":"a",,,"name":"b"', '"sku":"a","name":"b"'],
      ['"sku":"a"\n"name":"b"', '"sku":"a",\n"name":"b"'],
      [`'sku':'it\\'s "a"','name':'b'`, '"sku":"it\'s \\"a\\"","name":"b"'],
      ['“sku”:“a”', '"sku":"a"'],
      ['sku:"a",name:"b"', '"sku":"a","name":"b"'],
      ['"name":"a\r\n\tb"', '"name":"a\\r\\n\\tb"'],
      ['\u00a0\u00a0"sku":\u00a0"a"', '  "sku": "a"'],
      ['"isFamilyFriendly":False', '"isFamilyFriendly":false'],
    ],
    true,
  );
  fixes(
    script,
    [
      [`${BOOK};`, BOOK],
      [`${BOOK}\n${BOOK} ; ${BOOK}`, `[${BOOK},\n${BOOK},  ${BOOK}]`],
      [`//<![CDATA[\n${BOOK}\n  //]]>\n`, `${BOOK}\n`],
      [`<!--\n${BOOK}\n//-->\n`, `${BOOK}\n`],
      [offer('"name":"1 &lt; 2 &#233;"').replaceAll('"', '&quot;'), offer('"name":"1 \\u003c 2 \\u00e9"')],
    ],
    true,
  );
});

describe('unsafe repairs of JSON', () => {
  fixes(
    offer,
    [
      ['\n  // one\r\n  "sku":"a" /* two */\n', '\n  "sku":"a"\n'],
      ['"name":"the "Globe" hall"', '"name":"the \\"Globe\\" hall"'],
      ['"name":"it\\\'s C:\\data"', '"name":"it\'s C:\\\\data"'],
      ['"name":"a <\\!-- a"', '"name":"a <\\u0021-- a"'],
      ['"sku":007', '"sku":"007"'],
      ['"price":NaN', '"price":null'],
    ],
    false,
  );
  fixes(String, [[offer('"sku":["a"').slice(0, -1), offer('"sku":["a"]')]], false);
});

describe('what is missing is added', () => {
  fixes(
    String,
    [
      ['{\r\n\t"@type": "Book"\r\n}', '{\r\n\t"@context": "https://schema.org",\r\n\t"@type": "Book"\r\n}'],
      ['{"@type":"Book"}', BOOK],
      ['[] a schema:Book .\r\n', '@prefix schema: <https://schema.org/> .\r\n[] a schema:Book .\r\n'],
    ],
    false,
  );
  fixes(
    (tag) => script(BOOK) + tag,
    [['<p itemtype="https://schema.org/Book">', '<p itemscope itemtype="https://schema.org/Book">']],
    false,
  );
});

test.each([
  ['JSON that cannot be read to its end', script(offer('"sku":["a",], "name": {{ title }}'))],
  ['the wrapper of XHTML', `<?xml version="1.0"?><html>${script(`//<![CDATA[\n${BOOK}\n//]]>`)}</html>`],
  ['text after the JSON', `${BOOK} and more`],
  ['a line break in a block quote', `> \`\`\`json\n> ${offer('"name":"a\n> b"')}\n> \`\`\``],
  ['a backslash that keeps a script from ending', script(offer('"name":"<\\/scrip\\t>", "sku":"<!\\--"'))],
])('%s is not repaired', async (_, text) => {
  const { messages } = await validate(text, { fixes: true });
  expect(messages.map(({ code }) => code)).toContain('invalid-syntax');
  expect(messages.filter((message) => message.fix)).toEqual([]);
  expect((await fix(text, { unsafeFixes: true })).text).toBe(text);
});
