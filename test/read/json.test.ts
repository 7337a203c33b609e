import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseJson } from '../../src/read/json/parse.js';
import { jsonText, pointerOf } from '../../src/model/json-tree.js';

const parse = (text) => parseJson(text, 0, { jsonDepth: 500, values: Infinity, used: 0 });
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

test('valid JSON reads as JSON.parse reads it, and each node covers its text', () => {
  const texts = fc
    .tuple(fc.jsonValue({ stringUnit: 'binary' }), fc.constantFrom('', '  ', '\t'))
    .map(([value, indent]) => JSON.stringify(value, null, indent));
  const property = fc.property(texts, (text) => {
    const { roots, faults } = parse(text);
    expect(faults).toEqual([]);
    for (const node of nodesOf(roots[0]))
      expect(JSON.parse(jsonText(node))).toEqual(JSON.parse(text.slice(node.start, node.end)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('text has a syntax fault exactly when JSON.parse refuses it', () => {
  const pieces = fc.constantFrom(
    ...'{ } [ ] , : " "a" "b": 1 - .5 e 0 true nul \\ \\u00 \n \t \' / * <!-- ]]> --> \u00a0 ;'.split(' '),
    ' ',
  );
  const property = fc.property(fc.array(pieces, { maxLength: 9 }), (parts) => {
    const text = parts.join('');
    const broken = parse(text).faults.some(({ rule: { code } }) => code === 'invalid-syntax');
    if (broken) expect(() => JSON.parse(text)).toThrow();
    else expect(() => JSON.parse(text)).not.toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

describe('where the meaning is clear, the fault is named once and the value is read', () => {
  test.each([
    ['{"a":1,}', ',', 'trailing comma', { a: 1 }],
    ['[1,2, ]', ',', 'trailing comma', [1, 2]],
    ['[1,,2]', ',', 'no value before it', [1, 2]],
    ['{"a":"x"\n"b":2}', '"x"', 'comma is missing', { a: 'x', b: 2 }],
    ['[{"a":1} {"a":2}]', '}', 'comma is missing', [{ a: 1 }, { a: 2 }]],
    ['{"a":"x\ny\nz"}', '\n', 'line break', { a: 'x\ny\nz' }],
    ['{"a":"x\ty"}', '\t', 'a tab', { a: 'x\ty' }],
    ['{"a":"it\\\'s"}', "\\'", 'no escape', { a: "it's" }],
    ['{"a":"The "Best" book","b":1}', '"', 'needs a backslash', { a: 'The "Best" book', b: 1 }],
    ['{"a":"the "Globe", a theatre"}', '"', 'needs a backslash', { a: 'the "Globe", a theatre' }],
    ['["a 9" pan","b"]', '"', 'needs a backslash', ['a 9" pan', 'b']],
    ["{'a':'It's','b':1}", "'a'", 'not single ones', { a: "It's", b: 1 }],
    ['{“a”:“b”}', '“a”', 'not curly ones', { a: 'b' }],
    ['{a:1,b:2}', 'a', 'keys need', { a: 1, b: 2 }],
    ['{"a":True}', 'True', 'no value True', { a: true }],
    ['{"a":0306}', '0306', 'no JSON number', { a: '0306' }],
    ['{"a":,"b":1}', ',', 'has no value', { a: null, b: 1 }],
    ['{"a":1, // one\n"b":2 /* two */}', '// one', 'comments', { a: 1, b: 2 }],
    ['/*<![CDATA[*/{"a":1}/*]]>*/', '/*<![CDATA[*/', 'CDATA', { a: 1 }],
    ['<![CDATA[{"a":[1]}]]>', '<![CDATA[', 'CDATA', { a: [1] }],
    ['<!--\n{"a":1}\n//-->', '<!--', 'comment wrapper', { a: 1 }],
    ['{\u00a0"a":\u00a01}', '\u00a0', 'invisible', { a: 1 }],
    ['{&quot;a&quot;:&quot;x &amp; y&quot;}', '&quot;', 'HTML-escaped', { a: 'x & y' }],
    ['{"a":1};', ';', 'followed by the text', { a: 1 }],
    ['{"a":{"b":"c"', '"', 'without its closing', { a: { b: 'c' } }],
  ])('%j', (text, place, cause, value) => {
    const { roots, faults } = parse(text);
    expect(faults.map(({ span, message }) => [text.slice(span.start, span.end), message])).toEqual([
      [place, expect.stringContaining(cause)],
    ]);
    expect(roots.map((root) => JSON.parse(jsonText(root)))).toEqual([value]);
  });
});

describe('where it is not, nothing is read', () => {
  test.each([
    ['', 'is empty'],
    ['{"a": ', 'ends where a value is expected'],
    ['{"a":"x', 'no closing quotation mark'],
    ['{"a":"x,\n "b":"y"}', 'no closing quotation mark'],
    ['{"a":{{title}}}', 'Expected a key'],
    ['{"a":["x"}', 'Expected a comma or ]'],
    ['{"a" 1}', 'a colon'],
    ['{"a":{"b":1,"c":2}', 'before this { is closed'],
    ['Not found', 'begins with { or ['],
  ])('%j', (text, cause) => {
    const { roots, faults } = parse(text);
    expect([roots, faults.map(({ message }) => message)]).toEqual([[], [expect.stringContaining(cause)]]);
  });
});

test('values that follow the first are read too', () => {
  const { roots, faults } = parse('{"a":1},{"a":2}\n{"a":3}');
  expect([roots.length, faults.length]).toEqual([3, 1]);
});

test('positions in HTML-escaped JSON are those of the source', () => {
  const text = '{&quot;a&quot;: [1, &#34;b&#34;]}';
  const item = parse(text).roots[0].children[0].children[1];
  expect(text.slice(item.start, item.end)).toBe('&#34;b&#34;');
});

test.each([2, 40])('a repeated key among %i keeps its last value', (count) => {
  const { roots, faults } = parse(`{${Array.from({ length: count }, (_, index) => `"k${index}":0`)},"k1":7}`);
  expect([roots[0].children.length, roots[0].get('k1').value, faults.map(({ rule: { code } }) => code)]).toEqual([
    count,
    7,
    ['duplicate-key'],
  ]);
});

test('pointers escape their keys', () => {
  expect(nodesOf(parse('{"a/b":[0,{"~":1}]}').roots[0]).map(pointerOf)).toEqual([
    '',
    '/a~1b',
    '/a~1b/0',
    '/a~1b/1',
    '/a~1b/1/~0',
  ]);
});
