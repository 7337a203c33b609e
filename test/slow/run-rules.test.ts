// Workers and child processes start only from the built command.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { inFolder, page } from '../node/fixtures.js';
import { serve } from '../node/server.js';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const book = (url: string, name = 'Tides') =>
  JSON.stringify({ '@context': 'https://schema.org', '@type': 'Book', url, name });

test.each([1, 3])('facts come back from every thread and process, with %i jobs', async (jobs) => {
  const { origin, requests } = await serve({});
  const rows = 20_000;
  inFolder({
    'a.jsonl': `${book(`${origin}/a`)}\n`.repeat(rows),
    'b.jsonld': book(`${origin}/b`) + ' '.repeat(3_000_000),
  });
  const flags = ['--check-links', '--allow-private', '--jobs', String(jobs), '--output', 'r.jsonl'];
  await promisify(execFile)(process.execPath, [MAIN, 'a.jsonl', 'b.jsonld', ...flags]);
  const results = readFileSync('r.jsonl', 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const said = results.flatMap(({ source, messages }) =>
    messages.map(({ rule, location }) => `${source}:${location.line} ${rule}`),
  );
  const ofRows = Array.from({ length: rows }, (_, index) => `a.jsonl:${index + 1} dead-link`);
  expect(said).toEqual([...ofRows, 'b.jsonld:1 dead-link']);
  expect(requests).toEqual(['/a', '/b']);
});

test('conflicts between pages are the same for any number of jobs', async () => {
  const product = (n: number) =>
    page(
      JSON.stringify({ '@context': 'https://schema.org', '@type': 'Product', name: `Lamp ${n}`, sku: `L${n % 2990}` }),
    );
  inFolder(Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`site/${1000 + n}.html`, product(n)])));
  const reports: string[] = [];
  for (const jobs of ['1', '3']) {
    await promisify(execFile)(process.execPath, [MAIN, 'site', '--jobs', jobs, '--output', 'r.json']);
    const { results, summary } = JSON.parse(readFileSync('r.json', 'utf8'));
    expect(summary).toMatchObject({ sources: 3000, errors: 0, warnings: 10 });
    reports.push(JSON.stringify(results));
  }
  expect(reports[1]).toBe(reports[0]);
});
