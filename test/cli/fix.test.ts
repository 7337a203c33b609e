import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { replaceFile } from '../../src/cli/commands/fix/files.js';
import { run } from '../../src/cli/run.js';
import { GOOD, inFolder, page } from '../node/fixtures.js';
import { findings, refusal, sdoValidate } from './scenario.js';

const SLIP = GOOD.replace('name', 'Name');
const GUESS = GOOD.replace('name', 'naem');
const read = (path) => readFileSync(path, 'latin1');
const legacy = (json) => Buffer.from(`<p>caf\xe9</p>\r\n${page(json)}`, 'latin1');

/** The status and the exact bytes of standard output. */
async function piped(line, stdin) {
  const chunks = [];
  const status = await run(line.split(' '), {
    out: { write: (content) => chunks.push(Buffer.from(content)) },
    err: { write() {} },
    env: {},
    stdin: Readable.from([stdin ?? Buffer.alloc(0)]),
    hasInput: () => stdin !== undefined,
    catchSignals() {},
    signal: new AbortController().signal,
  });
  return { status, stdout: Buffer.concat(chunks) };
}

describe('--fix', () => {
  test('makes the safe fixes, and reports what is left where it now lies', async () => {
    inFolder({ 'site/a.html': page(SLIP), 'site/b.jsonld': GUESS.replace('{', '{,'), 'site/c.jsonld': GOOD });
    const untouched = statSync('site/c.jsonld').ino;
    const { status, stdout } = await sdoValidate('--fix site');
    expect([read('site/a.html'), read('site/b.jsonld')]).toEqual([page(GOOD), GUESS]);
    expect(stdout).toContain(`site/b.jsonld:1:${GUESS.indexOf('"naem') + 1} error unknown-term`);
    expect(stdout).toContain(`1 | ${GUESS}`);
    expect(stdout).toMatch(/Fixed 2 findings in 2 files[^]*--unsafe-fixes/);
    expect([status, statSync('site/c.jsonld').ino]).toEqual([1, untouched]);
    expect(readdirSync('site')).toEqual(['a.html', 'b.jsonld', 'c.jsonld']);
  });

  test('makes guesses with --unsafe-fixes or its setting, which alone write nothing', async () => {
    inFolder({ 'a.jsonld': GUESS, 'b.jsonld': GUESS });
    expect(await findings('--unsafe-fixes a.jsonld')).toEqual([1, 'a.jsonld error unknown-term']);
    expect(await findings('--fix --unsafe-fixes a.jsonld')).toEqual([0]);
    writeFileSync('sdo-validate.config.json', '{ "version": 1, "unsafeFixes": true }');
    expect(await findings('--fix b.jsonld')).toEqual([0]);
    expect([read('a.jsonld'), read('b.jsonld')]).toEqual([GOOD, GOOD]);
  });

  test('leaves what the configuration ignores or turns off', async () => {
    const config = {
      version: 1,
      ignore: ['a.jsonld'],
      overrides: [{ files: ['b.jsonld'], rules: { 'unknown-term': 'off' } }],
    };
    inFolder({
      'a.jsonld': SLIP,
      'b.jsonld': SLIP,
      'c.jsonld': SLIP,
      'sdo-validate.config.json': JSON.stringify(config),
    });
    expect(await findings('--fix .')).toEqual([0]);
    expect(['a', 'b', 'c'].map((name) => read(`${name}.jsonld`))).toEqual([SLIP, SLIP, GOOD]);
  });

  test('keeps the encoding, the mode and the links of a file', async () => {
    inFolder({ 'a.html': legacy(SLIP), 'b.html': legacy(SLIP) });
    chmodSync('a.html', 0o751);
    symlinkSync('a.html', 'soft.html');
    linkSync('b.html', 'hard.html');
    expect(await findings('--fix soft.html hard.html')).toEqual([0]);
    expect([readFileSync('a.html'), readFileSync('b.html')]).toEqual([legacy(GOOD), legacy(GOOD)]);
    expect([statSync('a.html').mode & 0o777, lstatSync('soft.html').isSymbolicLink()]).toEqual([0o751, true]);
  });

  // The tools come with the packages acl and attr.
  test.runIf(['setfacl', 'setfattr'].every((tool) => existsSync(`/usr/bin/${tool}`)))(
    'keeps the ACL and the extended attributes of a file, and takes none from its folder',
    async () => {
      inFolder({ 'a.jsonld': SLIP, 'b.jsonld': SLIP });
      execFileSync('setfacl', ['-m', 'u:12345:r', 'a.jsonld']);
      execFileSync('setfacl', ['-d', '-m', 'u:23456:r', '.']);
      execFileSync('setfattr', ['-n', 'user.origin', '-v', 'shop', 'a.jsonld']);
      const access = () => String(execFileSync('getfattr', ['-d', '-m', '-', 'a.jsonld', 'b.jsonld']));
      const before = access();
      expect(await findings('--fix .')).toEqual([0]);
      expect([read('a.jsonld'), read('b.jsonld'), access()]).toEqual([GOOD, GOOD, before]);
    },
  );

  test('leaves a file that changed meanwhile', () => {
    inFolder({ 'a.jsonld': GUESS });
    const rewrite = { source: 'a.jsonld', before: Buffer.from(SLIP), after: Buffer.from(GOOD) };
    expect(() => replaceFile(rewrite)).toThrow('a.jsonld changed while it was being fixed');
    expect([read('a.jsonld'), readdirSync('.')]).toEqual([GUESS, ['a.jsonld']]);
  });

  test('says so where a fix would make a file worse', async () => {
    const text = GOOD.replace('"name":"Tides"', '"DateCreated":["soon","later"]');
    inFolder({ 'a.jsonld': text });
    const { status, stdout, stderr } = await sdoValidate('--fix a.jsonld');
    expect([status, read('a.jsonld')]).toEqual([1, text]);
    expect(stderr).toBe('sdo-validate: a.jsonld: 1 fix was left out, since the file would be worse with it.\n');
    expect(stdout).not.toContain('--fix');
  });

  test.each([
    ['a.jsonl', Buffer.from(`${SLIP}\n${SLIP}\n`)],
    ['a.jsonld.gz', gzipSync(SLIP)],
  ])('checks %s, and says why it stays', async (name, bytes) => {
    inFolder({ [name]: bytes });
    const { status, stderr } = await sdoValidate(`--fix ${name}`);
    expect([status, readFileSync(name)]).toEqual([1, bytes]);
    expect(stderr).toBe(`sdo-validate: ${name}: It was not fixed: only a plain file that holds one document can be.\n`);
    expect(await piped('--fix -', bytes)).toEqual({ status: 1, stdout: bytes });
  });

  test('goes on after a file that cannot be read', async () => {
    inFolder({ 'b.jsonld': SLIP });
    expect([(await sdoValidate('--fix a.jsonld b.jsonld')).status, read('b.jsonld')]).toEqual([2, GOOD]);
  });

  test('writes standard input to standard output, and the report to standard error', async () => {
    expect(await piped('--fix', legacy(SLIP))).toEqual({ status: 0, stdout: legacy(GOOD) });
    const { status, stdout, stderr } = await sdoValidate('--fix -', { stdin: GUESS });
    expect([status, stdout]).toEqual([1, GUESS]);
    expect(stderr).toContain('error unknown-term');
  });

  test.each(['--fix', '--diff'])('%s refuses a URL before it touches a file', async (flag) => {
    inFolder({ 'a.jsonld': SLIP });
    expect(await sdoValidate(`${flag} a.jsonld http://127.0.0.1:9/a`)).toEqual(
      refusal(`${flag} works on files and standard input, and http://127.0.0.1:9/a is a URL. Name the file behind it.`),
    );
    expect(read('a.jsonld')).toBe(SLIP);
  });
});

