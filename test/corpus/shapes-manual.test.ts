// Runs the examples about shapes and exports that need other programs or outside data. A fence with a title is a file.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sdoValidate } from '../cli/scenario.js';
import { linesWithErrors } from '../export/compile.js';
import { shippedFile } from '../export/engines.js';
import { inFolder, write } from '../node/fixtures.js';
import { corpusPath } from './data.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const fencesOf = (page: string) => [
  ...readFileSync(`${root}docs/${page}`, 'utf8').matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm),
];

/** A script is started in the checkout, where its imports resolve, and then moves to the folder of the examples. */
function runScript(file: string): string {
  const script = `process.chdir(${JSON.stringify(process.cwd())});\n${readFileSync(file, 'utf8')}`;
  return execFileSync(process.execPath, ['--input-type=module'], { cwd: root, input: script, encoding: 'utf8' });
}

/** The fences of a page, with its files written to a new folder. */
function laidOut(page: string) {
  inFolder();
  for (const [, , title, body] of fencesOf(page)) if (title) write({ [title]: body });
  return (language: string) => fencesOf(page).flatMap((fence) => (fence[1] === language ? fence[3] : []));
}

test('the commands of exports.md give the output that is shown', async () => {
  const sessions = laidOut('exports.md')('console');
  expect(sessions).toHaveLength(5);
  for (const session of sessions) {
    const [, program, line, expected] = /^\$ (\S+) (.*)\n([^]*)/.exec(session);
    const { stdout, stderr = '' } = program === 'node' ? { stdout: runScript(line) } : await sdoValidate(line);
    expect.soft(stdout + stderr, line).toBe(expected);
  }
});

test('so does the command for another release', async () => {
  const bodies = laidOut('vocabularies.md');
  write({ 'schemaorg-15.0.ttl': readFileSync(corpusPath('schemaorg', '15.0-https.ttl'), 'utf8') });
  const { stdout, stderr } = await sdoValidate(bodies('sh')[0].trim().replace('sdo-validate ', ''));
  expect(stdout + stderr).toBe(bodies('text')[0]);
});

test('the TypeScript example compiles, with the errors that it expects', () => {
  const [, , , source] = fencesOf('exports.md').find(([, language]) => language === 'ts');
  expect(linesWithErrors(shippedFile('schemaorg.d.ts'), source)).toEqual([]);
});
