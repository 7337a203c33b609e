import { expect, test } from 'vitest';
import { createValidator } from '../../../src/index.js';
import { trial } from '../../fix/spoiling/documents.js';

/** docs/fixing.md has the counts of a long run. */
const RUNS = Number(process.env.SPOILED_RUNS ?? 500);

test('a safe fix gives the clean data or leaves the fault, and never other data', { timeout: 600 * RUNS }, async () => {
  const validator = await createValidator();
  const counts = { fixed: 0, left: 0, other: 0 };
  const others = [];
  for (let seed = 1; seed <= RUNS; seed++) {
    const result = await trial(validator, seed);
    counts[result.verdict]++;
    if (result.verdict === 'other' && others.length < 12) others.push(result);
  }
  if (process.env.SPOILED_RUNS) console.log(counts);
  expect(others).toEqual([]);
  // Leaving everything as it is would pass the first test.
  expect(counts.fixed).toBeGreaterThan(RUNS / 5);
});
