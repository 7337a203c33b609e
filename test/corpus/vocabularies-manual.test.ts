import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sdoValidate } from '../cli/scenario.js';
import { laidOut } from '../manual.js';
import { write } from '../node/fixtures.js';
import { corpusPath } from './data.js';

test('the command for another release gives the output that is shown', async () => {
  const bodies = laidOut('vocabularies.md');
  write({ 'schemaorg-15.0.ttl': readFileSync(corpusPath('schemaorg', '15.0-https.ttl'), 'utf8') });
  const { stdout, stderr } = await sdoValidate(bodies('sh')[0].trim().replace('sdo-validate ', ''));
  expect(stdout + stderr).toBe(bodies('text')[0]);
});
