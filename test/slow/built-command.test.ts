// The built command loads each package from a script of its own, in a way that tests of the source never take.
import { execFile, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sdoValidate } from '../cli/scenario.js';
import { BAD, inFolder, page } from '../node/fixtures.js';
import { reply, serve } from '../node/server.js';

const built = (name) => fileURLToPath(new URL(`../../dist/cli/${name}`, import.meta.url));
const ITEM = '<p itemscope itemtype="https://schema.org/Book"><b itemprop="autor">A &amp; B</b></p>';
const FILES = {
  'a.jsonld': BAD,
  'a.html': page(BAD),
  'item.html': ITEM,
  'rdfa.html': '<p vocab="https://schema.org/" typeof="Book"><b property="autor">A</b></p>',
  'korean.html': Buffer.concat([Buffer.from(`<meta charset="euc-kr">${ITEM}`), Buffer.from([0xb0, 0xa1])]),
  'a.mhtml': `MIME-Version: 1.0\r\nContent-Type: text/html; charset=utf-8\r\n\r\n${ITEM}`,
  'a.ttl': '[] a <https://schema.org/Book> ; <https://schema.org/autor> "A" .',
  'a.rdf': '<Book xmlns="https://schema.org/"><autor>A</autor></Book>',
  'a.yamlld': '"@context": https://schema.org\nautor: A',
  'context.jsonld': '{ "@context": { "by": { "@id": "https://schema.org/autor", "@container": "@list" } }, "by": "A" }',
  'phone.jsonld': '{ "@context": "https://schema.org", "@type": "Person", "telephone": "+1 202 555 0143" }',
  'badge.json': '{ "@context": "https://www.w3.org/ns/credentials/v2", "type": "VerifiableCredential", "id": "a" }',
  'list.json': JSON.stringify({
    '@context': 'https://schema.org',
    '@type': 'ItemList',
    itemListElement: ['a', 'b'].map((name, at) => ({
      '@type': 'ListItem',
      position: at + 1,
      url: `https://${name}.co.uk/`,
    })),
  }),
  'sitemap.xml': '<urlset><url><loc>nowhere</loc></url></urlset>',
  'urls.csv': 'Address;Title\n"nowhere";A\n',
  'note.cjs': `process.on('exit', () => require('node:fs').appendFileSync('loaded', Object.keys(require.cache).join('\\n') + '\\n'));`,
};
const LINES = [
  'a.html item.html rdfa.html korean.html a.mhtml a.ttl a.rdf a.yamlld context.jsonld',
  '*.jsonld --ignore phone.*',
  '--diff --unsafe-fixes a.jsonld korean.html',
  'normalize --to canonical phone.jsonld',
  'badge.json list.json -p google',
  '--input-format sitemap sitemap.xml urls.csv',
];

test('the built command does what the source does, with each of its packages', async () => {
  inFolder(FILES);
  const routes = { '/a.gif': reply('image/gif', Buffer.from('GIF89a\x09\0\x09\0'.padEnd(40, '\0'), 'latin1')) };
  const { origin } = await serve(routes);
  const recipe = { '@context': 'https://schema.org', '@type': 'Recipe', name: 'Soup', image: `${origin}/a.gif` };
  routes['/soup'] = reply('text/html', page(JSON.stringify(recipe)));
  for (const args of [...LINES, `${origin}/soup -p google --check-links`].map((line) => line.split(' '))) {
    const result = await new Promise((done) =>
      execFile(
        process.execPath,
        ['-r', './note.cjs', built('main.js'), ...args],
        { env: {} },
        (error, stdout, stderr) => done({ stdout, stderr, status: error?.code ?? 0 }),
      ),
    );
    expect(result, args.join(' ')).toEqual(await sdoValidate(args));
  }
  const loaded = readFileSync('loaded', 'utf8')
    .split('\n')
    .map((path) => basename(path));
  expect(readdirSync(built('packages')).filter((name) => !loaded.includes(name))).toEqual([]);
});

test('the bytecode that the build has left is accepted', () => {
  const program = `require(${JSON.stringify(built('launch.cjs'))}).script.cachedDataRejected`;
  expect(spawnSync(process.execPath, ['--print', program], { encoding: 'utf8', env: {} }).stdout).toBe('false\n');
});

/** A copy of the built command, a function that runs it, and the name of its bytecode. */
function copyOfCommand() {
  inFolder(FILES);
  cpSync(built(''), 'cli', { recursive: true });
  const node = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8', env: {} });
  return { node, cache: `cli/bundle.${process.version}-${process.platform}-${process.arch}.bin` };
}

test('bytecode does not run in place of a bundle that was changed and kept its length', () => {
  const { node } = copyOfCommand();
  writeFileSync('cli/bundle.js', readFileSync('cli/bundle.js', 'utf8').replaceAll('can be fixed', 'CAN BE FIXED'));
  expect(node('cli/main.js', 'a.jsonld').stdout).toContain('CAN BE FIXED');
});

test('without bytecode, the first check leaves some, and the first with a profile adds to it', () => {
  const { node, cache } = copyOfCommand();
  rmSync(cache);
  const sizeAfter = (...args) => (node('cli/main.js', ...args, 'a.html'), statSync(cache).size);
  const plain = sizeAfter();
  const withProfile = sizeAfter('--profile', 'google');
  expect(withProfile).toBeGreaterThan(plain);
  expect(sizeAfter('--profile', 'google', 'a.ttl')).toBe(withProfile);
  expect(node('--print', 'require("./cli/launch.cjs").script.cachedDataRejected').stdout).toBe('false\n');
});

test('bytecode that can be neither read nor written changes nothing', () => {
  const { node, cache } = copyOfCommand();
  const { stdout, status } = node('cli/main.js', 'a.jsonld');
  rmSync(cache);
  mkdirSync(cache);
  const files = readdirSync('cli');
  expect(node('cli/main.js', 'a.jsonld')).toMatchObject({ stdout, status, stderr: '' });
  expect(readdirSync('cli')).toEqual(files);
});

test('a pattern that Node.js has run before the launch still runs after it', () => {
  const program = `const pattern = /a(b+)c/;
    pattern.exec('abc');
    require(${JSON.stringify(built('launch.cjs'))});
    pattern.exec('x'.repeat(20).concat('abbc'))[1] + 'abc'.replace(pattern, () => '!')`;
  const { stdout, signal } = spawnSync(process.execPath, ['--print', program], { encoding: 'utf8', env: {} });
  expect([stdout, signal]).toEqual(['bb!\n', null]);
});
