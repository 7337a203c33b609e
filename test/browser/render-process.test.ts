// What becomes of a run when its browser dies, and of the browser when the run does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { inFolder } from '../node/fixtures.js';
import { serve, type Route } from '../node/server.js';
import { bad, html, run, sitemap } from '../node/web/site.js';

const COMMAND = resolve('dist/cli/main.js');

/** A browser that writes down its process id. */
function notedBrowser() {
  const folder = inFolder({
    'tmp/.keep': '',
    browser: '#!/bin/sh\necho $$ > "$(dirname "$0")/pid"\nexec chromium "$@"\n',
  });
  chmodSync('browser', 0o755);
  return { folder, browser: `${folder}/browser`, pid: () => Number(readFileSync('pid', 'utf8')) };
}

test('a browser that dies is started again, and a page that kills it twice fails alone', async () => {
  const { browser, pid } = notedBrowser();
  const killing =
    (times: number): Route =>
    (response, count) =>
      count < times ? process.kill(pid(), 'SIGKILL') : response.end();
  const routes = {
    '/': sitemap('/once', '/always', '/next'),
    '/once': html('<script>fetch("/once.txt")</script>'),
    '/always': html('<script>fetch("/always.txt")</script>'),
    '/next': bad,
    '/once.txt': killing(1),
    '/always.txt': killing(Infinity),
  };
  const { lines, notices } = await run(routes, { render: true, browser, concurrency: 1 });
  expect(lines.map((line) => line.replace(/@\d+/, ''))).toEqual([
    '/once no-data',
    '/always fails: The page could not be rendered. The browser stopped working on it twice.',
    '/next unknown-term',
  ]);
  expect(notices.slice(1)).toEqual(Array(3).fill('--render: The browser stopped working, and was started again.'));
});

test.for([
  ['SIGINT', '/'],
  ['SIGTERM', '/'],
  ['SIGHUP', '/'],
  ['SIGQUIT', '/'],
  ['SIGINT', '/after-a-result.xml'],
] as const)('%s at %s leaves no file behind', async ([signal, path]) => {
  const { folder, browser } = notedBrowser();
  const { origin } = await serve({
    '/': html('<script>fetch("/now.txt")</script>'),
    '/now.txt': () => child.kill(signal),
    '/after-a-result.xml': sitemap('/bad', '/'),
    '/bad': bad,
  });
  const args = [COMMAND, origin + path, '--render', '--browser', browser, '--concurrency', '1'];
  const child = spawn(process.execPath, args, { env: { PATH: process.env.PATH, TMPDIR: `${folder}/tmp` } });
  expect(await once(child, 'exit')).toEqual([128 + constants.signals[signal], null]);
  expect(readdirSync('tmp')).toEqual(['.keep']);
});
