import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { BAD, DOUBTFUL, GOOD, inFolder } from '../../node/fixtures.js';

const MAIN = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
const run = (line: string) => spawnSync(process.execPath, [MAIN, ...line.split(' ')], { encoding: 'utf8' });

test('one job and two give the same report', () => {
  inFolder({ 'a.jsonl': `${GOOD}\n${BAD}\n${DOUBTFUL}\n`.repeat(4000) });
  for (const jobs of [1, 2])
    expect(run(`a.jsonl --jobs ${jobs} -o ${jobs}.txt`).stderr).toBe(
      '4,000 errors, 4,000 warnings in 8,000 of 12,000 sources (24,000 statements checked).\n',
    );
  expect(readFileSync('2.txt').equals(readFileSync('1.txt'))).toBe(true);
});
