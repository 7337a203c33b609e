import { expect, test } from 'vitest';
import { explain } from '../../src/index.js';
import { inFolder, write } from '../node/fixtures.js';
import { refusal, sdoValidate } from './scenario.js';

const book = (members) => JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', ...members });

test('explain fits the terminal, and takes its profiles from the configuration', async () => {
  inFolder();
  write({ 'sdo-validate.config.json': '{ "version": 1, "profiles": ["google"] }' });
  const { status, stdout } = await sdoValidate('explain Recipe --no-color', { columns: 60 });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^google: Recipe\n.*\n {2}Required +name, image$/m);
  expect(stdout).toMatch(/^Properties from Thing\n {2}additionalType +Text or URL$/m);
  // A sample is never wrapped, so that it can be copied.
  const [sample] = /^ {2}\{$[^]*?^ {2}\}$/m.exec(stdout);
  expect(JSON.parse(sample)['@type']).toBe('Recipe');
  expect(
    stdout
      .replace(sample, '')
      .split('\n')
      .filter((line) => line.length > 60 && / \S+ +\S+ \S/.test(line)),
  ).toEqual([]);
});

test('explain takes profiles and extensions as flags', async () => {
  inFolder();
  write({ 'lamps.ttl': '<urn:Lamp> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <https://schema.org/Product> .' });
  const { stdout } = await sdoValidate('explain Lamp --extension lamps.ttl --profile google');
  expect(stdout).toMatch(/^ {2}Kind of +Product, Thing$[^]*^google: Product snippet$/m);
});

test('explain names a retired feature as that, once', async () => {
  expect((await sdoValidate('explain FAQPage --profile google')).stdout).toMatch(/^google: FAQ \(retired\)$/m);
});

test('explain --format json gives what the library does', async () => {
  expect(JSON.parse((await sdoValidate('explain Book --format json')).stdout)).toEqual(await explain('Book'));
});

test.each([
  [
    'explain',
    'explain takes one name: a class, a property, a member, a feature, a rule or a code. Try explain Recipe, or explain "Job posting".',
  ],
  ['explain Prodcut', 'There is no class, property, member, rule or code "Prodcut". Did you mean Product?'],
  ['lsp a.html', 'lsp takes no input, but got "a.html". An editor starts it, and sends the text.'],
])('%s is refused', async (line, sentence) => {
  expect(await sdoValidate(line)).toEqual(refusal(sentence));
});

test('inspect shows findings that belong to no thing, references, and text as text', async () => {
  const data = book({ '@id': 'urn:a', '@colour': 1, name: 'A\x1b[2J', isPartOf: { '@id': 'urn:a' }, about: {} });
  const { stdout } = await sdoValidate('inspect --rule garbled-text=off', { stdin: data });
  expect(stdout.split('\n').slice(0, 6)).toEqual([
    '<stdin>',
    expect.stringMatching(/^ {2}1 {2}warning dropped-data \[unknown-keyword\]: /),
    '  1  Book <urn:a>',
    '  1    name: "A\\u001b[2J"',
    '  1    isPartOf: see Book "A\\u001b[2J" <urn:a>',
    '  1    about: (empty)',
  ]);
});

test('inspect counts lines in a dump, goes on after a missing file, and with --quiet keeps errors alone', async () => {
  inFolder();
  write({ 'a.jsonl': `${book({ name: '' })}\n\n${book({ autor: 'A' })}\n` });
  const { status, stdout } = await sdoValidate('inspect gone.html a.jsonl --quiet --format json');
  const { results, failures } = JSON.parse(stdout);
  const values = results.map(({ things }) => things[0].values[0]);
  expect(values.map(({ location, messages }) => [location.line, messages.map(({ code }) => code)])).toEqual([
    [1, []],
    [3, ['unknown-term']],
  ]);
  expect([status, failures.length]).toEqual([2, 1]);
});
