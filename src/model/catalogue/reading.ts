import { block, withFix, type CodeDeclaration } from './entry.js';

/** Faults of syntax, and data that a reader would lose or misread. */
export const READING = {
  'invalid-syntax': {
    title: 'Invalid Syntax',
    severity: 'error',
    traits: { loss: true, corrects: 'source' },
    description:
      'The JSON, Turtle or other syntax is broken. Where the meaning is still clear, the data is checked all the same.',
    example: withFix(block('"@type": "Book",'), '"Book",', '"Book"'),
  },
  'invalid-json-ld': {
    title: 'Invalid JSON-LD',
    severity: 'error',
    traits: { loss: true },
    description:
      'The document is JSON, but breaks the grammar of JSON-LD. The message ends with the error code of the specification, where it has one.',
    example: withFix(block('"@type": "Book", "@id": 12'), '12', '"#book-12"'),
  },
  'missing-context': {
    title: 'Missing Context',
    severity: 'error',
    description:
      'The JSON has no `@context`, and its keys are not full URLs, so no reader takes it for schema.org. An object with a `@type` is checked all the same.',
    example: { wrong: '{ "@type": "Book" }', right: block('"@type": "Book"') },
  },
  'unresolved-context': {
    title: 'Unresolved Context',
    severity: 'error',
    traits: { about: 'name' },
    description: 'A `@context` could not be loaded. What the other contexts cover is still checked.',
    example: withFix('{ "@context": "https://example.org/terms", "@type": "Book" }', 'example.org/terms', 'schema.org'),
  },
  'misspelled-namespace': {
    title: 'Misspelled Namespace',
    severity: 'warning',
    traits: { about: 'name', corrects: 'namespace' },
    description:
      'The address `https://schema.org/` is slightly wrong, so other readers may ignore the data. It is checked as schema.org, and reported once for each block.',
    example: withFix('{ "@context": "https://www.schema.org", "@type": "Book" }', 'www.', ''),
  },
  'dropped-data': {
    title: 'Dropped Data',
    severity: 'warning',
    description:
      'A program that reads the page, such as a search engine, would lose this data, or not know what it belongs to. In JSON-LD: a key that no context defines, or a malformed `@id` or language tag. In Microdata and RDFa: a missing or misspelled attribute, text that is the value of no property, or a part, such as an Offer, that no property connects to its whole.',
    example: withFix(block('"@type": "Book", "@name": "Tides"'), '@name', 'name'),
  },
  'duplicate-key': {
    title: 'Duplicate Key',
    severity: 'warning',
    traits: { about: 'name', loss: true },
    description: 'A JSON object repeats a key. Readers keep only the last value.',
    example: withFix(
      block('"@type": "Book", "genre": "Sea", "genre": "Travel"'),
      '"Sea", "genre": "Travel"',
      '["Sea", "Travel"]',
    ),
  },
  'undefined-prefix': {
    title: 'Undefined Prefix',
    severity: 'warning',
    traits: { about: 'name' },
    description: 'A key or type has the form `p:x`, where `p` is neither a defined prefix nor a well-known URL scheme.',
    example: withFix(block('"@type": "Book", "shop:aisle": "4"'), 'shop:', 'https://example.com/terms#'),
  },
  'merged-nodes': {
    title: 'Merged Nodes',
    severity: 'warning',
    description:
      'Two things have the same `@id`, so readers take them for one. Either one is directly inside the other, or they have different names or URLs.',
    example: withFix(
      block('"@type": "Article", "@id": "/a", "isPartOf": { "@type": "WebPage", "@id": "/a" }'),
      '"/a"',
      '"/a#article"',
    ),
  },
} satisfies Record<string, CodeDeclaration>;
