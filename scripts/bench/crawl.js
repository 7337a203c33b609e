// Crawls generated sites of 1,000 and 10,000 pages on loopback. The larger may take 11 times the time and 1.3 times the
// memory of the smaller. Run it in a built checkout: node scripts/bench/crawl.js
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { here, medians } from './measure.js';

const ROUNDS = 3;
const TARGETS = { seconds: 11, cpuSeconds: 11, megabytes: 1.3 };
const PROSE = '<p class="copy">A kettle of brushed steel, with a <em>whistle</em> and a cool handle.</p>\n'.repeat(300);
/** Gives the command's peak memory in kB and its processor time in microseconds. */
const USAGE = `data:text/javascript,import { writeSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/**
 * A page of about 30 kB, with a menu that all share and ten links of its own. Every hundredth has a fault.
 * @param {number} number
 * @param {number} pages
 * @returns {string}
 */
function pageOf(number, pages) {
  const availability = `https://schema.org/${number % 100 ? 'InStock' : 'InStok'}`;
  const offers = { '@type': 'Offer', price: number, priceCurrency: 'EUR', availability };
  const product = { '@context': 'https://schema.org', '@type': 'Product', name: `Kettle ${number}`, offers };
  const targets = Array.from({ length: 40 }, (_, index) => (index < 30 ? index : number * 10 + index - 29) % pages);
  return `<!doctype html><title>Kettle</title><script type="application/ld+json">${JSON.stringify(product)}</script>
    ${targets.map((target) => `<a href="/${target || ''}">Kettle</a>`).join('\n')}${PROSE}`;
}

/**
 * @param {number} pages
 * @returns {Promise<typeof TARGETS>}
 */
async function crawl(pages) {
  const server = createServer(({ url = '' }, response) => {
    const isPage = /^\/\d*$/.test(url);
    response.writeHead(isPage ? 200 : 404, { 'content-type': 'text/html' });
    response.end(isPage ? pageOf(Number(url.slice(1)), pages) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const flags = ['--crawl', '--max-pages', String(pages), '--no-config', '--format', 'summary'];
  const args = ['--import', USAGE, here('../../dist/cli/main.js'), `http://127.0.0.1:${port}/`, ...flags];
  const start = performance.now();
  const { stdio } = spawn(process.execPath, args, { env: {}, stdio: ['ignore', 'pipe', 'inherit', 'pipe'] });
  const pipes = /** @type {import('node:stream').Readable[]} */ ([stdio[1], stdio[3]]);
  const [report = '', usage = ''] = await Promise.all(pipes.map((pipe) => text(pipe)));
  const seconds = (performance.now() - start) / 1000;
  server.close();
  if (!report.includes(`${pages / 100} of ${pages.toLocaleString('en')} sources`))
    throw new Error(`The crawl did not check all its pages:\n${report}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

const runs = [];
for (let round = 0; round < ROUNDS; round++) runs.push({ small: await crawl(1000), large: await crawl(10_000) });
const ofSmall = medians(runs.map(({ small }) => small));
const ofLarge = medians(runs.map(({ large }) => large));

console.log('| Measure | 1,000 pages | 10,000 pages | Ratio | Target |\n| --- | --- | --- | --- | --- |');
for (const [measure, target] of /** @type {[keyof typeof TARGETS, number][]} */ (Object.entries(TARGETS))) {
  const small = ofSmall[measure];
  const large = ofLarge[measure];
  console.log(`| ${measure} | ${small.toFixed(1)} | ${large.toFixed(1)} | ${(large / small).toFixed(2)} | ${target} |`);
  if (large / small > target) process.exitCode = 1;
}
