import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { Source } from '../../src/model/source.js';
import { excerptsOf } from '../../src/report/excerpt.js';

const TALE = 'A "tale" of the sea. '.repeat(30);
const json = (description: string) =>
  JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', description });
const html = (inner: string) => `<div itemscope itemtype="https://schema.org/Book">${inner}</div>`;

test.each([
  ['a long value', json(`${TALE}Salt &amp;amp; tar. ${TALE}`), [['&amp;amp;', undefined]]],
  [
    'a value with escapes',
    json(`${TALE}Café &amp; tar.`).replace(/[é&]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`),
    [['\\u0026amp;', undefined]],
  ],
  ['a value with no suggestion', json(`${TALE}Caf\ufffd and tar.`), [['Caf\ufffd', undefined]]],
  [
    'an attribute',
    html(`<meta itemprop="description" content='${TALE}Salt &amp;amp; tar.'>`),
    [['&amp;amp;', undefined]],
  ],
  [
    'a later line of an element',
    html(`<p itemprop="description">${TALE}\n<b>Salt</b> &amp;amp; tar.</p>`),
    [['&amp;amp;', 2]],
  ],
  ['a long tag', `<b class="${'wide '.repeat(40)}" itemprop="name">A</b>${html('')}`, [['itemprop=', undefined]]],
  ['a short tag', html('<b itemprop="numberOfPages">many</b>'), [['<b itemprop="numberOfPages">', undefined]]],
])('the excerpt marks the fault in %s', async (_, text, expected) => {
  const excerpts = (await validate(text)).messages.map(excerptsOf(new Source([text])));
  expect(excerpts.map((excerpt) => [excerpt!.marked, excerpt!.line])).toEqual(expected);
});
