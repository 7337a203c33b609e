// A full heap and a signal, in real processes of the built command and library. Each runs under a cap on both.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BAD, GOOD, inFolder } from '../node/fixtures.js';

const DIST = new URL('../../dist/', import.meta.url);
const MAIN = fileURLToPath(new URL('cli/main.js', DIST));
const TIME_CAP = 120_000;

const times = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index));
const catalogue = (count: number, key = 'name') =>
  JSON.stringify({
    '@context': 'https://schema.org',
    '@graph': times(count, (n) => ({ '@type': 'Book', [key]: `Book ${n}` })),
  });
const rdfa = (count: number) =>
  `<body vocab="https://schema.org/">${times(count, (n) => `<p typeof="Book"><b property="name">${n}</b></p>`).join('')}`;

function node(args: string[], heap: number) {
  const options = { encoding: 'utf8', timeout: TIME_CAP, killSignal: 'SIGKILL', maxBuffer: Infinity } as const;
  return spawnSync(process.execPath, [`--max-old-space-size=${heap}`, ...args], options);
}

/** Each stored result as its source and its distinct codes. */
const outline = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => {
      const { source, messages } = JSON.parse(line) as { source: string; messages: { code: string }[] };
      return [source, ...new Set(messages.map(({ code }) => code))].join(' ');
    });

describe('a document that does not fit the heap', () => {
  test.each([1, 3])('is reported, and the rest is checked, with %i jobs', (jobs) => {
    // The dump comes first, so that workers are running when the large documents come.
    inFolder({
      'in/a.jsonl': `${GOOD}\n`.repeat(20_000),
      'in/b.jsonld': catalogue(200_000),
      'in/c.html': rdfa(150_000),
      'in/d.jsonld': catalogue(10_000, 'autor'),
      'in/e.jsonld': BAD,
    });
    const { status, stderr } = node([MAIN, 'in', '--jobs', String(jobs), '--output', 'r.jsonl'], 96);
    expect(status, stderr).toBe(1);
    expect(outline(readFileSync('r.jsonl', 'utf8')).slice(19_999)).toEqual([
      'in/a.jsonl',
      'in/b.jsonld limit-exceeded',
      'in/c.html limit-exceeded',
      'in/d.jsonld unknown-term',
      'in/e.jsonld unknown-term',
    ]);
    expect(readdirSync('.')).toEqual(['in', 'r.jsonl']);
  });

  test('may be a small one with very many findings', () => {
    const offer = { '@context': 'https://schema.org', '@type': 'Offer', availability: times(33_000, (n) => `Zq${n}`) };
    inFolder({ 'a.jsonld': JSON.stringify(offer), 'b.jsonld': BAD });
    expect(outline(node([MAIN, '.', '-f', 'jsonl'], 96).stdout)).toEqual([
      'a.jsonld limit-exceeded',
      'b.jsonld unknown-term',
    ]);
  });

  test('may be dense YAML', () => {
    inFolder({
      'a.yaml': `"@context": https://schema.org\nname:\n${'- [1,2,3,4,5,6,7,8]\n'.repeat(18_000)}`,
      'b.jsonld': BAD,
    });
    expect(outline(node([MAIN, '.', '-f', 'jsonl'], 96).stdout)).toEqual([
      'a.yaml limit-exceeded',
      'b.jsonld unknown-term',
    ]);
  });

  test('is reported by --fix, which still fixes a large one that fits', () => {
    inFolder({ 'a.jsonld': catalogue(200_000), 'b.jsonld': catalogue(4000).replace('name', 'Name') });
    expect(outline(node([MAIN, '.', '--fix', '--unsafe-fixes', '-f', 'jsonl'], 96).stdout)).toEqual([
      'a.jsonld limit-exceeded',
      'b.jsonld',
    ]);
    expect(readFileSync('b.jsonld', 'utf8')).toBe(catalogue(4000));
  });

  test('is reported by inspect, which still shows a large one that fits', () => {
    inFolder({ 'a.jsonld': catalogue(200_000), 'b.jsonld': catalogue(9000) });
    const { stdout } = node([MAIN, 'inspect', '.', '-f', 'jsonl'], 160);
    expect(outline(stdout)).toEqual(['a.jsonld limit-exceeded', 'b.jsonld']);
    expect(JSON.parse(stdout.split('\n')[1]!).things).toHaveLength(9000);
  });

  test('is left out of what normalize writes', () => {
    inFolder({ 'a.jsonld': catalogue(200_000), 'b.jsonld': GOOD });
    const { status, stdout, stderr } = node([MAIN, 'normalize', '.', '--to', 'nquads'], 96);
    expect(stderr).toMatch(
      /^a\.jsonld:1:1 error limit-exceeded \[document-too-large\]\n {2}The document does not fit in memory/,
    );
    expect({ status, lines: stdout.trimEnd().split('\n').length }).toEqual({ status: 1, lines: 2 });
  });

  test('does not end a program that uses the library', () => {
    inFolder({ 'a.jsonld': catalogue(200_000), 'b.jsonld': BAD });
    const program = `import { validateSources } from '${new URL('lib/node.js', DIST).href}';
      for await (const result of validateSources('.')) console.log(JSON.stringify(result));`;
    const { status, stdout } = node(['--input-type=module', '--eval', program], 96);
    expect([status, ...outline(stdout)]).toEqual([0, 'a.jsonld limit-exceeded', 'b.jsonld unknown-term']);
  });
});

