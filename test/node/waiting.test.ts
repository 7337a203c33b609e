// A result waits for later pages that may contradict it, but not where they wait for it.
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { validateSources } from '../../src/node/index.js';
import { lamp } from '../compare/shop.js';
import { response } from './archives.js';
import { reply, serve } from './server.js';

test('a program may feed the next record of an archive when it has the last result', async () => {
  // The format of a stream is told from its first chunk, which must be whole.
  const record = (n: number) => response(`https://example.com/${n}`, lamp(n) + ' '.repeat(200_000));
  const stdin = new PassThrough();
  stdin.write(record(0));
  const sources: string[] = [];
  for await (const { source } of validateSources('-', { stdin, jobs: 1 }))
    if (sources.push(source) === 1) stdin.end(record(1));
  expect(sources).toEqual(['https://example.com/0', 'https://example.com/1']);
});

test('the pages of a site without conflicts come out before its last one is served', async () => {
  let serveLast = () => {};
  const mayServe = new Promise<void>((resolve) => (serveLast = resolve));
  const page = (n: number) => reply('text/html', lamp(n, { head: `<a href="/${n + 1}">next</a>` }));
  const { origin } = await serve({
    ...Object.fromEntries([0, 1, 2, 3].map((n) => [`/${n || ''}`, page(n)])),
    '/4': (response, count) => mayServe.then(() => reply('text/html', lamp(4))(response, count)),
  });
  const paths: string[] = [];
  for await (const { source } of validateSources(`${origin}/`, { crawl: true, jobs: 1 }))
    if (paths.push(source.slice(origin.length)) === 4) serveLast();
  expect(paths).toEqual(['/', '/1', '/2', '/3', '/4']);
});
