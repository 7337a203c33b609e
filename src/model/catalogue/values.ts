import { block, withFix, type CodeDeclaration } from './entry.js';

/** Faults of values and terms that go beyond the seven categories. */
export const VALUES = {
  'invalid-checksum': {
    title: 'Invalid Checksum',
    severity: 'error',
    traits: { about: 'value' },
    description: 'The check digit of a GTIN, ISBN, ISSN, LEI or GLN does not match its other digits.',
    example: withFix(block('"@type": "Periodical", "issn": "0378-5950"'), '5950', '5955'),
  },
  contradiction: {
    title: 'Contradiction',
    severity: 'error',
    traits: { about: 'value', verdict: 'unreadable' },
    description: 'An end is before its start, a minimum is above its maximum, or a rating is outside its stated scale.',
    example: withFix(block('"@type": "Event", "startDate": "2030-06-10", "endDate": "2030-06-01"'), '06-01', '06-11'),
  },
  'nonstandard-value': {
    title: 'Nonstandard Value',
    severity: 'warning',
    traits: { about: 'value', verdict: 'doubtful' },
    description:
      'The value can be read, but does not follow its standard: a date, URL, email address, price, quantity, identifier, opening hours, or the code of a language, country, currency or unit.',
    example: withFix(block('"@type": "Offer", "price": "$2,150.00"'), '$2,150', '2150'),
  },
  'garbled-text': {
    title: 'Garbled Text',
    severity: 'warning',
    traits: { about: 'value', corrects: 'text' },
    description:
      'A program damaged the text or URL: it has HTML character references (`&amp;`) or tags, UTF-8 that was read as Latin-1 (`CafÃ©`), broken escapes (`Cafu00e9`), or a list written as one string. [Some properties](rules.md#garbled-text) may hold HTML.',
    example: withFix(block('"@type": "Place", "name": "CafÃ©"'), 'Ã©', 'é'),
  },
  'placeholder-value': {
    title: 'Placeholder Value',
    severity: 'warning',
    traits: { about: 'value', verdict: 'doubtful', meantInExamples: true },
    description:
      'The value is what a program leaves in the place of a real one: a word such as `undefined`, template syntax or a shortcode that was not filled in, the defaults of a CMS, the zero date 1970-01-01, an image that stands in until the real one loads, or a local address on a public page.',
    example: withFix(block('"@type": "Article", "headline": "{{ title }}"'), '{{ title }}', 'Spring tides'),
  },
  'implausible-value': {
    title: 'Implausible Value',
    severity: 'warning',
    traits: { about: 'value', verdict: 'doubtful' },
    description:
      'The value fits its property, but is unlikely to be true: modified before published, a total time below one of its parts, an average of no votes, a count below zero, two dates of publication or birth, two prices of one offer, two entries at one position, or a URL as a name.',
    example: withFix(block('"@type": "Recipe", "cookTime": "PT2H", "totalTime": "PT25M"'), 'PT25M', 'PT2H25M'),
  },
  'dangling-reference': {
    title: 'Dangling Reference',
    severity: 'warning',
    traits: { about: 'value', verdict: 'unreadable', lack: true, meantInExamples: true },
    description:
      'A reference points to a `#fragment` of this page, and nothing on the page has that `@id`; or it is a near miss of an `@id` that the page has.',
    example: withFix(
      block('"@type": "Book", "publisher": { "@id": "#press" }'),
      '"#press"',
      '"#press", "name": "Tide Press"',
    ),
  },
  'empty-value': {
    title: 'Empty Value',
    severity: 'warning',
    traits: { about: 'value', verdict: 'absent' },
    description: 'The value is an empty or blank string. `null` gets no message.',
    example: withFix(block('"@type": "Book", "name": ""'), '""', '"Tides"'),
  },
  'superseded-term': {
    title: 'Superseded Term',
    severity: 'warning',
    traits: { about: 'name', verdict: 'absent' },
    description: 'schema.org has replaced the type, property or value with a newer one.',
    example: withFix(block('"@type": "Movie", "actors": "A. Player"'), 'actors', 'actor'),
  },
} satisfies Record<string, CodeDeclaration>;
