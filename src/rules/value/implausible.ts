import { whole } from '../../values/lexical.js';
import { valueExample, type ValueRule } from './rule.js';

/** Values that fit their property, and cannot be what was meant. */
export const IMPLAUSIBLE: ValueRule[] = [
  {
    name: 'negative-count',
    description: 'A count is below zero.',
    code: 'implausible-value',
    // Sites that also have downvotes give the balance as upvoteCount.
    on: (name) => /^num(?:berOf)?[A-Z]|(?:Count|Capacity|JobOpenings)$/.test(name) && name !== 'upvoteCount',
    wrong: String.raw`^\s*-[0.]*[1-9]`,
    says: 'is below zero, which a count cannot be',
    example: valueExample('Book.numberOfPages', '-1', '120'),
  },
  {
    name: 'negative-duration',
    shapeName: 'negative-time',
    description: 'A length of time is below zero.',
    code: 'implausible-value',
    on: ['totalTime', 'prepTime', 'cookTime', 'performTime', 'timeRequired', 'duration'],
    wrong: String.raw`^\s*-P.*[1-9]`,
    says: 'is below zero, which a length of time cannot be',
    example: valueExample('Recipe.prepTime', '-PT5M', 'PT5M'),
  },
  {
    name: 'months-for-minutes',
    description: 'The time to prepare or cook is given in months, for want of a `T`.',
    code: 'implausible-value',
    on: ['prepTime', 'cookTime'],
    wrong: whole('P([5-9]|[1-9][0-9]{1,2})M'),
    says: 'is a number of months; minutes come after a T, as in PT30M',
    fix: (text) => text.replace('P', 'PT'),
    example: valueExample('Recipe.cookTime', 'P30M', 'PT30M'),
  },
  {
    name: 'url-as-name',
    description: 'A name or headline is a URL.',
    code: 'implausible-value',
    on: ['name', 'headline', 'givenName', 'familyName', 'legalName'],
    // The name of a property may be its IRI.
    exceptOn: { name: ['PropertyValue'] },
    wrong: String.raw`^\s*https?://\S+\s*$`,
    noLinks: true,
    says: 'is a URL, not a name; put the URL in url, or, on a link in HTML, move the property to an element around the text',
    example: valueExample('Person.name', 'https://example.com/ann', 'Ann Lee'),
  },
];
