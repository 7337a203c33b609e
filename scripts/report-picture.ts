// Takes docs/report.png: the HTML report of a made-up shop. Run it in a built checkout that has Chromium:
// npx tsx scripts/report-picture.ts
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../test/browser/chromium.js';

type Thing = { name: string } & Record<string, unknown>;

const SITE = 'https://shop.example';
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const pairs = (first: string, second: string): string[] =>
  first.split(' ').flatMap((a) => second.split(' ').map((b) => `${a} ${b}`));
const image = `${SITE}/photo.jpg`;
const author = { '@type': 'Person', name: 'The shop', url: SITE };

/** The things of each part of the shop. Some of its templates have faults. */
const PARTS: Record<string, Thing[]> = {
  products: pairs('Brass Copper Enamel Glass Iron Steel Clay Oak', 'bowl cup jug kettle pan pot tray').map(
    (name, n) => ({
      '@type': 'Product',
      name,
      image,
      offers: {
        '@type': 'Offer',
        price: n % 4 === 1 ? `€${n + 9},50` : n + 9,
        priceCurrency: 'EUR',
        availability: `https://schema.org/${n % 3 ? 'InStock' : 'OutofStock'}`,
      },
    }),
  ),
  recipes: pairs('Leek Pea Bean Squash Onion Carrot', 'soup pie stew salad').map((name, n) => ({
    '@type': 'Recipe',
    name,
    image: n % 6 ? image : undefined,
    cookTime: n % 2 ? 'PT40M' : '40 minutes',
    author,
  })),
  blog: pairs('Choosing Cleaning Storing Repairing', 'bowls knives kettles pans pots').map((name, n) => ({
    '@type': 'BlogPosting',
    name,
    headline: name,
    image,
    datePublished: n % 10 ? '2026-03-14T09:00:00Z' : '14/03/2026',
    dateModified: '2026-03-15T09:00:00Z',
    author,
  })),
  help: pairs('About Contact', 'us wholesale press').map((name) => ({ name })),
};

function pageOf(part: string, thing: Thing): string {
  const crumbs = [part, thing.name].map((name, index) => {
    return { '@type': 'ListItem', position: index + 1, name, item: index ? undefined : `${SITE}/${part}/` };
  });
  const graph = [thing, { '@type': 'BreadcrumbList', itemListElement: crumbs }];
  const json = JSON.stringify({ '@context': 'https://schema.org', '@graph': graph }, null, 2);
  return `<!doctype html>\n${thing['@type'] ? `<script type="application/ld+json">\n${json}\n</script>` : ''}`;
}

const cwd = mkdtempSync(join(tmpdir(), 'sdo-validate-picture-'));
const run = (args: string[], input?: string): Buffer =>
  spawnSync(process.execPath, [here('../dist/cli/main.js'), ...args], { cwd, input, maxBuffer: Infinity }).stdout;
for (const [part, things] of Object.entries(PARTS))
  for (const thing of things) {
    const path = join(cwd, part, `${thing.name.toLowerCase().replace(' ', '-')}.html`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, pageOf(part, thing));
  }
const results = String(run([...Object.keys(PARTS), '--profile', 'google', '--excerpts', '--format', 'jsonl']));
run(['report', '-', '--output', 'report.html'], results.replace(/"source":"(.*?)\.html"/g, `"source":"${SITE}/$1/"`));

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1200, height: 925 } });
await page.goto(pathToFileURL(join(cwd, 'report.html')).href);
await page.screenshot({ path: here('../docs/report.png') });
await browser.close();
rmSync(cwd, { recursive: true });
