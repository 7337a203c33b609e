// RDFa that is written so that readers lose what it says, or do not know what it is about.
import { declareRules } from '../../model/rule.js';

const VOCAB = 'vocab="https://schema.org/"';
const named = (attributes: string): string => `<div ${attributes}><span property="name">Lamp</span></div>`;
const PLAIN_RESOURCE = named(`${VOCAB} typeof="Thing"`);

/** The rules of the RDFa reader. */
export const RDFA_RULES = declareRules({
  'missing-vocab': {
    code: 'dropped-data',
    description: 'A name in RDFa has no prefix, and lies in no `vocab`.',
    example: { wrong: named('typeof="Thing"'), right: PLAIN_RESOURCE },
  },
  'missing-typeof': {
    code: 'dropped-data',
    description: 'A `property` of schema.org lies in no `typeof`, and the page itself has no type.',
    example: { wrong: named(VOCAB), right: PLAIN_RESOURCE },
  },
  'undeclared-rdfa-prefix': {
    code: 'undefined-prefix',
    description: 'A name in RDFa has a prefix that no `prefix` attribute declares.',
    example: {
      wrong: `<div ${VOCAB} typeof="Thing"><span property="s:name">Lamp</span></div>`,
      right: `<div ${VOCAB} prefix="s: https://schema.org/" typeof="Thing"><span property="s:name">Lamp</span></div>`,
    },
  },
});
