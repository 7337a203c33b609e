// The W3C SHACL Core test suite, through the public interface and with its files as they are published.
import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { entriesOf, resultsIn, sorted, textAt } from './shacl-suite.js';

const entries = entriesOf('w3c-shacl');

test('the whole suite is there', () => {
  expect(entries).toHaveLength(98);
});

/** The tests whose verdict is met, but not their list of results. */
const EXCEPTIONS = {
  'property/property-001.ttl': 'It lists a result twice, as two nodes lead to its focus. A user is told once.',
  'validation-reports/shared.ttl': 'It lists a result twice, as two shapes lead to its shape. A user is told once.',
};

/** The files that have a part with no meaning in SHACL, and that part. */
const SKIPPED = {
  'node/qualified-001.ttl': ['sh:qualifiedMinCount', 'sh:qualifiedMaxCount'],
  'property/qualifiedValueShape-001.ttl': ['sh:nodeShape'],
};

test.each(entries)('$name', async ({ name, data, shapes, results }) => {
  // Some tests have ill-typed literals on purpose, for their shapes to find.
  const rules = { 'no-data': 'off', 'ill-typed-literal': 'off' } as const;
  const { messages } = await validate(textAt(data), { shapes: textAt(shapes), rules });
  const others = messages.filter(({ code }) => code !== 'shape-violation');
  expect(others.map(({ message }) => /sh:\w+/.exec(message)?.[0] ?? message)).toEqual(SKIPPED[name] ?? []);

  const violations = messages.filter(({ code }) => code === 'shape-violation');
  const found = resultsIn(violations, results);
  const expected = sorted(results);
  expect(sorted(found)).toEqual(name in EXCEPTIONS ? [...new Set(expected)] : expected);
});
