// Builds a site twice with Eleventy, and compares the builds with the built command.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { inFolder, write } from '../node/fixtures.js';

const COMMAND = resolve('dist/cli/main.js');
const ELEVENTY = resolve('node_modules/@11ty/eleventy/cmd.cjs');

const block = (members: string) =>
  `<script type="application/ld+json">{"@context":"https://schema.org",${members}}</script>`;
const layout = (components: string) =>
  `<!doctype html><title>{{ title }}</title>${components}<h1>{{ title }}</h1>{{ content | safe }}`;
const entry = (kind: string, title: string, more = '') =>
  `---\nlayout: ${kind}.njk\ntitle: ${title}\n${more}\n---\nSome words.\n`;
const lamp = (name: string, price: number) => ({
  [`site/lamps/${name}.md`]: entry('lamp', `The ${name} lamp`, `price: ${price}`),
});
const PRODUCT = block(
  '"@type":"Product","name":"{{ title }}","image":"https://example.com{{ page.url }}a.jpg","offers":{"@type":"Offer","price":{{ price }},"priceCurrency":"EUR"}',
);
const SITE = {
  'site/_includes/crumbs.njk': block(
    '"@type":"BreadcrumbList","itemListElement":[{"@type":"ListItem","position":1,"name":"Lamps","item":"https://example.com/lamps/"},{"@type":"ListItem","position":2,"name":"{{ title }}"}]',
  ),
  'site/_includes/lamp.njk': layout(`{% include "crumbs.njk" %}${PRODUCT}`),
  'site/_includes/post.njk': layout(block('"@type":"BlogPosting","headline":"{{ title }}"')),
  'site/posts/brass.md': entry('post', 'Why brass'),
  ...lamp('desk', 24.5),
  ...lamp('floor', 120),
  ...lamp('wall', 45),
};

function compared(change: Record<string, string>) {
  inFolder(SITE);
  const build = (output: string) =>
    expect(spawnSync(process.execPath, [ELEVENTY, '--input=site', `--output=${output}`]).status).toBe(0);
  build('old');
  write(change);
  build('new');
  const args = [COMMAND, ...'compare old new -p google --max-warnings 0 -f json'.split(' ')];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  return [
    status,
    ...JSON.parse(stdout).changes.map(({ rule, subject, pages, example }) => [rule, subject, pages, example.new]),
  ];
}

const EDITS = { ...lamp('desk', 19.9), 'site/posts/linen.md': entry('post', 'Why linen') };
const TOLD = [
  ['changed-value', 'Product.offers.price', ['/lamps/desk/index.html'], '19.9'],
  ['new-page', undefined, ['/posts/linen/index.html'], 'BlogPosting'],
];

test('a changed price and an added post are told, and pass', () => {
  expect(compared(EDITS)).toEqual([0, ...TOLD]);
});

test('a dropped component fails', () => {
  const pages = ['desk', 'floor', 'wall'].map((name) => `/lamps/${name}/index.html`);
  expect(compared({ ...EDITS, 'site/_includes/lamp.njk': layout(PRODUCT) })).toEqual([
    1,
    ['lost-type', 'BreadcrumbList', pages, 'Offer, Product'],
    ...TOLD,
  ]);
});