test('a large document is checked whole, also when the rule on limits is off', () => {
  inFolder({ 'a.jsonld': catalogue(70_000).replace(/name(?=":"Book 69999)/, 'autor') });
  const { stdout } = node([MAIN, 'a.jsonld', '-f', 'jsonl', '--rule', 'limit-exceeded=off'], 1024);
  expect(JSON.parse(stdout)).toMatchObject({ statements: 140_000, messages: [{ code: 'unknown-term' }] });
});

describe('inside one large document', () => {
  const processes = (...filter: string[]) =>
    spawnSync('ps', ['-o', 'pid=,stat=', ...filter], { encoding: 'utf8' }).stdout;
  const childOf = (parent: number) => execFileSync('pgrep', ['-P', String(parent)], { encoding: 'utf8' }).trim();

  test.each([
    ['SIGINT', 'b.jsonld'],
    ['SIGTERM', 'a.jsonld b.jsonld'],
    ['SIGINT', 'normalize b.jsonld'],
    ['SIGTERM', 'b.jsonld --fix'],
    ['SIGHUP', 'b.jsonld --fix'],
    ['SIGKILL', 'b.jsonld'],
  ] as const)('%s ends "%s" within a second, and leaves nothing behind', async (signal, line) => {
    inFolder({ 'a.jsonld': GOOD, 'b.jsonld': catalogue(900_000) });
    const args = ['--max-old-space-size=2048', MAIN, ...line.split(' '), '--output', 'out.json'];
    const run = spawn(process.execPath, args, { stdio: 'ignore', timeout: TIME_CAP, killSignal: 'SIGKILL' });
    onTestFinished(() => void run.kill('SIGKILL'));
    const child = await vi.waitFor(() => childOf(run.pid!), { timeout: TIME_CAP });
    await sleep(1000);

    run.kill(signal);
    const [status, killedBy] = await once(run, 'exit', { signal: AbortSignal.timeout(1000) });
    expect(killedBy ?? { 129: 'SIGHUP', 130: 'SIGINT', 143: 'SIGTERM' }[status as number]).toBe(signal);
    // A process that has ended may still be listed, until the system takes note.
    await vi.waitFor(() => expect(processes('-p', child)).toMatch(/^$| Z/), { timeout: 5000 });
    expect(readdirSync('.').filter((name) => name !== 'out.json')).toEqual(['a.jsonld', 'b.jsonld']);
  });
});
