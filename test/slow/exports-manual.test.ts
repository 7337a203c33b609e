// Runs the examples of docs/exports.md, which need other programs. A fence with a title is a file.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sdoValidate } from '../cli/scenario.js';
import { linesWithErrors } from '../export/compile.js';
import { shippedFile } from '../export/engines.js';
import { fencesOf, laidOut } from '../manual.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** A script is started in the checkout, where its imports resolve, and then moves to the folder of the examples. */
function runScript(file: string): string {
  const script = `process.chdir(${JSON.stringify(process.cwd())});\n${readFileSync(file, 'utf8')}`;
  return execFileSync(process.execPath, ['--input-type=module'], { cwd: root, input: script, encoding: 'utf8' });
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

test('the TypeScript example compiles, with the errors that it expects', () => {
  const [, , , source] = fencesOf('exports.md').find(([, language]) => language === 'ts');
  expect(linesWithErrors(shippedFile('schemaorg.d.ts'), source)).toEqual([]);
});
