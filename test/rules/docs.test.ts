import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { block, codes } from '../findings.js';

const manual = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
const PAGE = { baseIRI: 'https://example.com/page' };

/** The rows of each table of wrong and right values, with the code that the sentence before it names. */
const rows = [...manual.matchAll(/get the code `([\w-]+)`:\n\n((?:\|.*\n)+)/g)].flatMap(([, code, table]) =>
  [...table.matchAll(/^\| `(\w+)` +\|.*\| `(.+)` +\| `(.+)` +\|$/gm)].map((row) => [...row.slice(1), code]),
);

test('the tables are found', () => expect(rows).toHaveLength(40));

test.each(rows)('%s: %s is wrong, and %s is right', async (property, wrong, right, code) => {
  expect(await codes(block({ [property]: wrong }), PAGE)).toEqual([code]);
  expect(await codes(block({ [property]: right }), PAGE)).toEqual([]);
});