describe('--diff', () => {
  test('changes nothing, and writes what git applies', async () => {
    inFolder({ 'site/a.html': legacy(SLIP), 'site/é b.jsonld': `\ufeff${SLIP}` });
    const { status, stdout } = await piped('--fix --diff site');
    expect([status, readFileSync('site/a.html')]).toEqual([1, legacy(SLIP)]);
    execFileSync('git', ['apply', '-p0', '--whitespace=nowarn'], { input: stdout });
    expect([readFileSync('site/a.html'), readFileSync('site/é b.jsonld', 'utf8')]).toEqual([
      legacy(GOOD),
      `\ufeff${GOOD}`,
    ]);
  });

  test('has the status 0 when there is nothing to change', async () => {
    expect(await sdoValidate('--diff -', { stdin: GUESS })).toEqual({
      status: 0,
      stdout: '',
      stderr: 'Would fix nothing. With --unsafe-fixes, 1 finding can be fixed.\n',
    });
  });

  test('has colours on a terminal, and no control characters from the file', async () => {
    const { stdout } = await sdoValidate('--diff -', { stdin: `<p>\x1b[2J</p>\n${page(SLIP)}`, columns: 80 });
    expect(stdout).toContain(' <p>\\u001b[2J</p>\n');
    expect(stdout).toContain(`\x1b[32m+${GOOD}\x1b[0m\n`);
  });
});
