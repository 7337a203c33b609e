import { expect, test } from 'vitest';
import type { SourceMessage } from '../../src/report/result.js';
import { render, result, typo } from './runs.js';

const note = (property: string, line: number): SourceMessage => ({
  code: 'empty-value',
  rule: 'empty-optional-value',
  severity: 'info',
  message: `${property} is empty.`,
  path: `Book.${property}`,
  location: { line, column: 1 },
});
const RUN = [result('a', note('url', 1), note('genre', 2), typo()), result('b', note('isbn', 4))];
const HINT = 'Notes are folded to a line for each rule; --format csv lists them all.';

test.each([
  [
    'text',
    [
      'a:1:1 info empty-value [empty-optional-value] (2 times): url is empty.',
      'b:4:1 info empty-value [empty-optional-value]: isbn is empty.',
      HINT,
    ],
  ],
  ['summary', ['2 sources, 3 times: info empty-value [empty-optional-value] a:1:1: url is empty.', HINT]],
  ['markdown', ['- 2 sources, 3 times: `empty-value [empty-optional-value]` url is empty. (`a:1:1`)']],
] as const)('%s gives the notes of a rule one line, after the faults', async (format, expected) => {
  const text = await render(format, RUN);
  expect(text.split('\n').filter((line) => /empty|folded/.test(line))).toEqual(expected);
  expect(text.indexOf('unknown-term')).toBeLessThan(text.indexOf('empty-value'));
});

test('csv lists every note', async () => expect((await render('csv', RUN)).match(/is empty/g)).toHaveLength(3));
