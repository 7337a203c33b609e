import { expect, test } from 'vitest';
import { explain } from '../../src/index.js';
import { validate } from '../../src/index.js';
import { ruleTag } from '../../src/report/wording.js';
import { inFolder, write } from '../node/fixtures.js';
import { startClient } from './client.js';

const offer = (members) => `{"@context": "https://schema.org", "@type": "Offer",\r\n${members}}`;
const range = (line, from, to = from) => ({ start: { line, character: from }, end: { line, character: to } });
const configuration = (settings) => JSON.stringify({ version: 1, ...settings });

test('diagnostics follow typing, in UTF-16 columns, and go when the document closes', async () => {
  inFolder();
  const document = await (await startClient()).open('a.jsonld', offer('"name": "😀", "pirce": "1"'));
  const [found] = (await validate(offer('"pirce": "1"'))).messages;
  expect(document.diagnostics).toEqual([
    {
      range: range(1, 14, 21),
      severity: 1,
      code: 'unknown-term',
      source: 'sdo-validate',
      message: `schema.org has no property "pirce". Suggestion: price${ruleTag(found)}`,
      data: { rule: found.rule },
    },
  ]);
  const contentChanges = [{ range: range(1, 15, 20), text: 'color' }];
  expect(await document.notify('textDocument/didChange', { contentChanges })).toEqual(['unexpected-property']);
  expect(await document.notify('textDocument/didClose')).toEqual([]);
});

test('a finding has its quick fix, and fix-all guesses only when asked', async () => {
  inFolder();
  const text = `\ufeff${offer('"pirce": "1", "availability": "instock", "Name": "A"')}`;
  const document = await (await startClient()).open('a.jsonld', text);
  const guessed = text.replace('pirce', 'price');
  const safely = (given) => given.replace('instock', 'https://schema.org/InStock').replace('Name', 'name');
  const actions = await document.actions(range(1, 3));
  expect(actions.map((action) => [action.title, document.fixed(action)])).toEqual([
    ['Change to price', guessed],
    ['Fix all: 2 findings, with no guesses', safely(text)],
    ['Fix all: 3 findings, with likely guesses', safely(guessed)],
  ]);
  expect(await document.actions(range(0, 3))).toEqual([]);
  const onSave = await document.actions(range(0, 0), ['source.fixAll']);
  expect(onSave.map((action) => [action.kind, document.fixed(action)])).toEqual([
    ['source.fixAll.sdo-validate', safely(text)],
  ]);
});

test('completion and hover work in a page that is being typed', async () => {
  inFolder();
  const { open } = await startClient(['--stdio'], { textDocument: { hover: { contentFormat: ['markdown'] } } });
  const start = '<div itemscope itemtype="https://schema.org/Book">\n<b itemprop="';
  const document = await open('a.html', `${start}is`);
  const items = await document.request('completion', { position: { line: 1, character: 15 } });
  expect(document.edited([items.find(({ label }) => label === 'isbn').textEdit])).toBe(`${start}isbn"`);
  expect(await document.request('hover', { position: { line: 0, character: 45 } })).toEqual({
    contents: {
      kind: 'markdown',
      value: `**Book**\n\n${(await explain('Book')).description}\n\nA class under CreativeWork and Thing.\n\n<https://schema.org/Book>`,
    },
    range: range(0, 25, 48),
  });
});

test('files without data get nothing, and templates get completion alone', async () => {
  inFolder();
  const { open } = await startClient();
  const position = { line: 0, character: 2 };
  const template = '<script type="application/ld+json">\n{""<?= $more ?>}</script>';
  const [manifest, page, yaml, php, draft] = await Promise.all([
    open('package.json', '{"name": 1,}', 'json'),
    open('plain.html', '<p>Hello</p>'),
    open('compose.yaml', 'name: a', 'yaml'),
    open('page.php', template, 'php'),
    open('untitled:Untitled-1', offer('"pirce": "1"'), 'json'),
  ]);
  expect([manifest, page, yaml, php, draft].map(({ codes }) => codes())).toEqual([[], [], [], [], ['unknown-term']]);
  expect(await manifest.request('completion', { position })).toBeNull();
  expect((await php.request('completion', { position: { ...position, line: 1 } }))[0].label).toBe('@context');
});

test('each file has the nearest configuration, with its overrides and what it ignores', async () => {
  inFolder();
  const overrides = [{ files: ['old/**'], rules: { 'unknown-term': 'off' } }];
  write({
    'shop/sdo-validate.config.json': configuration({
      rules: { 'unknown-term': 'warning' },
      ignore: ['*.draft.jsonld'],
      overrides,
    }),
  });
  const { open } = await startClient();
  const names = ['a.jsonld', 'shop/new/a.jsonld', 'shop/old/a.jsonld', 'shop/a.draft.jsonld'];
  const documents = await Promise.all(names.map((name) => open(name, offer('"pirce": "1"'))));
  expect(documents.map(({ diagnostics }) => diagnostics.map(({ severity }) => severity))).toEqual([[1], [2], [], []]);
});

test('a broken configuration is told once, and a changed one is read again', async () => {
  inFolder();
  write({ 'sdo-validate.config.json': configuration({ extensions: ['more.ttl'] }) });
  const { open, complaints } = await startClient();
  const document = await open('a.jsonld', offer('"pirce": "1"'));
  expect(await document.notify('textDocument/didSave')).toEqual(['unknown-term']);
  expect(complaints).toEqual([
    expect.stringMatching(/Cannot read the extension more\.ttl.*the default settings apply/),
  ]);
  write({ 'more.ttl': '@prefix : <https://schema.org/> . :pirce :domainIncludes :Offer; :rangeIncludes :Text .' });
  expect(await document.notify('workspace/didChangeWatchedFiles', { changes: [] })).toEqual([]);
  expect(complaints).toHaveLength(1);
});

test('the exit status says whether the editor shut the server down', async () => {
  const [polite, abrupt] = [await startClient(), await startClient()];
  await polite.connection.sendRequest('shutdown');
  await polite.connection.sendNotification('exit');
  abrupt.hangUp();
  expect([await polite.status, await abrupt.status]).toEqual([0, 1]);
});

test('a layout named .html gets findings for what it spells out, and none for its code', async () => {
  inFolder();
  const layout = `<script type="application/ld+json">${offer('{{ with .Price }}"pirce": {{ . }}{{ end }}')}</script>`;
  const { diagnostics } = await (await startClient()).open('layout.html', layout);
  expect(diagnostics.map(({ code }) => code)).toEqual(['unknown-term']);
});
