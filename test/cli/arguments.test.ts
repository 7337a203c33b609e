import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { COMMANDS } from '../../src/cli/arguments/command-names.js';
import { parseArguments } from '../../src/cli/arguments/parse.js';
import { PROFILES } from '../../src/model/options.js';
import { listOf } from '../../src/model/phrases.js';
import { REPORT_FORMATS } from '../../src/report/formats.js';
import { inFolder, write } from '../node/fixtures.js';
import { FLAGS } from '../../src/cli/arguments/flags/index.js';
import { EXPORT_FORMATS } from '../../src/export/index.js';
import { OUTPUT_FORMS } from '../../src/write/serialize.js';
import { refusal, sdoValidate } from './scenario.js';

test.each([
  ['', 'There is no input. Name a file, a folder, a glob, a URL or "-", or see sdo-validate --help.'],
  ['a --profil google', 'There is no option --profil. Did you mean --profile?'],
  ['a --fromat json', 'There is no option --fromat. Did you mean --format?'],
  ['a -x', 'There is no option -x. See sdo-validate --help.'],
  ['a --format', '--format needs a value: --format NAME.'],
  ['a --output --quiet', '--output needs a value: --output FILE.'],
  ['a --quiet=yes', '--quiet takes no value.'],
  ['a --format xml', `--format must be ${listOf(Object.keys(REPORT_FORMATS), 'or', Infinity)}, not "xml".`],
  [
    'a --profile bing',
    `--profile must be ${listOf(PROFILES, 'or', Infinity)}, or a file such as rules.ttl, not "bing".`,
  ],
  ['a --jobs 0', '--jobs must be a whole number, 1 or more, not "0".'],
  ['a --max-warnings 1.5', '--max-warnings must be a whole number, 0 or more, not "1.5".'],
  ['a --timeout soon', '--timeout must be a number of seconds above 0, not "soon".'],
  ['a --base example.com', '--base must be an absolute URL, such as https://example.com/, not "example.com".'],
  ['a --encoding ansi', '--encoding must be the name of an encoding, such as utf-8 or windows-1252, not "ansi".'],
  ['a --rule unknown-term', '--rule takes NAME=LEVEL, not "unknown-term".'],
  ['a --rule unknown-terms=off', 'There is no rule or code "unknown-terms"; did you mean unknown-term?'],
  ['a --rule no-data=loud', '--rule no-data must be off, info, warning or error, not "loud".'],
  [
    'a --limit speed=1',
    '--limit does not know "speed". It knows documentSize, values, jsonDepth, htmlDepth, contexts, references, queryTime.',
  ],
  ['a --to turtle', '--to is an option of normalize and export, not of validate. Use --format.'],
  [
    'normalize a --format json',
    '--format is an option of validate, report, explain, inspect and compare, not of normalize. Use --to.',
  ],
  ['export a.ttl', 'export takes no input, but got "a.ttl". Use --class, --extension or --output.'],
  ['a --update-baseline', '--update-baseline needs --baseline FILE.'],
  ['a --shapes gone.ttl', 'Cannot read the shapes file gone.ttl: There is no such file or folder.'],
])('"%s" is refused', async (line, sentence) => {
  expect(await sdoValidate(line)).toEqual(refusal(sentence));
});

test.each([
  ['-qf json a - b', 'validate', ['a', '-', 'b'], { quiet: true, format: 'json' }],
  [
    '-p google,psych-ds --profile=best-practice export',
    'export',
    [],
    { profiles: ['google', 'psych-ds', 'best-practice'] },
  ],
  ['-- export --quiet', 'validate', ['export', '--quiet'], {}],
  [
    '--ignore *.{a,b} --limit documentSize=2MB',
    'validate',
    [],
    { ignore: ['*.{a,b}'], limits: { documentSize: 2 << 20 } },
  ],
  ['--context https://example.com/?v=2=c.json', 'validate', [], { contexts: { 'https://example.com/?v=2': 'c.json' } }],
])('"%s" is understood', (line, command, inputs, settings) => {
  expect(parseArguments(line.split(' '))).toEqual({ command, inputs, settings });
});

test('--version', async () => {
  expect(await sdoValidate('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(COMMANDS)('the help of %s lists its own flags in 80 columns', async (command) => {
  const { status, stdout } = await sdoValidate(`${command} --help`);
  const listed = [...stdout.matchAll(/^ {2}(?:-\w, | {4})--(\S+)/gm)].map(([, name]) => name);
  expect(status).toBe(0);
  expect(listed).toEqual(FLAGS.filter(({ commands }) => commands.includes(command)).map(({ name }) => name));
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

// The flags spell these out, so that reading a command line does not load the writers.
test('--to takes every form that the library writes', () => {
  const refused = [OUTPUT_FORMS, EXPORT_FORMATS].flatMap((forms, index) =>
    forms.filter((form) => !FLAGS.filter(({ name }) => name === 'to')[index]!.kind.accepts(form)),
  );
  expect(refused).toEqual([]);
});

test.each([
  ['report', 'validate'],
  ['report a.html', 'validate'],
  ['report results.jsonl', 'report'],
  ['report parts', 'report'],
  ['report --help', 'report'],
  ['export', 'export'],
])('beside folders named report and export, %s runs %s', (line, command) => {
  inFolder();
  const result = '{"version":1,"source":"a.html"}';
  write({ 'report/a.html': '', 'export/a.html': '', 'a.html': '', 'results.jsonl': result, 'parts/0': result });
  expect(parseArguments(line.split(' ')).command).toBe(command);
});
