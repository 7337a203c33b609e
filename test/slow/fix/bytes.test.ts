import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createValidator } from '../../../src/index.js';
import { edited } from '../../fix/rows.js';

const validator = await createValidator({ unsafeFixes: true });

const wide = (text, size, order) =>
  Buffer.concat(
    (size === 2 ? text.split('') : [...text]).map((unit) => {
      const bytes = Buffer.alloc(size);
      bytes[`writeUInt${order}`](unit.codePointAt(0), 0, size);
      return bytes;
    }),
  );
const unicode = (name, mark, encode = (text) => Buffer.from(text)) => ({
  name,
  mark,
  encode,
  words: ['é', '日本', '😀'],
});
/** Its words are given by their bytes, each written as the character of that number. */
const legacy = (name, words) => ({
  name,
  mark: '',
  encode: (text) => Buffer.from(text, 'latin1'),
  words,
  onlyPages: true,
});

const ENCODINGS = [
  unicode('utf-8', ''),
  unicode('utf-8', '\ufeff'),
  ...[2, 4].flatMap((size) =>
    ['LE', 'BE'].map((order) => unicode('utf-8', '\ufeff', (text) => wide(text, size, order))),
  ),
  legacy('windows-1252', ['\xe9', '\x80', '\x81']),
  // The second byte of the first is a backslash. The last two are one character, written in two ways.
  legacy('shift_jis', ['\x83\x5c', '\x81\xca', '\xee\xf9']),
  legacy('gb18030', ['\xc8\xd5', '\x94\x39\xfc\x36']),
  legacy('iso-2022-jp', ['\x1b$BF|K\\\x1b(B']),
  legacy('utf-8', ['\xc3\xa9\xe6\x97\xc3\xa9', '\xc3\xa9\xc3\xa9\xff']),
];

/** Each syntax with a fault in it, and with none. `%` stands for other text. */
const JSON_MEMBERS = [
  ['"Name": "%"', '"name": "%"'],
  ['"naem": "%"', '"name": "%"'],
  ["'name': '%'", '"name": "%"'],
  ['"name": "%&amp;% \\/ &lt;/script %"', '"name": "%&% \\/ \\u003c/script %"'],
  ['"datePublished": "March 3, 2020", "name": "%",', '"datePublished": "2020-03-03", "name": "%"'],
];
const json = (member) => `{\n\t"@context": "https://schema.org",\n\t"@type": "Book", ${member}\n}`;
const wrapped = (wrap, pairs) => pairs.map((pair) => pair.map(wrap));
const PARTS = {
  html: [
    ...wrapped((member) => `<p>%</p><script type="application/ld+json">${json(member)}</script>\n`, JSON_MEMBERS),
    ...wrapped(
      (inner) => `<p title="%" itemscope itemtype="https://schema.org/Book">${inner}</p>\n`,
      [
        ['<b itemprop=Name>%</b>', '<b itemprop=name>%</b>'],
        [
          '<time itemprop="dateCreated">1 May 2020</time>%',
          '<time itemprop="dateCreated" datetime="2020-05-01">1 May 2020</time>%',
        ],
      ],
    ),
  ],
  markdown: wrapped(
    (member) => `# %\n\n> \`\`\`json\n> ${json(member).replaceAll('\n', '\n> ')}\n> \`\`\`\n\n`,
    JSON_MEMBERS,
  ),
  jsonld: wrapped(json, JSON_MEMBERS),
  turtle: wrapped(
    (pair) => `@prefix s: <http://schema.org/> . # %\n[] a s:Book; ${pair} .\n`,
    [
      ['s:Name "%"', 's:name "%"'],
      ['s:name """%&amp;\n%"""', 's:name """%&\n%"""'],
    ],
  ),
};

const documents = fc.constantFrom(...ENCODINGS).chain((encoding) =>
  fc.constantFrom(...(encoding.onlyPages ? ['html'] : Object.keys(PARTS))).chain((format) =>
    fc.record({
      encoding: fc.constant(encoding),
      format: fc.constant(format),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      parts: fc.array(fc.constantFrom(...PARTS[format]), { minLength: 1, maxLength: format === 'jsonld' ? 1 : 4 }),
      words: fc.array(fc.constantFrom('x', ' y', ...encoding.words), { maxLength: 4 }),
    }),
  ),
);

test('every byte outside the edits stays, in every encoding, and a second run changes nothing', async () => {
  await fc.assert(
    fc.asyncProperty(documents, async ({ encoding, format, lineEnd, parts, words }) => {
      // A damaged character is a finding of its own, which hides the character references beside it.
      fc.pre(!(encoding.onlyPages && encoding.name === 'utf-8' && parts.join().includes('&')));
      const head = format === 'html' ? `<meta charset="${encoding.name}">\n` : '';
      const [wrong, right] = [0, 1].map((side) =>
        (head + parts.map((pair) => pair[side]).join(''))
          .replaceAll('\n', lineEnd)
          .replaceAll('%', `x ${words.join(' ')} x`),
      );
      const { bytes, text, edits, report } = await validator.fix(encoding.encode(encoding.mark + wrong), { format });
      expect(Buffer.from(bytes).toString('latin1')).toBe(encoding.encode(encoding.mark + right).toString('latin1'));
      if (!encoding.onlyPages) expect([text, edited(wrong, edits)]).toEqual([right, right]);
      expect(report.valid).toBe(true);
      expect(await validator.fix(bytes, { format })).toMatchObject({ bytes, edits: [] });
    }),
    { seed: 16, numRuns: 200 },
  );
});

test('a legacy page gets escapes for what it may not be able to hold', async () => {
  const page = (name) =>
    Buffer.from(`<p>\xe9</p><script type="application/ld+json">${json(`"name": "${name}"`)}</script>`, 'latin1');
  expect(Buffer.from((await validator.fix(page('\xe9 &#8217;'))).bytes)).toEqual(page('\xe9 \\u2019'));
});
