import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../browser/chromium.js';
import { startCodeServer } from './code-server.js';
import { openWorkbench } from './workbench.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'vscode-')));
const project = join(scratch, 'project');
const read = (file) => readFileSync(resolve(project, file), 'utf8');
const person = (members) => `{ "@context": "https://schema.org", "@type": "Person",\n${members} }\n`;
const page = (members) => `<script type="application/ld+json">${person(members)}</script>\n`;

function write(files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    const path = resolve(project, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** An install of the package in a folder, which notes each time that it is run. */
function install(folder: string, program = `require(${JSON.stringify(resolve('dist/cli/main.js'))});`) {
  const runs = resolve(project, folder, 'runs.log');
  const note = `require('node:fs').appendFileSync(${JSON.stringify(runs)}, process.argv.slice(2).join(' ') + '\\n');`;
  write({ [join(folder, 'node_modules/sdo-validate/dist/cli/main.js')]: note + program });
  return { hasRun: () => existsSync(runs), hasServed: () => /^lsp --stdio --clientProcessId/m.test(read(runs)) };
}

const site = install('site');
const broken = install('broken', 'process.exit(2);');
const outside = install('../downloads');
let server, browser, editor;

beforeAll(async () => {
  write({
    'sdo-validate.config.json': JSON.stringify({ version: 1, rules: { 'unknown-term': 'warning' } }),
    'site/page.html': page('"nmae": "Ada"'),
    'person.jsonld': person('"nmae": "Ada"'),
  });
  const vsix = join(scratch, 'extension.vsix');
  execFileSync('npm', ['run', 'vscode:build', '--', vsix]);
  server = await startCodeServer(join(scratch, 'home'), vsix);
  browser = await launchChromium();
  editor = await openWorkbench(browser, server.origin, project);
});

afterEach(async ({ task }) => {
  if (task.result?.state !== 'fail') return;
  const path = `${scratch}.png`;
  await editor.page.screenshot({ path });
  console.error(`The window is shown in ${path}`);
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

const expectProblems = (...entries) =>
  expect.poll(async () => (await editor.problems()).sort()).toEqual(entries.sort());

async function closeAll() {
  await editor.run('View: Close All Editors');
  await expectProblems();
}

test("an untrusted workspace is checked without the project's code and configuration", async () => {
  await editor.open('site/page.html');
  await expectProblems('page.html Error sdo-validate unknown-term');
  await editor.open('person.jsonld');
  await expectProblems('page.html Error sdo-validate unknown-term', 'person.jsonld Error sdo-validate unknown-term');
  expect(site.hasRun()).toBe(false);
});

test('once it is trusted, its own install and configuration take over', async () => {
  await editor.trust();
  await expectProblems(
    'page.html Warning sdo-validate unknown-term',
    'person.jsonld Warning sdo-validate unknown-term',
  );
  expect(site.hasServed()).toBe(true);
});

test('a quick fix corrects a finding', async () => {
  await editor.quickFix(['site/page.html', 2, 3], 'name');
  await expectProblems('person.jsonld Warning sdo-validate unknown-term');
  await editor.save();
  await expect.poll(() => read('site/page.html')).toBe(page('"name": "Ada"'));
  await closeAll();
});

test('saving makes the safe fixes, and no guess', async () => {
  write({ 'saved.html': page('"Name": "Ada", "emial": "ada@lovelace.org"') });
  await editor.open('saved.html');
  await expectProblems(...Array(2).fill('saved.html Warning sdo-validate unknown-term'));
  await editor.save();
  await expect.poll(() => read('saved.html')).toBe(page('"name": "Ada", "emial": "ada@lovelace.org"'));
  await closeAll();
});

test('hover explains a term, and completion finishes one', async () => {
  write({ 'typed.html': page('"birthDate": "1815-12-10", "familyN"') });
  await editor.hover(['typed.html', 2, 4], 'Date of birth');
  await editor.complete(['typed.html', 2, 36], 'familyName');
  await expect.poll(editor.text).toContain('"1815-12-10", "familyName": ');
  await editor.run('File: Revert File');
  await closeAll();
});

test('each kind of file is checked once, and other files are left alone', async () => {
  const others = {
    'package.json': '{ "name": "site" }',
    'notes.txt': person('"nmae": "Ada"'),
    'plain.html': '<p>No data</p>',
    'settings.yaml': 'name: site',
  };
  const data = {
    'site/data.json': person('"nmae": "Ada"'),
    'data.md': `\`\`\`json\n${person('"nmae": "Ada"')}\`\`\`\n`,
    'credential.json': person('"nmae": "Ada"').replace(
      /"https.*?"/,
      '["https://www.w3.org/ns/credentials/v2", { "@vocab": "https://schema.org/" }]',
    ),
    'data.ttl': '[] a <https://schema.org/Person>; <https://schema.org/nmae> "Ada" .',
    'data.yamlld': '"@context": https://schema.org\n"@type": Person\nnmae: Ada\n',
  };
  write({ ...others, ...data });
  for (const file of Object.keys({ ...others, ...data })) {
    await editor.open(file);
  }
  await expectProblems(
    ...Object.keys(data).map((file) => `${file.split('/').at(-1)} Warning sdo-validate unknown-term`),
  );
  await closeAll();
});

test('the carried copy stands in for an install that does not start', async () => {
  write({ 'broken/old.html': page('"nmae": "Ada"') });
  await editor.open('broken/old.html');
  await expectProblems('old.html Warning sdo-validate unknown-term');
  await editor.run('Notifications: Show Notifications');
  await editor.page.locator('.notifications-center', { hasText: 'the extension uses its own copy' }).waitFor();
  await editor.run('Notifications: Hide Notifications');
  expect([broken.hasRun(), broken.hasServed()]).toEqual([true, false]);
  await closeAll();
});

test('a restart finds a new install, but not one outside the workspace', async () => {
  write({ 'later/new.html': page('"nmae": "Ada"'), '../downloads/copy.html': page('"nmae": "Ada"') });
  await editor.open('later/new.html');
  await expectProblems('new.html Warning sdo-validate unknown-term');
  const later = install('later');
  await editor.run('sdo-validate: Restart');
  await expect.poll(() => later.hasRun() && later.hasServed()).toBe(true);
  await editor.open(join(scratch, 'downloads/copy.html'));
  await expectProblems('new.html Warning sdo-validate unknown-term', 'copy.html Error sdo-validate unknown-term');
  expect(outside.hasRun()).toBe(false);
});
