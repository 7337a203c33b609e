import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Browser } from 'playwright-core';
import { normalize } from '../../src/index.js';
import { selectionOf } from '../../src/node/inputs/selection.js';
import { Renderer } from '../../src/node/web/render/renderer.js';
import { Visitor } from '../../src/node/web/visitor.js';
import { serve } from '../node/server.js';
import { awkwardPages } from './awkward-pages.js';
import { launchChromium } from './chromium.js';

/** How many names each page ends up with, so that plain Chromium needs no rule for when a page is done. */
const NAMES = { '/preload': 2, '/redirects': 5, '/cookies': 3, '/cors': 2, '/latin': 2, '/nesting': 9, '/end-tag': 3 };

/** The names in a browser's tree, each of Microdata with the item that it lies in. */
const NAMES_IN_TREE = `[
  ...Array.from(document.querySelectorAll('[type="application/ld+json"]'), ({ text }) => JSON.parse(text).name),
  ...Array.from(document.querySelectorAll('[itemprop]'), (each) => each.closest('[itemid]').getAttribute('itemid') + ' ' + each.textContent),
]`;

let plain: Browser;
beforeAll(async () => void (plain = await launchChromium()));
afterAll(() => plain.close());

async function inChromium(url: string, count: number) {
  const page = await plain.newPage();
  await page.goto(url, { waitUntil: 'commit' });
  const names = () => page.evaluate<string[]>(NAMES_IN_TREE).catch(() => []);
  await expect.poll(names, { timeout: 20_000, message: url }).toHaveLength(count);
  const found = await names();
  await page.close();
  return found.sort();
}

async function rendered(visitor: Visitor, source: string) {
  const { html } = await visitor.visit({ url: new URL(source), source, role: 'input', reach: 'any' }, undefined);
  const { dataset } = await normalize(html!, { format: 'html' });
  return [...dataset]
    .filter(({ predicate }) => predicate.value.endsWith('/name'))
    .map(({ subject, object }) => (subject.termType === 'NamedNode' ? `${subject.value} ` : '') + object.value)
    .sort();
}

test('awkward pages have the data that they have in plain Chromium', async () => {
  const routes = awkwardPages((await serve(awkwardPages(''))).origin);
  const { origin } = await serve(routes);
  const visitor = new Visitor([origin], {}, await selectionOf({}));
  visitor.renderer = new Renderer(visitor.client, {});
  try {
    for (const path of Object.keys(routes).filter((each) => !each.includes('.'))) {
      const [ours, theirs] = await Promise.all([
        rendered(visitor, origin + path),
        inChromium(origin + path, NAMES[path] ?? 1),
      ]);
      expect.soft(ours, path).toEqual(theirs);
    }
  } finally {
    await Promise.all([visitor.renderer.close(), visitor.client.close()]);
  }
}, 240_000);
