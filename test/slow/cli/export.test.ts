import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportAs } from '../../../src/export/index.js';
import { sdoValidate } from '../../cli/scenario.js';
import { inFolder } from '../../node/fixtures.js';

test.each([
  ['--class Rating --namespace https', 'turtle', { classes: ['Rating'], namespace: 'https' }],
  ['--to typescript', 'typescript', {}],
  ['--to nquads --profile psych-ds', 'nquads', { profiles: ['psych-ds'] }],
] as const)('export %s writes what the library does', async (flags, to, options) => {
  inFolder();
  expect(await sdoValidate(`export ${flags} --output out`)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync('out', 'utf8') === (await exportAs(to, options as object))).toBe(true);
});
