// The faults of a page's tags that hide its data, and those that Microdata and RDFa share.
import { declareRules } from '../../model/rule.js';
import { PLAIN_THING } from './sources.js';

/** An item of Microdata with this content, for examples. */
export const item = (type: string, content: string, attributes = ''): string =>
  `<div ${attributes}${attributes && ' '}itemscope itemtype="https://schema.org/${type}">${content}</div>`;

/** A property of Microdata, for examples. */
export const NAME = '<span itemprop="name">Lamp</span>';

/** An example in Microdata with no fault. */
export const PLAIN_ITEM = item('Thing', NAME);

const script = (type: string): string => `<script type="${type}">${PLAIN_THING}</script>`;
const SCRIPT = script('application/ld+json');
const MISTYPED = script('application/json+ld');
const DISABLED = script('application/ld+json-disabled');
const ADDRESS = '<span itemprop="addressLocality">Leeds</span>';

/** The rules of the HTML reader. */
export const HTML_RULES = declareRules({
  'yaml-ld-script': {
    code: 'unread-data',
    description: 'A script of a page holds YAML-LD, which is read only from a file of its own.',
    example: {
      wrong: '<script type="application/ld+yaml">{"@context": "https://schema.org", "@type": Thing}</script>',
      right: '<script type="application/ld+json">{"@context": "https://schema.org", "@type": "Thing"}</script>',
    },
  },
  'mistyped-script': {
    code: 'dropped-data',
    description: 'A script holds JSON-LD, but its `type` is missing or is not `application/ld+json`.',
    example: { wrong: `${PLAIN_ITEM}\n${MISTYPED}`, right: `${PLAIN_ITEM}\n${SCRIPT}` },
    safeIf: ['script-type'],
  },
  'disabled-script': {
    code: 'dropped-data',
    description: 'A script of JSON-LD is switched off by a word in its `type`, such as "disabled".',
    example: { wrong: `${PLAIN_ITEM}\n${DISABLED}`, right: `${PLAIN_ITEM}\n${SCRIPT}` },
  },
  'unclosed-comment': {
    code: 'dropped-data',
    description: 'A comment has no `-->`, and hides the markup after it.',
    example: { wrong: `${PLAIN_ITEM}\n<!-- Data\n${SCRIPT}`, right: `${PLAIN_ITEM}\n<!-- Data -->\n${SCRIPT}` },
  },
  'unclosed-element': {
    code: 'dropped-data',
    description:
      'An element that holds only text, such as `script` or `iframe`, has no end tag, and hides the markup after it.',
    example: {
      wrong: `${PLAIN_ITEM}\n<iframe src="map.html"/>\n${SCRIPT}`,
      right: `${PLAIN_ITEM}\n<iframe src="map.html"></iframe>\n${SCRIPT}`,
    },
  },
  'malformed-id-attribute': {
    code: 'dropped-data',
    description: 'An `itemid`, `about` or `resource` holds a character that no URL may have.',
    example: {
      wrong: item('Thing', NAME, 'itemid="urn:shop:desk lamp"'),
      right: item('Thing', NAME, 'itemid="urn:shop:desk-lamp"'),
    },
  },
  'unconnected-part': {
    code: 'dropped-data',
    description:
      'A part of a thing, such as an offer or an address, lies inside it with no `itemprop` or `property` to connect the two.',
    example: {
      wrong: item('Place', item('PostalAddress', ADDRESS)),
      right: item('Place', item('PostalAddress', ADDRESS, 'itemprop="address"')),
    },
  },
  'text-without-property': {
    code: 'dropped-data',
    description: 'A nested thing has text and no properties, so readers see an empty thing.',
    example: {
      wrong: item('Book', item('Person', 'Ann Lee', 'itemprop="author"')),
      right: item('Book', item('Person', '<span itemprop="name">Ann Lee</span>', 'itemprop="author"')),
    },
  },

  // A page that has no other data. Its findings have a code of their own, since nothing was checked.
  'data-only-in-mistyped-script': {
    code: 'unread-data',
    description: "The page's only data is in a script whose `type` is missing or is not `application/ld+json`.",
    example: { wrong: MISTYPED, right: SCRIPT },
    safeIf: ['script-type'],
  },
  'data-only-in-disabled-script': {
    code: 'unread-data',
    description:
      'The page\'s only data is in a script that is switched off by a word in its `type`, such as "disabled".',
    example: { wrong: DISABLED, right: SCRIPT },
  },
  'data-only-in-broken-html': {
    code: 'unread-data',
    description:
      "The page's only data is hidden by a comment or an element that is left open, or by a misspelled attribute.",
    example: { wrong: `<!-- Data\n${SCRIPT}`, right: `<!-- Data -->\n${SCRIPT}` },
  },
  'data-only-in-template': {
    code: 'unread-data',
    description: "The page's only data is in a `template` element, or in a script that holds a template.",
    example: { wrong: `<template>${PLAIN_ITEM}</template>`, right: PLAIN_ITEM },
  },
  'data-only-in-cdata': {
    code: 'unread-data',
    description: 'The only data is in a CDATA section of XML that is no page.',
    example: { wrong: `<content><![CDATA[${SCRIPT}]]></content>`, right: SCRIPT },
  },
  'garbled-attribute-quotes': {
    code: 'unread-data',
    description: 'The page gives no data, because the quotation marks of its tags are curly, doubled or escaped.',
    example: {
      wrong: `<div vocab=“https://schema.org/” typeof=“Thing”></div>`,
      right: '<div vocab="https://schema.org/" typeof="Thing"></div>',
    },
  },
  'embedded-rdf-xml': {
    code: 'unread-data',
    description: "The page's only data is RDF/XML, which is read only as a document of its own.",
    example: {
      wrong: '<html><rdf:RDF xmlns:s="https://schema.org/"><s:Thing s:name="Lamp"/></rdf:RDF></html>',
      right: PLAIN_ITEM,
      options: { format: 'html' },
    },
  },
  'escaped-document': {
    code: 'unread-data',
    description:
      "The source holds only the escaped text of a page or of JSON-LD, as a browser's view of the source does.",
    example: { wrong: `<pre>${PLAIN_ITEM.replaceAll('<', '&lt;')}</pre>`, right: PLAIN_ITEM },
  },
});
