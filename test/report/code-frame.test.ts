import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../src/model/source.js';
import { codeFrame } from '../../src/report/code-frame.js';
import { palette } from '../../src/report/colours.js';
import { excerptsOf } from '../../src/report/excerpt.js';

function frame(text: string, line: number, column: number, endColumn: number, endLine = line) {
  const location = { line, column, endLine, endColumn };
  return codeFrame(
    {
      code: 'unknown-term',
      severity: 'error',
      message: '',
      location,
      excerpt: excerptsOf(new Source([text]))({ location }),
    },
    palette(false),
  );
}

test.each<[string, Parameters<typeof frame>, string[]]>([
  ['an indented line', ['{\r\n\t  "a": 1\r\n}', 2, 4, 7], ['2 | "a": 1', '  | ^^^']],
  ['wide characters', ['"名前": "é😀"', 1, 7, 12], ['1 | "名前": "é😀"', '  |         ^^^^^']],
  ['a value over several lines', ['"a": {\n}', 1, 6, 2, 2], ['1 | "a": {', '  |      ^']],
  ['the end of the text', ['{"a"', 1, 5, 5], ['1 | {"a"', '  |     ^']],
  ['a control character', ['\x1b[2J "a"', 1, 6, 9], ['1 | \\u001b[2J "a"', '  |           ^^^']],
])('the frame of %s', (_, place, expected) => expect(frame(...place)).toEqual(expected));

test('the frame of a minified line is cut on both sides', () => {
  const [source, carets] = frame(`${'a'.repeat(50_000)}FAULT${'b'.repeat(50_000)}`, 1, 50_001, 50_006);
  expect(source).toMatch(/^1 \| …a{20,60}FAULTb{20,40}…$/);
  expect(carets!.indexOf('^^^^^')).toBe(source!.indexOf('FAULT'));
});

test('an excerpt is short, splits no character, and starts its mark at the location', () => {
  const pieces = fc
    .array(fc.constantFrom('a', ' ', '😀'), { maxLength: 200, size: 'max' })
    .map((parts) => parts.join(''));
  const property = fc.property(pieces, pieces, pieces, (left, middle, right) => {
    const location = { line: 1, column: left.length + 1, endColumn: left.length + middle.length + 1 };
    const { before, marked, after } = excerptsOf(new Source([left, middle, right]))({ location })!;
    expect((before + marked + after).length).toBeLessThanOrEqual(100);
    expect(before + marked + after).not.toMatch(/\p{Surrogate}/u);
    expect(middle.startsWith(marked) && Boolean(marked) === Boolean(middle)).toBe(true);
  });
  fc.assert(property, { seed: 6 });
});
