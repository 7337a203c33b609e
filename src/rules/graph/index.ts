import { COMPARISONS } from './comparisons.js';
import { CONTENTS } from './contents.js';
import { CONTRADICTIONS } from './contradictions.js';
import { CONFLICTING_CURRENCY } from './currencies.js';
import { LINKS } from './links.js';
import { SHARED_IDENTIFIER } from './merged-nodes.js';
import { OFFER_RULES } from './offers.js';
import { REFERENCES } from './references.js';
import { REVERSED_TRAIL } from './reversed-trail.js';
import type { GraphRule } from './rule.js';

/** In the order in which they run. A rule sees the findings of those before it, and of all value rules. */
export const GRAPH_RULES: readonly GraphRule[] = [
  ...CONTRADICTIONS,
  CONFLICTING_CURRENCY,
  ...LINKS,
  SHARED_IDENTIFIER,
  ...COMPARISONS,
  REVERSED_TRAIL,
  ...OFFER_RULES,
  ...CONTENTS,
  ...REFERENCES,
];
