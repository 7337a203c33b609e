// Plants faults in the markup of real pages, and counts how many the page rules catch. docs/page-checks.md has the method.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** @typedef {Record<string, unknown>} Thing */
/** @typedef {{ file: string, html: string, known: Set<string> }} SavedPage */

/** @type {typeof import('../../src/index.js')} */
const { decode, validate } = await import(new URL('../../dist/lib/index.js', import.meta.url).href);

const BLOCK = /(<script[^>]*application\/ld\+json[^>]*>)([^]*?)(?=<\/script)/gi;
const JSON_PRICE = /("(?:price|lowPrice|highPrice)"\s*:\s*"?)(\d+(?:\.\d+)?)(?=["\s,}])/g;
const PRICE_TAG = /<[^<>]*\bitemprop=["']?(?:price|lowPrice|highPrice)["'\s][^<>]*>/g;
const CONTENT = /(\bcontent=["']?)(\d+(?:\.\d+)?)(?=["'\s])/;
const MAIN_TYPE = /^(?:Product|Recipe|\w*Article|BlogPosting)$/;

/** @type {(html: string) => Promise<import('../../src/index.js').Message[]>} */
const mismatchesIn = async (html) =>
  (await validate(html, { format: 'html' })).messages.filter(({ code }) => code === 'page-mismatch');

/** @type {(whole: string, before: string, price: string) => string} */
const raise = (whole, before, price) => (Number(price) > 0 ? before + (Number(price) * 1.2).toFixed(2) : whole);

/** @type {(html: string) => string} */
const withRaisedPrices = (html) =>
  html
    .replace(BLOCK, (block) => block.replace(JSON_PRICE, raise))
    .replace(PRICE_TAG, (tag) => tag.replace(CONTENT, raise));

/**
 * The named products, recipes and articles at the top level of a block.
 * @param {string} json
 * @returns {{ data?: unknown, things: Thing[] }}
 */
function readBlock(json) {
  try {
    const data = JSON.parse(json);
    /** @type {Thing[]} */
    const outer = [data].flat().flatMap((each) => each['@graph'] ?? each);
    /** @type {(thing: Thing) => boolean} */
    const isMain = (thing) => [thing['@type']].flat().some((type) => MAIN_TYPE.test(String(type)));
    return { data, things: outer.filter((thing) => isMain(thing) && (thing.headline ?? thing.name)) };
  } catch {
    return { things: [] };
  }
}

/** @type {(html: string) => Thing | undefined} */
const mainThingOf = (html) => [...html.matchAll(BLOCK)].flatMap(([, , json = '']) => readBlock(json).things)[0];

/**
 * A page with another thing in the place of its first main one.
 * @param {string} html
 * @param {Thing} other
 * @returns {string}
 */
function withMainThing(html, other) {
  let isDone = false;
  return html.replace(BLOCK, (block, tag, json) => {
    const {
      data,
      things: [own],
    } = readBlock(json);
    if (!own || isDone) return block;
    isDone = true;
    const swapped = { ...other, '@context': own['@context'], '@id': own['@id'] };
    return tag + JSON.stringify(data, (_, value) => (value === own ? swapped : value)).replaceAll('<', '\\u003c');
  });
}

/**
 * Prints how many of the changed pages get a warning of a rule that had nothing to say of them before.
 * @param {string} fault
 * @param {(SavedPage & { changed: string })[]} cases
 * @returns {Promise<void>}
 */
async function measure(fault, cases) {
  let caught = 0;
  for (const { file, changed, known } of cases) {
    const found = await mismatchesIn(changed);
    if (found.some(({ rule, severity }) => severity === 'warning' && !known.has(rule))) caught++;
    else if (listsMisses) console.error(`Missed (${fault}): ${file}`);
  }
  const share = cases.length > 0 ? `${Math.round((100 * caught) / cases.length)}%` : '';
  console.log(`| ${fault} | ${cases.length} | ${caught} | ${share} |`);
}

const listsMisses = process.argv.includes('--misses');
const folders = process.argv.slice(2).filter((argument) => argument !== '--misses');
if (folders.length === 0) {
  console.error('Usage: node scripts/bench/planted.js [--misses] FOLDER...');
  process.exit(2);
}

/** @type {SavedPage[]} */
const pages = [];
for (const folder of folders.map((path) => resolve(path)))
  for (const name of readdirSync(folder).sort()) {
    if (!/\.html?$/.test(name)) continue;
    const file = join(folder, name);
    const html = await decode(readFileSync(file));
    pages.push({ file, html, known: new Set((await mismatchesIn(html)).map(({ rule }) => rule)) });
  }
console.log(
  `${pages.length} pages, ${pages.filter(({ known }) => known.size > 0).length} with a finding as they are\n`,
);
console.log('| Planted fault | Pages | Caught | Share |\n| --- | --- | --- | --- |');

const raised = pages.map((page) => ({ ...page, changed: withRaisedPrices(page.html) }));
await measure(
  'Prices raised by a fifth',
  raised.filter(({ html, changed }) => changed !== html && /schema\.org\/Product|"Product(?:Group)?"/.test(html)),
);

const described = pages.flatMap((page) => {
  const thing = mainThingOf(page.html);
  return thing ? { ...page, thing } : [];
});
await measure(
  "The main thing swapped for the next page's",
  described.flatMap((page, index) => {
    const { thing } = described[(index + 1) % described.length] ?? page;
    const isOther = (thing.headline ?? thing.name) !== (page.thing.headline ?? page.thing.name);
    return isOther ? { ...page, changed: withMainThing(page.html, thing) } : [];
  }),
);
