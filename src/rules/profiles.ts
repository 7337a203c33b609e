// The rules about profiles and users' shapes as a whole. Those of each profile come from its shapes.
import { block, withFix } from '../model/catalogue/entry.js';
import { declareRules } from '../model/rule.js';

const bookNeedsName = (constraint: string): { shapes: string[] } => ({
  shapes: [
    `@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <http://schema.org/Book> ; sh:property [ sh:path <http://schema.org/name> ; ${constraint} 1 ] .`,
  ],
});

const COURSE = block('"@type": "Course", "name": "Pilotage", "description": "Read a chart.", "provider": "Tide Works"');

/** The rules of `expectFeatures` and of `shapes`. */
export const PROFILE_RULES = declareRules({
  'feature-not-found': {
    code: 'missing-feature',
    description: 'A document has nothing that a profile takes for an [expected feature](profiles.md#demand-a-feature).',
    example: {
      wrong: COURSE.replace('Course', 'Book'),
      right: COURSE,
      options: { profiles: ['google'], expectFeatures: ['Course'] },
    },
  },
  'feature-not-eligible': {
    code: 'missing-feature',
    description: 'A document has an [expected feature](profiles.md#demand-a-feature), but is not eligible for it.',
    example: {
      wrong: COURSE.replace('"name": "Pilotage", ', ''),
      right: COURSE,
      options: { profiles: ['google'], expectFeatures: ['Course'], rules: { 'profile-required': 'off' } },
    },
  },
  'own-shape-broken': {
    code: 'shape-violation',
    description:
      'The data breaks one of your own [SHACL shapes](own-rules.md#shapes). The shape sets the default level.',
    example: withFix(block('"@type": "Book"'), '"Book"', '"Book", "name": "Tides"', bookNeedsName('sh:minCount')),
  },
  'own-query-unfinished': {
    code: 'limit-exceeded',
    description: 'A [SPARQL query](own-rules.md#sparql) of your shapes ran past the limit `queryTime`, or failed.',
    example: withFix(block('"@type": "Book"'), 'Book', 'Person', {
      shapes: [
        '@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <http://schema.org/Book> ; sh:sparql [ sh:select "SELECT $this (true AS ?failure) {}" ] .',
      ],
    }),
  },
  'own-shape-skipped': {
    code: 'skipped-constraint',
    description: 'A part of your own [shapes](own-rules.md#shapes) has no meaning in SHACL 1.0, so it is skipped.',
    example: withFix(block('"@type": "Book"'), 'Book', 'Person', bookNeedsName('sh:mincount')),
  },
});
