// What the vocabulary's shapes find, and the shorthand of actions. One shape can fail in several ways that a user would
// want to tell apart, so the mapper picks the rule along with the sentence.
import { block, withFix } from '../model/catalogue/entry.js';
import { declareRules, type Example } from '../model/rule.js';

const example = (type: string, members: string, fault: string, fix: string): Example =>
  withFix(block(`"@type": "${type}", ${members}`), fault, fix);

/** An example in which the text of one value is the fault. */
const text = (type: string, property: string, wrong: string, right: string): Example =>
  example(type, `"${property}": "${wrong}"`, `: "${wrong}"`, `: "${right}"`);

const shorthand = (wrong: string, right: string): Example => text('SearchAction', 'query-input', wrong, right);

const UNKNOWN = { code: 'unknown-term', safeIf: ['same-name'] } as const;
const UNREADABLE = { code: 'unexpected-value', safeIf: ['same-value'] } as const;
const NONSTANDARD = { code: 'nonstandard-value', safeIf: ['same-value'] } as const;
const SHORTHAND_KEY = { code: 'action-invalid-constraint-key', safeIf: ['same-code'] } as const;

/** The rules about terms, domains, ranges, roles and actions. */
export const VOCABULARY_RULES = declareRules({
  'unknown-type': {
    ...UNKNOWN,
    description: 'The vocabulary has no type of this name.',
    example: example('Boook', '"name": "Tides"', 'Boook', 'Book'),
  },
  'unknown-property': {
    ...UNKNOWN,
    description: 'The vocabulary has no property of this name.',
    example: example('Book', '"autor": "Ann Lee"', 'autor', 'author'),
  },
  'unknown-member': {
    ...UNKNOWN,
    description: 'A value is a URL of the vocabulary that names none of its terms.',
    example: text('Offer', 'availability', 'https://schema.org/InStok', 'https://schema.org/InStock'),
  },
  'unknown-data-type': {
    ...UNKNOWN,
    description: 'The vocabulary has no data type of this name.',
    example: example('Book', '"name": { "@value": "Tides", "@type": "Texxt" }', 'Texxt', 'Text'),
  },
  'wrong-letter-case': {
    ...UNKNOWN,
    description: 'A type, property or value differs from a term of the vocabulary only in its capitals.',
    example: example('Book', '"Name": "Tides"', 'Name', 'name'),
  },
  'wrong-kind-of-term': {
    ...UNKNOWN,
    description: 'A property or a value is used as a type, or a type or a value as a property.',
    example: example('Book', '"Person": "Ann Lee"', 'Person', 'author'),
  },
  'superseded-type': {
    code: 'superseded-term',
    description: 'schema.org has replaced the type with a newer one.',
    example: example('Code', '"name": "Tides"', 'Code', 'SoftwareSourceCode'),
  },
  'superseded-property': {
    code: 'superseded-term',
    description: 'schema.org has replaced the property with a newer one.',
    example: example('Movie', '"actors": "Ann Lee"', 'actors', 'actor'),
  },
  'superseded-value': {
    code: 'superseded-term',
    description: 'A value is the URL of a term that schema.org has replaced with a newer one.',
    example: text('Thing', 'additionalType', 'https://schema.org/Code', 'https://schema.org/SoftwareSourceCode'),
  },
  'property-of-other-type': {
    code: 'unexpected-property',
    description: 'The property exists, but not for this type of thing.',
    example: example('Store', '"servesCuisine": "Thai"', 'Store', 'Restaurant'),
  },
  'value-of-wrong-type': {
    code: 'unexpected-class',
    description: 'The value is a thing of a type that the property does not take, or the URL of such a type.',
    example: example('Book', '"author": { "@type": "Place" }', 'Place', 'Person'),
  },
  'unlisted-value': {
    ...UNREADABLE,
    description: 'The property takes the members of an enumeration, and the value is none of them.',
    example: text('Offer', 'availability', 'in stock', 'https://schema.org/InStock'),
  },
  'invalid-date': {
    ...UNREADABLE,
    description: 'A date is not in the form of ISO 8601, or names a day that does not exist.',
    example: text('Book', 'datePublished', '21 June 2020', '2020-06-21'),
  },
  'invalid-time': {
    ...UNREADABLE,
    description: 'A time of day is not in the form of ISO 8601.',
    example: text('OpeningHoursSpecification', 'opens', '9am', '09:00'),
  },
  'invalid-duration': {
    ...UNREADABLE,
    description: 'A duration is not in the form of ISO 8601.',
    example: text('Recipe', 'cookTime', '20 minutes', 'PT20M'),
  },
  'invalid-number': {
    ...UNREADABLE,
    description: 'The property takes a number, or a whole number, and the value is not one.',
    example: text('Book', 'numberOfPages', '120 pages', '120'),
  },
  'invalid-boolean': {
    ...UNREADABLE,
    description: 'The property takes true or false, and the value is neither.',
    example: text('Book', 'abridged', 'yes', 'true'),
  },
  'invalid-url': {
    ...UNREADABLE,
    description: 'The property takes a URL, and the value cannot be one.',
    example: example('Book', '"url": 7', '7', '"https://example.com/7"'),
  },
  'wrong-kind-of-value': {
    ...UNREADABLE,
    description:
      'The value is of a kind that the property does not take, such as an object or a boolean where text is due.',
    example: example('Book', '"name": true', 'true', '"Tides"'),
  },
  'several-urls': {
    ...NONSTANDARD,
    description: 'One value holds several URLs.',
    example: text('Person', 'sameAs', 'https://example.com/ann https://example.org/ann', 'https://example.com/ann'),
  },
  'url-without-host': {
    ...NONSTANDARD,
    description: 'A URL ends after its scheme.',
    example: text('Person', 'url', 'https://', 'https://example.com/'),
  },
  'url-without-scheme': {
    ...NONSTANDARD,
    description: 'A URL begins with its host name, so it is read as a link within the site.',
    example: text('Person', 'url', 'www.example.com', 'https://www.example.com'),
  },
  'space-in-url': {
    ...NONSTANDARD,
    description: 'A URL has a space in it.',
    example: text('Person', 'url', 'https://example.com/ann lee', 'https://example.com/ann%20lee'),
  },
  'date-with-time': {
    ...NONSTANDARD,
    level: 'info',
    description: 'The property takes only a date, and the value also has a time, which readers leave aside.',
    example: text('Offer', 'priceValidUntil', '2030-06-21T18:30:00Z', '2030-06-21'),
  },
  'date-without-time': {
    ...NONSTANDARD,
    description: 'The property takes a date with a time, and the value has no time.',
    example: text('Flight', 'webCheckinTime', '2030-06-21', '2030-06-21T18:30:00Z'),
  },
  'space-before-time': {
    ...NONSTANDARD,
    description: 'A date and its time are joined by a space, where ISO 8601 has a `T`.',
    example: text('Event', 'startDate', '2030-06-21 18:30', '2030-06-21T18:30'),
  },
  'empty-main-value': {
    code: 'empty-value',
    description: 'The name or headline of a top-level thing, a price, or a date of an event is empty.',
    example: text('Book', 'name', '', 'Tides'),
  },
  'empty-optional-value': {
    code: 'empty-value',
    level: 'info',
    description: 'A value that a thing can do without is empty.',
    example: text('Book', 'description', '', 'A tale of the sea.'),
  },
  'value-out-of-reach': {
    code: 'empty-value',
    description:
      'In HTML, a value is empty because the real one is in an attribute or an inner element that readers do not look at.',
    example: withFix(
      '<div itemscope itemtype="https://schema.org/Book"><p itemprop="image"><img src="https://example.com/a.jpg"></p></div>',
      ' itemprop="image"><img',
      '><img itemprop="image"',
    ),
  },
  'role-without-value': {
    code: 'role-unpropagated-property',
    description: 'The value of a property is a Role that does not repeat the property, so the real value is missing.',
    example: example('Movie', '"actor": { "@type": "PerformanceRole", "name": "Ann Lee" }', '"name"', '"actor"'),
  },
  'annotation-outside-action': {
    code: 'action-unbound-constraint',
    description: 'An `-input` or `-output` annotation is neither on an Action nor under its `object` or `result`.',
    example: example('WebSite', '"query-input": "required"', 'WebSite', 'SearchAction'),
  },
  'unknown-shorthand-key': {
    ...SHORTHAND_KEY,
    description: 'The shorthand of an annotation has a key that schema.org does not define.',
    example: shorthand('needed name=q', 'required name=q'),
  },
  'space-in-shorthand': {
    ...SHORTHAND_KEY,
    description: 'The shorthand of an annotation has a space before `=`.',
    example: shorthand('required name =q', 'required name=q'),
  },
  'invalid-shorthand-value': {
    ...UNREADABLE,
    description: 'A key in the shorthand of an annotation has a value that it cannot take.',
    example: shorthand('maxlength=many', 'maxlength=100'),
  },
  'reversed-shorthand-bounds': {
    code: 'contradiction',
    description: 'In the shorthand of an annotation, a maximum is below its minimum.',
    example: shorthand('min=9 max=1', 'min=1 max=9'),
  },
});
