import { block, withFix, type CodeDeclaration } from './entry.js';

/** The seven categories: faults against the classes and properties of the vocabulary. */
export const VOCABULARY = {
  'unknown-term': {
    title: 'Unknown Term',
    severity: 'error',
    traits: { about: 'name', verdict: 'absent' },
    description:
      'schema.org has no type, property, data type or value of this name. A property that is used as a type gets this too, and so does a type that is used as a property.',
    example: withFix(block('"@type": "Book", "autor": "A. Writer"'), 'autor', 'author'),
  },
  'unexpected-class': {
    title: 'Unexpected Class',
    severity: 'error',
    traits: { about: 'name', verdict: 'unreadable', lack: true },
    description: 'The value is a thing of a type that the property does not take, or the URL of such a type.',
    example: withFix(block('"@type": "Book", "author": { "@type": "Place" }'), 'Place', 'Person'),
  },
  'unexpected-value': {
    title: 'Unexpected Value',
    severity: 'error',
    traits: { about: 'value', verdict: 'unreadable', movesLinks: true },
    description:
      'The value fits nothing that the property takes: its format is wrong, it is not one of the listed choices, or it is the wrong kind of value.',
    example: withFix(block('"@type": "Recipe", "cookTime": "20 minutes"'), '20 minutes', 'PT20M'),
  },
  'unexpected-property': {
    title: 'Unexpected Property',
    severity: 'warning',
    traits: { about: 'name', lack: true },
    description: 'The property exists, but not for this type of thing.',
    example: withFix(block('"@type": "Store", "servesCuisine": "Thai"'), 'Store', 'Restaurant'),
  },
  'action-unbound-constraint': {
    title: 'Actions: Unbound Constraint',
    severity: 'warning',
    traits: { lack: true },
    description:
      'A property that ends in `-input` or `-output` is on a thing that is not an Action, and is not inside the `object` or `result` of one.',
    example: withFix(block('"@type": "WebSite", "query-input": "required"'), 'WebSite', 'SearchAction'),
  },
  'action-invalid-constraint-key': {
    title: 'Actions: Invalid Textual Constraint Key',
    severity: 'warning',
    traits: { about: 'name', corrects: 'shorthand-key' },
    description:
      'The shorthand text of an `-input` or `-output` property has a key other than `required`, `value`, `name`, `readonly`, `multiple`, `minlength`, `maxlength`, `pattern`, `min`, `max` and `step`.',
    example: withFix(block('"@type": "SearchAction", "query-input": "needed name=q"'), 'needed', 'required'),
  },
  'role-unpropagated-property': {
    title: 'Roles: Unpropagated Property',
    severity: 'error',
    traits: { lack: true },
    description: 'The value of a property is a Role that does not repeat the property, so the real value is missing.',
    example: withFix(
      block('"@type": "Movie", "actor": { "@type": "PerformanceRole", "name": "A. Player" }'),
      '"name"',
      '"actor"',
    ),
  },
} satisfies Record<string, CodeDeclaration>;
