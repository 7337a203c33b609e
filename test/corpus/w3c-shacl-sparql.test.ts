// The W3C SHACL-SPARQL test suite, through the public interface and with its files as they are published.
import { describe, expect, test } from 'vitest';
import { OptionError, validate } from '../../src/index.js';
import { entriesOf, resultsIn, sorted, textAt } from './shacl-suite.js';

const entries = entriesOf('w3c-shacl-sparql');

test('the whole suite is there', () => {
  expect(entries).toHaveLength(23);
});

describe.each([false, true])('with plainShacl %s', (plainShacl) => {
  test.each(entries)('$name', async ({ data, shapes, results, isFailure }) => {
    const checking = validate(textAt(data), { shapes: textAt(shapes), plainShacl, rules: { 'no-data': 'off' } });
    if (isFailure) {
      await expect(checking).rejects.toThrow(OptionError);
      await expect(checking).rejects.toThrow(/a query of the shape [\w ]+ (?:uses|assigns|has a subquery)/);
      return;
    }
    const { messages } = await checking;
    expect(messages.filter(({ code }) => code !== 'shape-violation')).toEqual([]);
    expect(sorted(resultsIn(messages, results))).toEqual(sorted(results));
  });
});
