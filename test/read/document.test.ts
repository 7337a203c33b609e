import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/model/options.js';
import { ContextSource, readDocument } from '../../src/read/index.js';
import { bundledVocabulary } from '../../src/vocabulary/bundled.js';

const PAGE = 'https://example.com/a/page';

test.each([
  ['<p>', PAGE, undefined],
  [
    '<base href="/b/"><link rel="Canonical" href=" c?d&amp;e ">',
    'https://example.com/b/',
    'https://example.com/b/c?d&e',
  ],
  [
    '<link rel=alternate href=canonical><link rel=canonical href=//x.org/><link rel=canonical href=y>',
    PAGE,
    'https://x.org/',
  ],
  ['<template><link rel=canonical href=y></template>', PAGE, undefined],
  ['```html\n<base href="/b/"><link rel=canonical href=y>\n```', PAGE, undefined],
])('%s has its base and its canonical link', async (text, base, canonical) => {
  const settings = { baseIRI: PAGE, limits: DEFAULT_LIMITS, contexts: new ContextSource() };
  for (const rest of ['', '\n<p itemscope>']) {
    const document = await readDocument(text + rest, settings, bundledVocabulary());
    expect([document.base, document.page?.canonical?.value]).toEqual([base, canonical]);
  }
});

const script = (json) => `<script type="application/ld+json">${json}</script>`;

test.each([
  [script('{"@context": "https://schema.org", "@type": "Book",}'), true],
  [script('{"@type": "Book"}'), true],
  ['<p itemscope itemtype="Book"></p>', true],
  ['<p itemscope itemtyp="https://schema.org/Book"></p>', true],
  ['<p itemtype="https://schema.org/Book"><i itemprop="name">A</i></p>', true],
  ['<p typeof="Book"></p>', true],
  [script('{"@context": "https://schema.org", "@type": "Book", "name": "A", "name": "B"}'), false],
])('whether other readers refuse the block %s: %s', async (html, isBroken) => {
  const settings = { limits: DEFAULT_LIMITS, contexts: new ContextSource() };
  const { graphs, brokenBlocks } = await readDocument(
    `${html}<p typeof="schema:Event">`,
    settings,
    bundledVocabulary(),
  );
  const typed = graphs[0].nodes.filter(({ types }) => types.length > 0);
  expect(typed.map(({ groups }) => brokenBlocks.has(groups[0].edges[0].statement.block))).toEqual([isBroken, false]);
});
