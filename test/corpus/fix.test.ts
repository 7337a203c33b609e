import { chmodSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createValidator } from '../../src/index.js';
import { sdoValidate } from '../cli/scenario.js';
import { edited } from '../fix/rows.js';
import { inFolder } from '../node/fixtures.js';
import { blocks, corpusPath, examples } from './data.js';

// Broken markup is not held against its page, so a repair can bring a mismatch to light.
const countOf = ({ messages }, level) =>
  messages.filter(({ severity, code }) => severity === level && code !== 'page-mismatch').length;
const suggestionsIn = (reports) =>
  reports.flatMap(({ messages }) => messages).filter(({ suggestion }) => suggestion !== undefined).length;

const isWorse = (before, after) =>
  ['error', 'warning'].some((level) => countOf(after, level) > countOf(before, level)) ||
  after.statements < before.statements;

test('on the pages, nine in ten suggestions go, none gets worse, and a second run changes nothing', async () => {
  inFolder();
  cpSync(corpusPath('pages'), 'pages', { recursive: true });
  for (const name of ['.', ...readdirSync('pages')]) chmodSync(`pages/${name}`, 0o755);
  const resultsOf = async (flags) => JSON.parse((await sdoValidate(`pages --format json ${flags}`)).stdout).results;
  const before = await resultsOf('');
  await resultsOf('--fix --unsafe-fixes');
  const after = await resultsOf('');
  expect(suggestionsIn(before)).toBeGreaterThan(100);
  expect(suggestionsIn(after)).toBeLessThan(suggestionsIn(before) / 10);
  expect(after.filter((result, index) => isWorse(before[index], result)).map(({ source }) => source)).toEqual([]);

  const once = after.map(({ source }) => readFileSync(source));
  await resultsOf('--fix --unsafe-fixes');
  expect(after.filter(({ source }, index) => !readFileSync(source).equals(once[index]))).toEqual([]);
});

test('on the blocks and examples, each fix alone ends its finding, and all together leave none', async () => {
  const validator = await createValidator({ fixes: true, unsafeFixes: true });
  const texts = examples().flatMap(({ id, ...syntaxes }) =>
    Object.values(syntaxes).flatMap((text) => (text ? { id, text } : [])),
  );
  const faults = [];
  let tried = 0;
  for (const { id, text } of [...blocks(), ...texts]) {
    const before = await validator.validate(text);
    const fixable = before.messages.filter(({ fix }) => fix);
    for (const { fix, message, location } of fixable.slice(0, 6)) {
      const { messages } = await validator.validate(edited(text, fix.edits));
      const isSame = (each) =>
        each.message === message && each.location.line === location.line && each.location.column === location.column;
      if (messages.some(isSame)) faults.push(`${id}: ${message}`);
      tried++;
    }
    if (fixable.length === 0) continue;
    const after = await validator.fix(text);
    if (countOf(after.report, 'error') > countOf(before, 'error')) faults.push(`${id} has more errors`);
    if ((await validator.fix(after.text)).fixed > 0) faults.push(`${id} changes again`);
  }
  expect(faults).toEqual([]);
  expect(tried).toBeGreaterThan(100);
});
