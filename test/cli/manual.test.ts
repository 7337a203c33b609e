// Runs the examples of the manual. A fence with a title is a file; a console fence is commands with their output.
// With UPDATE_MANUAL=1 it instead writes what the commands print into the pages.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inFolder, write } from '../node/fixtures.js';
import { sdoValidate } from './scenario.js';

const DOCS = new URL('../../docs/', import.meta.url);
const pageOf = (name: string) => readFileSync(new URL(name, DOCS), 'utf8');
// The examples of exports.md start other programs too, so a slow suite runs them.
const PAGES = readdirSync(DOCS).filter(
  (name) => name.endsWith('.md') && /^\$ sdo-validate /m.test(pageOf(name)) && name !== 'exports.md',
);

test.each(PAGES)('the examples of %s', async (name) => {
  const manual = pageOf(name);
  inFolder();
  let commands = 0;
  for (const [, language, title, body] of manual.matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm)) {
    if (title) write({ [title]: body! });
    if (language !== 'console') continue;
    for (const [block, line, expected] of body!.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const [program, ...args] = line!.split(' ');
      const { stdout, stderr } =
        program === 'cat' ? { stdout: readFileSync(args[0]!, 'utf8'), stderr: '' } : await sdoValidate(args);
      if (process.env.UPDATE_MANUAL)
        writeFileSync(
          new URL(name, DOCS),
          pageOf(name).replace(block, () => `$ ${line}\n${stdout}${stderr}`),
        );
      else expect(stdout + stderr, line).toBe(expected);
      commands++;
    }
  }
  expect(commands).toBeGreaterThan(0);
});
