// The faults of a source as a whole: it is no document, holds no data, or passes a limit.
import type { Finding } from '../../model/finding.js';
import { declareRules } from '../../model/rule.js';

/** A thing in JSON-LD with these members, for examples. */
export const thing = (members: string): string => `{"@context": "https://schema.org", "@type": "Thing", ${members}}`;

/** An example with no fault. */
export const PLAIN_THING = thing('"name": "Lamp"');

const referring = (ids: string): string =>
  `<div itemscope itemtype="https://schema.org/Thing" itemref="${ids}"></div>\n<p id="a" itemprop="name">Lamp</p>`;

const SCRIPT = `<script type="application/ld+json">${PLAIN_THING}</script>`;
const ITEM = '<p itemscope itemtype="https://schema.org/Thing"><b itemprop="name">Lamp</b></p>';
const MULTIPART = 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\nContent-Type: text/html\n\n';

/** The rules about a source as a whole. */
export const SOURCE_RULES = declareRules({
  'no-structured-data': {
    code: 'no-data',
    description: 'The source holds no schema.org data.',
    example: { wrong: '<p>Lamp</p>', right: `<script type="application/ld+json">${PLAIN_THING}</script>` },
  },
  'unknown-format': {
    code: 'invalid-syntax',
    description: 'The input is in none of the formats that can be read, or is a path or URL in place of the content.',
    example: { wrong: 'pages/lamp.html', right: PLAIN_THING },
  },
  'unopened-container': {
    code: 'unread-data',
    description: 'The source is an archive, a PDF or another file that is not one document of text.',
    example: { wrong: '%PDF-1.7', right: PLAIN_THING },
  },
  'unbuilt-template': {
    code: 'unread-data',
    description:
      'The source is a [template](sources.md#templates), where a built page is needed: with `--expect-type`, `--expect-feature`, `compare` or the matcher, or when this rule is given a level.',
    example: {
      wrong: SCRIPT.replace('"Lamp"', '{{ .Title }}'),
      right: SCRIPT,
      options: { expectType: 'Thing' },
    },
  },
  'mhtml-without-page': {
    code: 'unread-data',
    description: 'A saved page or an email has no part of the type `text/html`.',
    example: {
      wrong: 'MIME-Version: 1.0\nContent-Type: text/plain\n\nLamp',
      right: `MIME-Version: 1.0\nContent-Type: text/html\n\n<script type="application/ld+json">${PLAIN_THING}</script>`,
      options: { format: 'mhtml' },
    },
  },
  'truncated-mhtml': {
    code: 'dropped-data',
    description: 'A saved page or an email ends in the middle of its page.',
    example: { wrong: MULTIPART + SCRIPT, right: `${MULTIPART}${SCRIPT}\n--b--`, options: { format: 'mhtml' } },
  },
  'mhtml-without-scripts': {
    code: 'dropped-data',
    description: 'A page was saved as MHTML by Chrome or Edge, which leave out its JSON-LD and its hidden elements.',
    example: {
      wrong: `From: <Saved by Blink>\n${MULTIPART}${ITEM}\n--b--`,
      right: `${MULTIPART}${SCRIPT}\n--b--`,
      options: { format: 'mhtml' },
    },
  },
  'not-utf-8': {
    code: 'garbled-text',
    description:
      'JSON-LD, Turtle or one of its kin has bytes that are not UTF-8, so other readers refuse or garble it.',
    needsServer: true,
    example: { wrong: 'cafe.jsonld is saved as Windows-1252.', right: 'cafe.jsonld is saved as UTF-8.' },
  },
  'document-too-large': {
    code: 'limit-exceeded',
    description: 'The document, or what its markup expands to, is past the limit `documentSize` or the memory at hand.',
    example: {
      wrong: thing('"name": "Lamp", "description": "A lamp for the desk."'),
      right: PLAIN_THING,
      options: { limits: { documentSize: 80 } },
    },
  },
  'too-many-values': {
    code: 'limit-exceeded',
    description: 'The document has more values or statements than the limit `values`.',
    example: {
      wrong: thing('"name": "Lamp", "alternateName": "Light"'),
      right: PLAIN_THING,
      options: { limits: { values: 4 } },
    },
  },
  'nested-too-deep': {
    code: 'limit-exceeded',
    description: 'The data nests deeper than the limit `jsonDepth` or `htmlDepth`, or than the call stack allows.',
    example: { wrong: thing('"name": [["Lamp"]]'), right: PLAIN_THING, options: { limits: { jsonDepth: 2 } } },
  },
  'too-many-contexts': {
    code: 'limit-exceeded',
    description:
      'The document has more JSON-LD contexts than the limit `contexts`. A very large one counts as several.',
    example: {
      wrong: '{"@context": ["https://schema.org", {"@language": "en"}], "@type": "Thing", "name": "Lamp"}',
      right: PLAIN_THING,
      options: { limits: { contexts: 1 } },
    },
  },
  'prefix-too-long': {
    code: 'limit-exceeded',
    description: 'A base, vocabulary or prefix is longer than 2048 characters. This limit cannot be raised.',
    example: {
      wrong: `{"@context": {"@vocab": "https://schema.org/${'a'.repeat(2048)}"}, "@type": "Thing", "name": "Lamp"}`,
      right: '{"@context": {"@vocab": "https://schema.org/"}, "@type": "Thing", "name": "Lamp"}',
    },
  },
  'too-many-references': {
    code: 'limit-exceeded',
    description: '`itemref` or `rdfa:copy` brings in more than the limit `references`.',
    example: {
      wrong: `${referring('a b')}\n<p id="b" itemprop="alternateName">Light</p>`,
      right: referring('a'),
      options: { limits: { references: 1 } },
    },
  },
});

/** The finding for a source that holds nothing to check. */
export const NO_DATA: Readonly<Finding> = {
  rule: SOURCE_RULES['no-structured-data'],
  message: 'No schema.org data was found.',
};
