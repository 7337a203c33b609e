import { block, withFix, type CodeDeclaration } from './entry.js';

/** The results of profiles and of users' shapes. */
export const PROFILES = {
  'profile-required': {
    title: 'Profile Requirement',
    severity: 'error',
    traits: { demand: true },
    description: 'A requirement of a [profile](profiles.md) is not met. The message names the profile and the feature.',
    example: withFix(
      block('"@type": "Dataset", "name": "Naps", "description": "Sleep by day"'),
      'day"',
      'day", "variableMeasured": ["minutes"]',
      { profiles: ['psych-ds'] },
    ),
  },
  'profile-recommended': {
    title: 'Profile Recommendation',
    severity: 'warning',
    traits: { demand: true },
    description:
      'A recommendation of a [profile](profiles.md) is not met. The message names the profile and the feature.',
    example: withFix(
      block(
        '"@type": "Article", "image": "https://example.com/a.jpg", "datePublished": "2030-06-01T08:00:00Z", "dateModified": "2030-06-02T08:00:00Z", "author": { "@type": "Organization", "name": "The Desk", "url": "https://example.com/desk" }',
      ),
      '"image"',
      '"headline": "Tides", "image"',
      { profiles: ['google'] },
    ),
  },
  'missing-feature': {
    title: 'Missing Feature',
    severity: 'error',
    description: 'A feature that was [expected](profiles.md#demand-a-feature) is not there, or is not eligible.',
    example: withFix(
      block('"@type": "Book", "name": "Pilotage", "description": "Read a chart.", "provider": "Tide Works"'),
      'Book',
      'Course',
      { profiles: ['google'], expectFeatures: ['Course'] },
    ),
  },
  'best-practice': {
    title: 'Best Practice',
    severity: 'info',
    traits: { demand: true },
    description: 'Advice from the `best-practice` [profile](profiles.md).',
    example: withFix(block('"@type": "Book", "@id": "https://example.com/b", "numberOfPages": "90"'), '"90"', '90', {
      profiles: ['best-practice'],
    }),
  },
  'shape-violation': {
    title: 'Shape Violation',
    severity: 'error',
    traits: { demand: true },
    description:
      'The data breaks one of your own rules, written as [SHACL shapes](own-rules.md#shapes). The shape sets the severity.',
    example: withFix(block('"@type": "Book"'), '"Book"', '"Book", "name": "Tides"', {
      shapes: [
        '@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <http://schema.org/Book> ; sh:property [ sh:path <http://schema.org/name> ; sh:minCount 1 ] .',
      ],
    }),
  },
  'skipped-constraint': {
    title: 'Skipped Constraint',
    severity: 'warning',
    description:
      'Your own [shapes](own-rules.md#shapes) have a part with no meaning in SHACL 1.0, such as a misspelled `sh:` term. It is skipped, and the rest run. A run says so once, with the first document that the shapes apply to.',
    example: {
      wrong: block('"@type": "Book"'),
      right: block('"@type": "Person"'),
      options: {
        shapes: [
          '@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <http://schema.org/Book> ; sh:property [ sh:path <http://schema.org/name> ; sh:mincount 1 ] .',
        ],
      },
    },
  },
} satisfies Record<string, CodeDeclaration>;
